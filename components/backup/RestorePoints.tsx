import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { FormDialog } from '@/components/ui/FormDialog';
import { formatDateTime } from '@/components/ui/format';
import { Notice } from '@/components/ui/Notice';
import { deleteRestorePoint, type UndoableRestore, undoableRestores } from '@/lib/backup/restore-points';
import { formatDate, localDate } from '@/lib/finance/dates';
import { UndoRestoreDialog } from './UndoRestoreDialog';

/** The copies that restores have left, each with its Undo. */
export function RestorePoints(): ReactNode {
  const { db } = usePanel();
  const restores = useQuery(undoableRestores) ?? [];
  const [undoing, setUndoing] = useState<UndoableRestore | null>(null);
  const [deleting, setDeleting] = useState<string | null>(null);
  return (
    <>
      {restores.map((restore) => (
        <Notice
          key={restore.id}
          actions={
            <>
              <Button small onClick={() => setUndoing(restore)}>
                Undo restore
              </Button>
              <Button small tone="quiet" onClick={() => setDeleting(restore.id)}>
                Delete copy
              </Button>
            </>
          }
        >
          A copy of your data from before the restore on {formatDateTime(restore.at)} is kept until{' '}
          {formatDate(localDate(restore.until))}, or until you delete something that it holds.
        </Notice>
      ))}
      {undoing && <UndoRestoreDialog restore={undoing} onClose={() => setUndoing(null)} />}
      {deleting && (
        <FormDialog
          title="Delete this copy?"
          submitLabel="Delete for good"
          isDestructive
          onSubmit={() => deleteRestorePoint(db, deleting)}
          onClose={() => setDeleting(null)}
        >
          <p className="text-[13px]">The restore can then no longer be undone. Your present data stays.</p>
        </FormDialog>
      )}
    </>
  );
}
