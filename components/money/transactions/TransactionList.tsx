import { useVirtualizer } from '@tanstack/react-virtual';
import { SearchX } from 'lucide-react';
import { type ReactNode, useMemo, useRef, useState } from 'react';
import { useQuery } from '@/components/app/context';
import { plural } from '@/components/ui/format';
import { EmptyState, Loading, RowButton } from '@/components/ui/Screen';
import { formatDate, localDate } from '@/lib/finance/dates';
import { formatMoney } from '@/lib/finance/money';
import { UNCATEGORISED } from '@/lib/ledger/categories';
import { type Line, readLines } from '@/lib/ledger/lines';
import { totalsBy } from '@/lib/ledger/totals';
import type { LedgerFilter, Transaction } from '@/lib/store/records/transaction';
import { Amount } from '../Amount';
import { categoryIcon } from '../icons';
import { type Names, useNames } from '../names';
import { TransactionForm } from './TransactionForm';

const ROW_HEIGHT = 56;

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

function Entry({ line, names }: { line: Line; names: Names }): ReactNode {
  const { row, date, amount, currency, categoryId, flow } = line;
  const Icon = categoryIcon(categoryId);
  const isCounted = flow === 'spending' || flow === 'income';
  const year = date.slice(0, 4) === localDate().slice(0, 4) ? undefined : 'numeric';
  const isPart = amount !== row.amount;
  const details = [
    formatDate(date, { day: 'numeric', month: 'short', year }),
    row.pending && 'Pending',
    row.splits && !isPart ? `Split in ${row.splits.length}` : names.nameOf(categoryId),
    isPart && `part of ${formatMoney(Math.abs(row.amount), currency)}`,
    names.accounts.length > 1 && names.nameOf(row.accountId),
  ];
  return (
    <>
      <span
        className={`grid size-8 shrink-0 place-items-center rounded-lg ${isCounted && categoryId !== UNCATEGORISED ? 'bg-accent-soft text-accent' : 'bg-sunken text-muted'}`}
      >
        <Icon />
      </span>
      <span className="min-w-0 flex-1">
        <span className="flex justify-between gap-2">
          <span className="truncate font-medium">{row.payee || 'No payee'}</span>{' '}
          <Amount minor={amount} currency={currency} quiet={!isCounted} />
        </span>{' '}
        <span className="block truncate text-muted text-xs">{details.filter(Boolean).join(' · ')}</span>
      </span>
    </>
  );
}

function Entries({
  entries,
  names,
  onOpen,
}: {
  entries: Line[];
  names: Names;
  onOpen: (row: Transaction) => void;
}): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: entries.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
  });
  return (
    <div ref={scroller} className="min-h-0 overflow-y-auto rounded-2xl border bg-surface shadow-card">
      <ul aria-label="Transactions" className="relative" style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start }) => {
          const line = entries[index];
          return (
            line && (
              <li
                key={line.row.id}
                aria-posinset={index + 1}
                aria-setsize={entries.length}
                className={`absolute inset-x-0 flex ${index > 0 ? 'border-t' : ''}`}
                style={{ top: start, height: ROW_HEIGHT }}
              >
                <RowButton className="!gap-2.5 !px-3 !py-0" onClick={() => onOpen(line.row)}>
                  <Entry line={line} names={names} />
                </RowButton>
              </li>
            )
          );
        })}
      </ul>
    </div>
  );
}

/** Fills a flex column. Only the rows in view are drawn. */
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
