import type { Payoff, Strategy } from '../finance/calculators/debt-payoff';
import { monthsAfter } from '../finance/calculators/months';
import { type CalendarDate, formatDate } from '../finance/dates';
import { type Currency, toDecimal } from '../finance/money';
import type { ChartData } from '../store/records/message';
import { STRATEGY_NAMES } from './payoff';

const MOST_POINTS = 60;

/** What is owed over time, with a line for each strategy that ends. */
export function payoffChart(
  payoffs: Record<Strategy, Payoff>,
  currency: Currency,
  today: CalendarDate,
): ChartData {
  const lines = (['avalanche', 'snowball', 'minimums'] as const).flatMap((strategy) => {
    const payoff = payoffs[strategy];
    return payoff.ends ? [{ name: STRATEGY_NAMES[strategy], balances: payoff.balances }] : [];
  });
  const months = Math.max(0, ...lines.map(({ balances }) => balances.length - 1));
  const step = Math.max(1, Math.ceil(months / MOST_POINTS));
  const points = Array.from({ length: Math.ceil(months / step) + 1 }, (_, at) => {
    const month = Math.min(months, at * step);
    return {
      label: formatDate(monthsAfter(today, month), { month: 'short', year: 'numeric' }),
      values: lines.map(({ balances }) => toDecimal(balances[month] ?? 0, currency)),
    };
  });
  return { kind: 'line', title: 'What is owed', currency, series: lines.map(({ name }) => name), points };
}
