import { useVirtualizer } from '@tanstack/react-virtual';
import { type ReactNode, useRef } from 'react';
import { IconTile, RowButton } from '@/components/ui/Screen';
import { dayName } from '@/components/ui/words';
import { formatDate } from '@/lib/finance/dates';
import { formatMoney } from '@/lib/finance/money';
import type { Line } from '@/lib/ledger/lines';
import type { Transaction } from '@/lib/store/records/transaction';
import { Amount } from '../Amount';
import { categoryTile } from '../icons';
import type { Names } from '../names';

const USUAL_ROW_PX = 60;

/** Two lines in the panel, and columns where there is room. */
function Entry({ line, names }: { line: Line; names: Names }): ReactNode {
  const { row, date, amount, currency, categoryId, flow } = line;
  const isPart = amount !== row.amount;
  const details = [
    row.pending && 'Pending',
    row.splits && !isPart ? `Split in ${row.splits.length}` : names.nameOf(categoryId),
    isPart && `part of ${formatMoney(Math.abs(row.amount), currency)}`,
  ];
  return (
    <>
      <IconTile {...categoryTile(categoryId)} />
      <span className="grid min-w-0 flex-1 @2xl:grid-cols-[2fr_3fr_8rem] grid-cols-[1fr_auto] items-baseline gap-x-2">
        <span className="line-clamp-3 font-medium leading-tight">{row.payee || 'No payee'}</span>{' '}
        <span className="@2xl:order-last text-right">
          <Amount minor={amount} currency={currency} quiet={flow !== 'spending' && flow !== 'income'} />
        </span>{' '}
        <span className="@2xl:col-span-1 col-span-2 flex min-w-0 justify-between gap-3 @2xl:text-[13px] text-muted text-xs *:@2xl:flex-1">
          <span className="max-w-full shrink-0 truncate">{details.filter(Boolean).join(' · ')}</span>{' '}
          {names.accounts.length > 1 && <span className="truncate">{names.nameOf(row.accountId)}</span>}
        </span>
        <span className="sr-only">{dayName(date)}</span>
      </span>
    </>
  );
}

interface EntriesProps {
  entries: Line[];
  names: Names;
  onOpen: (row: Transaction) => void;
}

/** Under a heading for each day. Only the rows in view are drawn. */
export function Entries({ entries, names, onOpen }: EntriesProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const list = useVirtualizer({
    count: entries.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => USUAL_ROW_PX,
    overscan: 8,
  });
  return (
    <div
      ref={scroller}
      className="@container min-h-0 overflow-y-auto rounded-2xl border bg-surface shadow-card"
    >
      <ul aria-label="Transactions" className="relative" style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start }) => {
          const line = entries[index];
          return (
            line && (
              <li
                key={line.row.id}
                ref={list.measureElement}
                data-index={index}
                aria-posinset={index + 1}
                aria-setsize={entries.length}
                className="absolute inset-x-0"
                style={{ top: start }}
              >
                {line.date !== entries[index - 1]?.date && (
                  <p
                    aria-hidden
                    className={`px-3 pt-2 font-medium text-muted text-xs ${index > 0 ? 'mt-1 border-t' : ''}`}
                  >
                    {formatDate(line.date, {
                      weekday: 'short',
                      day: 'numeric',
                      month: 'short',
                      year: 'numeric',
                    })}
                  </p>
                )}
                <RowButton className="gap-2.5! px-3! py-2!" onClick={() => onOpen(line.row)}>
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
