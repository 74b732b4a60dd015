import { type ReactNode, useState } from 'react';
import { useQuery } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { plural } from '@/components/ui/format';
import { Notice } from '@/components/ui/Notice';
import { List, Loading } from '@/components/ui/Screen';
import { formatDate } from '@/lib/finance/dates';
import { formatMoney, roundToMinor } from '@/lib/finance/money';
import { readLines } from '@/lib/ledger/lines';
import { totalsBy } from '@/lib/ledger/totals';
import type { LedgerTotal } from '@/lib/store/records/message';

const PAGE = 50;

/** The rows behind a total, as the ledger has them now. */
export function LedgerRows({ total }: { total: LedgerTotal }): ReactNode {
  const { label, amount, currency, filter } = total;
  const [count, setCount] = useState(PAGE);
  const lines = useQuery(async (db) => (await readLines(db, { ...filter, currency })).reverse(), [total]);
  if (!lines) return <Loading />;
  const then = roundToMinor(amount, currency);
  const now = totalsBy(lines)[0]?.sum ?? 0;
  // A single line may be pending, or one part of a split row, and so not be the rows' sum.
  const isSame =
    Math.abs(now) === Math.abs(then) || (filter.ids && lines.some((line) => line.amount === then));
  return (
    <>
      <div>
        <p className="text-muted text-xs">
          {label} · {plural(lines.length, 'row')}
        </p>
        <p className="font-display font-medium text-2xl tabular-nums">{formatMoney(then, currency)}</p>
      </div>
      {!isSame && (
        <Notice tone="warn">
          These rows have changed since. They now add up to {formatMoney(Math.abs(now), currency)}.
        </Notice>
      )}
      <List aria-label="Rows behind the total" hidden={lines.length === 0}>
        {[...lines.slice(0, count).entries()].map(([place, line]) => (
          <li key={place} className="flex items-baseline gap-2.5 px-3 py-2 text-[13px]">
            <time className="shrink-0 text-muted text-xs">{formatDate(line.date)}</time>
            <span className="min-w-0 flex-1 truncate">{line.row.payee}</span>
            <span className="shrink-0 tabular-nums">{formatMoney(line.amount, currency)}</span>
          </li>
        ))}
      </List>
      {lines.length > count && (
        <Button small className="w-full" onClick={() => setCount(count * 4)}>
          Show more
        </Button>
      )}
    </>
  );
}
