import { monthOf, monthRange } from '../finance/dates';
import type { LedgerFilter } from '../store/records/transaction';
import type { Line } from './lines';

export const DIMENSIONS = ['month', 'year', 'category', 'payee', 'account'] as const;
export type Dimension = (typeof DIMENSIONS)[number];

export const KEY_OF: Record<Dimension, (line: Line) => string> = {
  month: ({ date }) => monthOf(date),
  year: ({ date }) => date.slice(0, 4),
  category: ({ categoryId }) => categoryId,
  payee: ({ row }) => row.payee.toLowerCase(),
  account: ({ row }) => row.accountId,
};

/** As `KEY_OF`, for one pass over many lines. Making a key anew costs more than looking it up. */
export function keyMakerFor(dimension: Dimension): (line: Line) => string {
  const keys = new Map<string, string>();
  const keyOf = KEY_OF[dimension];
  if (dimension === 'category' || dimension === 'account') return keyOf;
  return (line) => {
    const from = dimension === 'payee' ? line.row.payee : line.date;
    let key = keys.get(from);
    if (key === undefined) {
      key = keyOf(line);
      keys.set(from, key);
    }
    return key;
  };
}

/** The filter that picks, of what `filter` picks, the group that `line` is in. */
export function narrowed(filter: LedgerFilter, dimension: Dimension, line: Line): LedgerFilter {
  const key = KEY_OF[dimension](line);
  if (dimension === 'category') return { ...filter, categoryIds: [key] };
  if (dimension === 'account') return { ...filter, accountIds: [key] };
  if (dimension === 'payee') return { ...filter, payee: line.row.payee };
  const { from, to } = dimension === 'month' ? monthRange(key) : { from: `${key}-01-01`, to: `${key}-12-31` };
  return {
    ...filter,
    from: filter.from && filter.from > from ? filter.from : from,
    to: filter.to && filter.to < to ? filter.to : to,
  };
}
