import { type BudgetLine, type BudgetMonth, readBudget } from '../budgets/budgets';
import { budgetFor } from '../budgets/plans';
import { localDate, monthOf } from '../finance/dates';
import { formatMoney } from '../finance/money';
import { listCategories } from '../ledger/categories';
import type { Database } from '../store/database';

import { type Ref, refTo } from '../store/records/common';
import type { Match, Reading } from '../store/records/signal';
import { ANY, anyChoice, type Option } from './fields';
import { type Moment, NothingToWatch, type Texts } from './kind';

export const ANY_BUDGET = 'Any budget';
export const BUDGETS_SCREEN = { label: 'Budgets', place: 'money', section: 'budgets' } as const;

async function categoryOptions(db: Database): Promise<Option[]> {
  const budgeted = new Set(
    (await budgetFor(db, monthOf(localDate())))?.limits.map(({ categoryId }) => categoryId),
  );
  return (await listCategories(db))
    .filter(({ kind }) => kind === 'spending')
    .sort((a, b) => Number(budgeted.has(b.id)) - Number(budgeted.has(a.id)))
    .map(({ id, name }) => ({ value: id, label: name }));
}

export const categoryField = anyChoice('Budget', ANY_BUDGET, categoryOptions);

export async function ifBudgeted({ db, today }: Moment): Promise<Texts[]> {
  return (await budgetFor(db, monthOf(today)))?.limits.length ? [{}] : [];
}

export function shareOf(amount: number, { available }: BudgetLine): number {
  return available > 0 ? amount / available : amount > available ? Infinity : 0;
}

interface Watched {
  lines: [BudgetLine, ...BudgetLine[]];
  budget: BudgetMonth;
  money: (amount: number) => string;
  /** Its key holds the month, so that it can fire again in the next. */
  match: (line: BudgetLine, text: string) => Match;
  /** What every budget's reading says of its data. */
  about: (line: BudgetLine) => Pick<Reading, 'about' | 'asOf' | 'caution' | 'refs'>;
}

/** This month's lines that the signal covers, the highest share of `by` first. */
export async function watchedBudgets(
  category: string,
  moment: Moment,
  by: 'spent' | 'projected',
): Promise<Watched> {
  const { db, today } = moment;
  const budget = await readBudget(db, monthOf(today), today, await moment.recurring());
  const [first, ...rest] = budget.lines
    .filter(({ categoryId }) => category === ANY || categoryId === category)
    .sort((a, b) => shareOf(b[by], b) - shareOf(a[by], a) || 0);
  if (!first)
    throw new NothingToWatch(
      `${category === ANY ? 'There is' : 'This category has'} no budget this month. Set one under Money.`,
    );
  const stored = new Set(await db.categories.toCollection().primaryKeys());
  // A built-in category is no record, and would be taken for a deleted one.
  const refsOf = (id: string): Ref[] => (stored.has(id) ? [refTo('categories', id)] : []);
  const cautions = [
    monthOf(budget.knownTo) < budget.month && 'Your statements do not reach this month yet.',
    budget.apart.length > 0 && 'Spending in a currency that has no rate is left out.',
  ];
  return {
    lines: [first, ...rest],
    budget,
    money: (amount) => formatMoney(amount, budget.currency),
    match: ({ categoryId }, text) => ({
      key: `${budget.month} ${categoryId}`,
      text,
      refs: refsOf(categoryId),
    }),
    about: ({ name, categoryId }) => ({
      refs: refsOf(categoryId),
      about: category === ANY ? name : undefined,
      asOf: budget.knownTo,
      caution: cautions.filter(Boolean).join(' ') || undefined,
    }),
  };
}
