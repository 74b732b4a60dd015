import type { ReactNode } from 'react';
import { Dialog } from '@/components/ui/Dialog';
import type { LedgerFilter } from '@/lib/store/records/transaction';
import { formatPeriod } from './names';
import { TransactionList } from './transactions/TransactionList';
import { useLatestChange } from './useLatestChange';

export interface OpenedRows {
  title: string;
  filter: LedgerFilter;
}

/** The rows behind a figure, as they are now, with their total. */
export function RowsDialog({ title, filter, onClose }: OpenedRows & { onClose: () => void }): ReactNode {
  const footer = useLatestChange();
  const { from, to } = filter;
  return (
    <Dialog title={title} onClose={onClose} tall footer={footer}>
      <div className="-mx-1 flex h-full flex-col gap-1">
        {from && to && <p className="px-1 text-muted text-xs">{formatPeriod({ from, to })}</p>}
        <TransactionList filter={filter} />
      </div>
    </Dialog>
  );
}
