import { formatMonth, localDate, monthOf, shiftMonth } from '../finance/dates';
import type { Currency } from '../finance/money';
import { listCategories } from '../ledger/categories';
import { openConverter } from '../rates/converter';
import type { Database } from '../store/database';
import { InputError, validated } from '../store/input-error';
import type { Activity, Origin } from '../store/records/activity';
import { type Budget, type Limit, monthSchema } from '../store/records/budget';
import { type Change, write } from '../store/write';

export interface BudgetEdit {
  month: string;
  set?: Limit[];
  /** Category ids, or `others` for every one that is not in `set`. */
  remove?: string[] | 'others';
  /** The months after it keep what they had. A past month is always changed alone. */
  onlyThisMonth?: boolean;
}

/** The month's own budget, or else the latest before it. */
export function budgetFor(db: Database, month: string): Promise<Budget | undefined> {
  return db.budgets.where(':id').belowOrEqual(month).last();
}

/** A budget keeps its currency when the household's changes, since its amounts were meant in it. */
export async function budgetCurrency(db: Database, month: string): Promise<Currency> {
  const budget = await budgetFor(db, month);
  return budget?.limits.length ? budget.currency : (await openConverter(db)).currency;
}

async function pin(db: Database, change: Change, month: string, currency: Currency): Promise<void> {
  if (await db.budgets.get(month)) return;
  await change.put('budgets', month, { currency, limits: (await budgetFor(db, month))?.limits ?? [] });
}

export function editBudget(db: Database, origin: Origin, edit: BudgetEdit): Promise<Activity | null> {
  const { month, set = [], remove = [] } = edit;
  return write(db, origin, 'Changed a budget', async (change) => {
    validated(monthSchema, month);
    const spending = (await listCategories(db)).filter(({ kind }) => kind === 'spending').map(({ id }) => id);
    if (set.some(({ categoryId }) => !spending.includes(categoryId)))
      throw new InputError('Only a category of spending can have a budget.');
    const before = await budgetFor(db, month);
    const currency = await budgetCurrency(db, month);
    const kept =
      remove === 'others'
        ? []
        : (before?.limits ?? []).filter(({ categoryId }) => !remove.includes(categoryId));
    const limits = [...new Map([...kept, ...set].map((limit) => [limit.categoryId, limit])).values()];
    if (JSON.stringify(limits) === JSON.stringify(before?.limits ?? [])) return;
    // A first budget may begin in the past, and then holds from there on.
    if (edit.onlyThisMonth || (before && month < monthOf(localDate())))
      await pin(db, change, shiftMonth(month, 1), currency);
    change.subject = formatMonth(month);
    await change.put('budgets', month, { currency, limits });
  });
}
