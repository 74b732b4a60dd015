import { type BudgetLine, readBudget } from '../../budgets/budgets';
import { draftBudget, PARTIAL_DRAFT, TEMPLATE_IDS, TEMPLATES } from '../../budgets/drafts';
import { formatMonth, monthRange } from '../../finance/dates';
import { formatMoney, type Minor, toDecimal } from '../../finance/money';
import { listCategories } from '../../ledger/categories';
import type { Database } from '../../store/database';
import { refTo } from '../../store/records/common';
import type { ToolOutput } from '../tools/tool';
import { plainApart, plainMoney, plainPercent, plainRates } from './wording';

export async function budgetReport(db: Database, month: string): Promise<ToolOutput> {
  const budget = await readBudget(db, month);
  const { currency, lines, total, unbudgeted, apart } = budget;
  const money = (amount: Minor): string => plainMoney(amount, currency);
  const describe = ({
    name,
    amount,
    rollover,
    carried,
    spent,
    left,
    projected,
    status,
  }: BudgetLine): string =>
    [
      name,
      money(amount),
      rollover ? money(carried) : 'off',
      money(spent),
      money(left),
      money(projected),
      status,
    ].join(' | ');
  const text = [
    ...(lines.length === 0
      ? [`There is no budget for ${month}. Read budget_draft for a start.`]
      : [
          `Budget for ${month}, as set in ${budget.setIn}.`,
          `Budgeted: ${money(total.amount)}`,
          `Rolled over: ${money(total.carried)}`,
          `Available: ${money(total.available)}`,
          `Spent in budgeted categories: ${money(total.spent)}`,
          `Left: ${money(total.left)}`,
          `Projected by the month's end, from bills still due and the pace so far: ${money(total.projected)}`,
          'category | budget | rolled over | spent | left | projected | status',
          ...lines.map(describe),
        ]),
    ...unbudgeted.map(({ name, spent }) => `Spent without a budget, ${name}: ${money(spent)}`),
    ...(budget.allSpent === 0 && budget.income === 0
      ? ['The ledger has no spending or income for this month.']
      : [`All spending: ${money(budget.allSpent)}`, `Income: ${money(budget.income)}`]),
    `Spending is known for ${plainPercent(budget.elapsed * 100)} of the month, up to ${budget.knownTo}. What came later is unknown, not zero.`,
    ...(budget.rolloverWaits
      ? ['The month before is not wholly in the ledger, so its surplus has not rolled over.']
      : []),
    ...(apart.length > 0 ? [`Left out, with no exchange rate: spending of ${plainApart(apart)}.`] : []),
    ...(budget.lacksIncome ? ['Income in a currency that has no exchange rate is left out.'] : []),
    ...plainRates(budget.rates, currency),
  ];
  // Only a sum of one currency can be opened to its rows.
  const totals = (budget.rates.length > 0 ? [] : lines).map(({ name, categoryId, spent }, at) => ({
    label: `Spent: ${name}`,
    amount: toDecimal(spent, currency),
    currency,
    filter: { ...monthRange(month), categoryIds: [categoryId], flows: ['spending' as const], currency },
    at,
  }));
  return {
    label: `Read the budget for ${formatMonth(month)}`,
    text: text.join('\n'),
    view: {
      type: 'table',
      columns: ['Category', 'Spent', 'Left'],
      rows: lines.map(({ name, spent, left }) => [
        name,
        formatMoney(spent, currency),
        formatMoney(left, currency),
      ]),
      totals,
    },
    refs: budget.setIn ? [refTo('budgets', budget.setIn)] : [],
  };
}

export async function draftReport(db: Database, month: string): Promise<ToolOutput> {
  const { currency, months, limits, income, isPartial } = await draftBudget(db, month);
  const names = new Map((await listCategories(db)).map(({ id, name }) => [id, name]));
  const templates = TEMPLATE_IDS.map((id) => `Template ${id}: ${TEMPLATES[id].about}`);
  const label = 'Drafted a budget';
  if (limits.length === 0)
    return { label, text: ['The ledger holds no whole month to draft from.', ...templates].join('\n') };
  const points = limits.map(({ categoryId, amount }) => ({
    label: names.get(categoryId) ?? '',
    values: [toDecimal(amount, currency)],
  }));
  const text = [
    `Not saved. The monthly average of ${months.join(', ')}, rounded up:`,
    ...points.map(({ label, values }) => `${label}: ${values[0]} ${currency}`),
    `Total: ${plainMoney(
      limits.reduce((sum, { amount }) => sum + amount, 0),
      currency,
    )}`,
    `Average income: ${plainMoney(income, currency)}`,
    ...(isPartial ? [PARTIAL_DRAFT] : []),
    ...templates,
  ];
  return {
    label,
    text: text.join('\n'),
    view: { type: 'chart', kind: 'ranked', title: 'A first draft', currency, series: ['Budget'], points },
  };
}
