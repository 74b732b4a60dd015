import type { ReactNode } from 'react';
import { useQuery } from '@/components/app/context';
import { TransactionList } from '@/components/money/transactions/TransactionList';
import { Notice } from '@/components/ui/Notice';
import { formatMoney, roundToMinor } from '@/lib/finance/money';
import { readLines } from '@/lib/ledger/lines';
import { totalsBy } from '@/lib/ledger/totals';
import type { LedgerTotal } from '@/lib/store/records/message';

/** A total as Claude was given it, over its rows as the ledger has them now. */
export function LedgerRows({ total }: { total: LedgerTotal }): ReactNode {
  const { label, amount, currency, filter } = total;
  const then = roundToMinor(amount, currency);
  const hasChanged = useQuery(
    async (db) => {
      const lines = await readLines(db, filter);
      // A single line may be pending, or one part of a split row, and so not be the rows' sum.
      if (filter.ids && lines.some((line) => line.amount === then)) return false;
      return Math.abs(totalsBy(lines)[0]?.sum ?? 0) !== Math.abs(then);
    },
    [total],
  );
  return (
    <>
      <div>
        <p className="text-muted text-xs">{label}</p>
        <p className="font-display font-medium text-2xl tabular-nums">{formatMoney(then, currency)}</p>
      </div>
      {hasChanged && <Notice tone="warn">These rows have changed since Claude read them.</Notice>}
      <div className="flex max-h-[50dvh] flex-col gap-1">
        <TransactionList filter={filter} />
      </div>
    </>
  );
}
