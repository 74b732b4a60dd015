import type { Currency, Minor } from '../finance/money';
import type { Line } from './lines';

/** Always of one currency. */
export interface Total {
  key: string;
  currency: Currency;
  /** Positive, less refunds. */
  spending: Minor;
  income: Minor;
  /** The signed sum of every booked line, transfers and trades too. */
  sum: Minor;
  count: number;
  first: Line;
}

/** A total for each key and currency, in the order first met. Without a key, one for each currency. */
export function totalsBy(lines: Line[], keyOf: (line: Line) => string = () => ''): Total[] {
  const totals = new Map<string, Total>();
  for (const line of lines) {
    const { currency, flow, amount } = line;
    const key = keyOf(line);
    let total = totals.get(currency + key);
    if (!total) {
      total = { key, currency, spending: 0, income: 0, sum: 0, count: 0, first: line };
      totals.set(currency + key, total);
    }
    if (flow === 'spending') total.spending -= amount;
    if (flow === 'income') total.income += amount;
    if (flow !== 'pending') total.sum += amount;
    total.count++;
  }
  return [...totals.values()];
}
