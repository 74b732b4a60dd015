import { SearchX } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { useQuery } from '@/components/app/context';
import { plural } from '@/components/ui/format';
import { EmptyState, Loading } from '@/components/ui/Screen';
import { formatMoney } from '@/lib/finance/money';
import { type Line, readLines } from '@/lib/ledger/lines';
import { totalsBy } from '@/lib/ledger/totals';
import type { LedgerFilter, Transaction } from '@/lib/store/records/transaction';
import { useNames } from '../names';
import { Entries } from './Entries';
import { TransactionForm } from './TransactionForm';

/** Newest first, with the matching parts of a split joined into one entry. */
function entriesOf(lines: Line[]): Line[] {
  const entries: Line[] = [];
  for (const line of lines) {
    const last = entries.at(-1);
    if (last?.row === line.row) entries[entries.length - 1] = { ...last, amount: last.amount + line.amount };
    else entries.push(line);
  }
  return entries.reverse();
}

function figuresOf(lines: Line[]): string[] {
  return totalsBy(lines).flatMap(({ spending, income, sum, currency }) => {
    const figures = [
      ...(spending !== 0 ? [`${formatMoney(spending, currency)} spent`] : []),
      ...(income !== 0 ? [`${formatMoney(income, currency)} in`] : []),
    ];
    return figures.length > 0 || sum === 0 ? figures : [`${formatMoney(sum, currency)} net`];
  });
}

/** Fills a flex column. */
export function TransactionList({ filter }: { filter: LedgerFilter }): ReactNode {
  const names = useNames();
  const key = JSON.stringify(filter);
  const found = useQuery(async (db) => ({ key, lines: await readLines(db, filter) }), [key]);
  const shown = useMemo(
    () => found && { entries: entriesOf(found.lines), figures: figuresOf(found.lines) },
    [found],
  );
  const [editing, setEditing] = useState<Transaction | null>(null);
  if (!shown || !names) return <Loading />;
  return (
    <>
      {shown.entries.length === 0 ? (
        <EmptyState icon={SearchX} title="No transactions">
          Nothing in your ledger matches this.
        </EmptyState>
      ) : (
        <>
          <p role="status" className="flex flex-wrap gap-x-3 px-1 pb-1 text-muted text-xs tabular-nums">
            <span className="mr-auto">{plural(shown.entries.length, 'transaction')}</span>{' '}
            <span className="font-medium text-ink">{shown.figures.join(' · ')}</span>
          </p>
          <Entries key={found?.key} entries={shown.entries} names={names} onOpen={setEditing} />
        </>
      )}
      {editing && <TransactionForm row={editing} names={names} onClose={() => setEditing(null)} />}
    </>
  );
}
