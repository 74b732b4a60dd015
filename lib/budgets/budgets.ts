import {
  type CalendarDate,
  daysBetween,
  earlierOf,
  laterOf,
  localDate,
  monthOf,
  monthRange,
  shiftMonth,
} from '../finance/dates';
import type { Currency, Minor } from '../finance/money';
import { listCategories } from '../ledger/categories';
import { type Converter, type DatedRate, type Money, openConverter } from '../rates/converter';
import { type Recurring, readRecurring } from '../recurring/recurring';
import type { Database } from '../store/database';
import { validated } from '../store/input-error';
import { type Budget, type Limit, monthSchema } from '../store/records/budget';
import { type Months, readMonths } from './months';
import { stillToCome } from './pace';
import { budgetCurrency } from './plans';

export interface BudgetFigures {
  /** The month's own amount. */
  amount: Minor;
  /** From earlier months. Negative when they overspent. */
  carried: Minor;
  available: Minor;
  /** Less refunds. */
  spent: Minor;
  left: Minor;
  /** Where the month will end at this pace. Outside the present month it is `spent`. */
  projected: Minor;
}

export interface BudgetLine extends Limit, BudgetFigures {
  name: string;
  /** `at-risk` is within the budget now, but on pace to overrun it. */
  status: 'ok' | 'at-risk' | 'over';
}

export interface BudgetMonth {
  month: string;
  currency: Currency;
  /** The month whose budget holds here. Null when there is none. */
  setIn: string | null;
  lines: BudgetLine[];
  total: BudgetFigures;
  unbudgeted: Array<{ categoryId: string; name: string; spent: Minor }>;
  /** Budgeted or not. */
  allSpent: Minor;
  income: Minor;
  /** Income in a currency that has no rate is left out. */
  lacksIncome: boolean;
  /** Spending in a currency that has no rate. It is in none of the other figures. */
  apart: Money[];
  rates: DatedRate[];
  /** Spending is known up to this day, which pace goes by. */
  knownTo: CalendarDate;
  /** The share of the month up to `knownTo`. */
  elapsed: number;
  /** The ledger does not cover the month before, so what that seems to have left did not roll over. */
  rolloverWaits: boolean;
  /** The running total of budgeted spending, for each day from the 1st to the last that is known. */
  daily: Minor[];
}

/** Enough to tell which accounts do the spending. */
const MONTHS_BACK = 3;

function carriedInto(
  month: string,
  categoryId: string,
  limitsIn: (month: string) => Limit[],
  months: Months,
): Minor {
  const limitIn = (one: string): Limit | undefined =>
    limitsIn(one).find((limit) => limit.categoryId === categoryId);
  const earlier = shiftMonth(month, -1);
  const limit = limitIn(earlier);
  if (!limit || !limitIn(month)?.rollover) return 0;
  const carried = carriedInto(earlier, categoryId, limitsIn, months);
  const { spent, isWhole, unconverted } = months.of(earlier);
  const left = carried + limit.amount - (spent.get(categoryId) ?? 0);
  // Overspending is certain. A surplus in a month with days missing is not.
  return isWhole && !unconverted.has(categoryId) ? left : Math.min(carried, left);
}

function runningTotal(months: Months, month: string, limits: Limit[], converter: Converter): Minor[] {
  const { from, to } = monthRange(month);
  const budgeted = new Set(limits.map(({ categoryId }) => categoryId));
  const lines = months.lines.filter(
    ({ date, flow, categoryId }) => date >= from && flow === 'spending' && budgeted.has(categoryId),
  );
  const last = laterOf(lines.at(-1)?.date ?? '', earlierOf(months.knownTo, to));
  const byDay = Map.groupBy(lines, ({ date }) => daysBetween(from, date));
  let total = 0;
  return Array.from({ length: Math.max(0, daysBetween(from, last) + 1) }, (_, day) => {
    for (const line of byDay.get(day) ?? []) total -= converter.convert(line, line.date) ?? 0;
    return total;
  });
}

/** Pass `recurring` where it has been read already. */
export async function readBudget(
  db: Database,
  month: string = monthOf(localDate()),
  today: CalendarDate = localDate(),
  recurring?: Recurring,
): Promise<BudgetMonth> {
  validated(monthSchema, month);
  const currency = await budgetCurrency(db, month);
  const converter = await openConverter(db, currency);
  const budgets = await db.budgets.where(':id').belowOrEqual(month).toArray();
  const budgetIn = (one: string): Budget | undefined => budgets.findLast(({ id }) => id <= one);
  const limitsIn = (one: string): Limit[] =>
    budgetIn(one)?.currency === currency ? (budgetIn(one)?.limits ?? []) : [];
  let first = month;
  while (limitsIn(first).some(({ rollover }) => rollover)) first = shiftMonth(first, -1);
  const months = await readMonths(db, converter, shiftMonth(first, -MONTHS_BACK), month, today);
  const names = new Map((await listCategories(db)).map(({ id, name }) => [id, name]));
  const limits = limitsIn(month).filter(({ categoryId }) => names.has(categoryId));
  const coming =
    month === monthOf(today) && limits.length > 0
      ? stillToCome(recurring ?? (await readRecurring(db, today)), converter, months.knownTo)
      : null;
  const facts = months.of(month);
  const lines = limits.map((limit): BudgetLine => {
    const { categoryId, amount } = limit;
    const carried = carriedInto(month, categoryId, limitsIn, months);
    const available = amount + carried;
    const spent = facts.spent.get(categoryId) ?? 0;
    const projected = spent + (coming?.get(categoryId) ?? 0);
    const status = spent > available ? 'over' : projected > available ? 'at-risk' : 'ok';
    return {
      ...limit,
      name: names.get(categoryId) ?? '',
      carried,
      available,
      spent,
      left: available - spent,
      projected,
      status,
    };
  });
  const sum = (field: keyof BudgetFigures): Minor => lines.reduce((total, line) => total + line[field], 0);
  const { from, to } = monthRange(month);
  const earlier = shiftMonth(month, -1);
  return {
    month,
    currency,
    setIn: lines.length > 0 ? (budgetIn(month)?.id ?? null) : null,
    lines: lines.sort((a, b) => b.amount - a.amount || a.name.localeCompare(b.name)),
    total: {
      amount: sum('amount'),
      carried: sum('carried'),
      available: sum('available'),
      spent: sum('spent'),
      left: sum('left'),
      projected: sum('projected'),
    },
    unbudgeted: [...facts.spent]
      .filter(([id, spent]) => spent !== 0 && !limits.some(({ categoryId }) => categoryId === id))
      .map(([categoryId, spent]) => ({ categoryId, name: names.get(categoryId) ?? '', spent }))
      .sort((a, b) => b.spent - a.spent),
    allSpent: [...facts.spent.values()].reduce((total, spent) => total + spent, 0),
    income: facts.income,
    lacksIncome: facts.lacksIncome,
    apart: facts.apart,
    rates: converter.ratesFor(
      months.lines.flatMap((line) => (line.date >= from ? line.currency : [])),
      earlierOf(to, today),
    ),
    knownTo: months.knownTo,
    elapsed: Math.min(1, Math.max(0, (daysBetween(from, months.knownTo) + 1) / (daysBetween(from, to) + 1))),
    rolloverWaits:
      limits.some(({ rollover }) => rollover) && limitsIn(earlier).length > 0 && !months.of(earlier).isWhole,
    daily: runningTotal(months, month, limits, converter),
  };
}
