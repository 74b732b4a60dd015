import type { Currency, Minor } from '../finance/money';
import { remembered } from '../statements/text';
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

type KeyOf = (line: Line) => string;

/**
 * A total for each key and currency, in the order first met. Without a key, one for each currency.
 * With a second key, one for each pair.
 */
export function totalsBy(lines: Line[], keyOf?: KeyOf, secondKeyOf?: KeyOf): Total[] {
  const totals: Total[] = [];
  const within = remembered(() => remembered(() => new Map<string, Total>()));
  let last: { currency: Currency; second: string; known: Map<string, Total> } | undefined;
  for (const line of lines) {
    const { currency, flow, amount } = line;
    const key = keyOf?.(line) ?? '';
    const second = secondKeyOf?.(line) ?? '';
    // Neighbouring lines mostly share both.
    if (currency !== last?.currency || second !== last.second)
      last = { currency, second, known: within(currency)(second) };
    const { known } = last;
    let total = known.get(key);
    if (!total) {
      total = { key, currency, spending: 0, income: 0, sum: 0, count: 0, first: line };
      known.set(key, total);
      totals.push(total);
    }
    if (flow === 'spending') total.spending -= amount;
    if (flow === 'income') total.income += amount;
    if (flow !== 'pending') total.sum += amount;
    total.count++;
  }
  return totals;
}
