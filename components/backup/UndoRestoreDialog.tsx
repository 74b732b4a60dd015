import type { ReactNode } from 'react';
import { useQuery } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { Dialog } from '@/components/ui/Dialog';
import { formatDateTime, plural } from '@/components/ui/format';
import { Notice } from '@/components/ui/Notice';
import { toast } from '@/components/ui/toasts';
import { useSubmit } from '@/components/ui/useSubmit';
import type { RestoreWay } from '@/lib/backup/restore';
import { RESTORE_UNDO_DAYS, type UndoableRestore } from '@/lib/backup/restore-points';
import { countUnsaved } from '@/lib/backup/unsaved';
import { useBackupWorker } from './useBackupWorker';

interface Props {
  restore: UndoableRestore;
  onClose: () => void;
}

export function UndoRestoreDialog({ restore: { id, at }, onClose }: Props): ReactNode {
  const worker = useBackupWorker();
  const since = useQuery((db) => countUnsaved(db, at), [at]) ?? 0;
  const run = async (how: RestoreWay): Promise<void> => {
    await worker.run('undoRestore', { id, how });
    toast(how === 'merge' ? 'Your earlier data is merged.' : 'The restore is undone.');
    onClose();
  };
  const [back, merge] = [useSubmit(() => run('replace')), useSubmit(() => run('merge'))];
  const busy = back.busy || merge.busy;
  const error = back.error ?? merge.error;
  const footer = (
    <>
      <Button className="mr-auto" disabled={back.busy} busy={merge.busy} onClick={merge.submit}>
        Merge instead
      </Button>
      <Button tone="primary" disabled={merge.busy} busy={back.busy} onClick={back.submit}>
        Revert my data
      </Button>
    </>
  );
  return (
    <Dialog title="Undo the restore" onClose={() => busy || onClose()} footer={footer}>
      <p className="text-[13px]">
        Your data goes back to how it was just before the restore on {formatDateTime(at)}.
      </p>
      {since > 0 && !busy && (
        <Notice tone="warn">That also takes back {plural(since, 'later change')}.</Notice>
      )}
      <p className="text-[13px] text-muted">
        Merging instead keeps what is here now and adds the earlier data. Either can in turn be undone for{' '}
        {RESTORE_UNDO_DAYS} days.
      </p>
      {error && <Notice tone="danger">{error}</Notice>}
    </Dialog>
  );
}
