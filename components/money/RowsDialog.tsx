import type { ReactNode } from 'react';
import { Dialog } from '@/components/ui/Dialog';
import { formatPeriod } from '@/components/ui/words';
import type { LedgerFilter } from '@/lib/store/records/transaction';
import { TransactionList } from './transactions/TransactionList';

export interface OpenedRows {
  title: string;
  filter: LedgerFilter;
}

/** The rows behind a figure, as they are now, with their total. */
export function RowsDialog({ title, filter, onClose }: OpenedRows & { onClose: () => void }): ReactNode {
  const { from, to } = filter;
  return (
    <Dialog title={title} onClose={onClose} tall>
      <div className="-mx-1 flex h-full flex-col gap-1">
        {from && to && <p className="px-1 text-muted text-xs">{formatPeriod({ from, to })}</p>}
        <TransactionList filter={filter} />
      </div>
    </Dialog>
  );
}
