import Decimal from 'decimal.js';
import { calendarDate, daysInMonth, formatDate } from '../finance/dates';
import { formatDecimal, formatPercent } from '../finance/format-numbers';
import { type Currency, formatMoney, minorDigits, toDecimal, toMinor } from '../finance/money';
import { findDates } from '../finance/written-dates';
import { parseAmount, toDecimalText } from '../statements/amounts';
import type { GoalMeta, GoalValue, Metric } from '../store/records/goal';

type Value = GoalValue['value'];
export type Reading = Pick<GoalValue, 'type' | 'value'>;

/** Every goal has this metric, listed or not. Its latest value is the goal's `currentAmount`. */
export const CURRENT_AMOUNT = 'current_amount';

const MOST_TEXT = 300;
const SCALES: Record<string, number> = { k: 1e3, thousand: 1e3, m: 1e6, million: 1e6 };
const BOOLEANS = new Map([
  ['true', true],
  ['yes', true],
  ['false', false],
  ['no', false],
]);

export const EXAMPLES: Record<Metric['type'], string> = {
  currency: 'an amount such as 1250',
  percent: 'a percentage such as 4',
  number: 'a number such as 6',
  date: 'a date such as 2027-06-30',
  boolean: 'yes or no',
  text: `up to ${MOST_TEXT} characters`,
};

function decimalIn(text: string, currency: Currency | null): string | null {
  const [, figure = text, suffix = ''] = /^(.*\d) ?(k|thousand|m|million)$/i.exec(text) ?? [];
  const amount = parseAmount(figure);
  if (!amount || amount.side) return null;
  if (amount.currency !== undefined && (!currency || (amount.currency ?? currency) !== currency)) return null;
  // In dollars, "416.667" may be an unrounded sum or may group thousands. A guess could be a thousand times off.
  const isUnclear = currency && !suffix && minorDigits(currency) < 3 && amount.digits.includes('.');
  if (amount.mark === 'either' && isUnclear) return null;
  return new Decimal(toDecimalText(amount, '.')).times(SCALES[suffix.toLowerCase()] ?? 1).toFixed();
}

function amountIn(text: string, currency: Currency): number | null {
  const decimal = decimalIn(text, currency);
  try {
    return decimal === null ? null : toMinor(decimal, currency);
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}

function dateIn(text: string): string | null {
  const [, year, month] = /^(\d{4})-(\d\d)$/.exec(text)?.map(Number) ?? [];
  if (year && month) return calendarDate(year, month, daysInMonth(year, month));
  const dates = findDates(text);
  return dates.length === 1 ? (dates[0] ?? null) : null;
}

/** Null when the text is not of that type, or is an amount in another currency. */
export function parseValue(written: string, type: Metric['type'], currency: Currency): Value | null {
  const text = written.trim();
  switch (type) {
    case 'currency':
      return amountIn(text, currency);
    case 'percent':
      return decimalIn(text.replace(/\s*%$/, '').replace(/^(\d+),(\d+)$/, '$1.$2'), null);
    case 'number':
      return decimalIn(text, null);
    case 'date':
      return dateIn(text);
    case 'boolean':
      return BOOLEANS.get(text.toLowerCase()) ?? null;
    case 'text':
      return text && text.length <= MOST_TEXT ? text : null;
  }
}

/** The form that `parseValue` reads back the same. */
export function plainValue({ value }: Reading, currency: Currency): string {
  return typeof value === 'number' ? toDecimal(value, currency) : String(value);
}

/** Without the cents when there are none. */
export function formatAmount(minor: number, currency: Currency): string {
  return formatMoney(minor, currency, { trailingZeroDisplay: 'stripIfInteger' });
}

export function formatValue({ type, value }: Reading, currency: Currency): string {
  if (typeof value === 'number') return formatAmount(value, currency);
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (type === 'text') return value;
  if (type === 'date') return formatDate(value);
  return type === 'percent' ? formatPercent(value) : formatDecimal(value);
}

export function progressMetric({ category }: Pick<GoalMeta, 'category'>): Metric {
  const name = category === 'debt' ? 'Paid off so far' : 'Saved so far';
  return { id: CURRENT_AMOUNT, name, type: 'currency', description: 'The total reached towards the target.' };
}

/** The metrics that take a value. The ledger alone sets a linked goal's progress. */
export function settableMetrics(goal: GoalMeta): Metric[] {
  const listed = goal.dashboardSchema;
  if (goal.accountIds.length > 0) return listed.filter(({ id }) => id !== CURRENT_AMOUNT);
  return listed.some(({ id }) => id === CURRENT_AMOUNT) ? listed : [progressMetric(goal), ...listed];
}

/** Oldest first. */
export function historyOf(values: GoalValue[], metricId: string): GoalValue[] {
  return values
    .filter((value) => value.metricId === metricId)
    .sort((a, b) => a.asOf - b.asOf || a.createdAt - b.createdAt);
}

export function latestValue(values: GoalValue[], metric: Metric): GoalValue | undefined {
  return historyOf(values, metric.id).findLast(({ type }) => type === metric.type);
}
