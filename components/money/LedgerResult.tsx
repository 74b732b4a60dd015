import { ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { formatValue } from '@/components/ui/charts/series';
import type { LedgerTotal } from '@/lib/store/records/message';
import { type OpenedRows, RowsDialog } from './RowsDialog';

interface Props {
  totals: LedgerTotal[];
  /** Draws the table or chart, whose rows or points open by their place. */
  children: (open: (at: number) => void) => ReactNode;
}

/** A tool's figures from the ledger, each of which opens to its rows. */
export default function LedgerResult({ totals, children }: Props): ReactNode {
  const [opened, setOpened] = useState<OpenedRows | null>(null);
  const open = (at: number): void => {
    const [first, ...more] = totals.filter((total) => total.at === at);
    if (!first) return;
    const flows = first.filter.flows && [first, ...more].flatMap(({ filter }) => filter.flows ?? []);
    setOpened({
      title: more.length > 0 ? first.label.replace(/^.*?: /, '') : first.label,
      filter: { ...first.filter, flows },
    });
  };
  return (
    <>
      <div className="flex flex-wrap gap-1.5 empty:hidden">
        {totals
          .filter(({ at }) => at === undefined)
          .map(({ label, amount, currency, filter }) => (
            <button
              key={label + currency}
              type="button"
              onClick={() => setOpened({ title: label, filter })}
              className="flex min-h-7 items-center gap-1.5 rounded-full border bg-surface pr-1.5 pl-2.5 text-xs hover:bg-sunken"
            >
              <span className="text-muted">{label}</span>{' '}
              <span className="font-medium tabular-nums">{formatValue(amount, currency)}</span>
              <ChevronRight className="size-3.5 text-muted" />
            </button>
          ))}
      </div>
      {children(open)}
      {opened && <RowsDialog {...opened} onClose={() => setOpened(null)} />}
    </>
  );
}
