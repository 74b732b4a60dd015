import type { ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { attempt, toast } from '@/components/ui/toasts';
import { useSecondsUntil } from '@/components/ui/useSecondsUntil';
import { parseInWorker } from '@/lib/inbox/parser/client';
import type { Database } from '@/lib/store/database';
import type { Activity } from '@/lib/store/records/activity';
import { parseRef } from '@/lib/store/records/common';
import { canUndo, UndoConflictError, undo } from '@/lib/store/undo';
import { wouldLoseEdits } from '@/lib/store/withdraw';
import { usePanel } from './context';

export async function undoImportOrAsk(db: Database, importId: string): Promise<void> {
  // It may hold very many rows.
  const run = async (): Promise<void> =>
    offerUndo(db, await parseInWorker('undoImport', { database: db.name, importId }));
  if (!(await wouldLoseEdits(db, importId))) return run();
  toast('Some of its transactions were edited afterwards. Undoing the import takes those edits too.', {
    ms: 15_000,
    action: { label: 'Undo anyway', run },
  });
}

async function undoOrAsk(db: Database, entry: Activity): Promise<void> {
  const imported = entry.edits.find(({ op }) => op === 'import');
  if (imported) return undoImportOrAsk(db, parseRef(imported.ref).id);
  try {
    await undo(db, entry.id);
  } catch (error) {
    if (!(error instanceof UndoConflictError)) throw error;
    toast(error.message, {
      ms: 15_000,
      action: { label: 'Undo anyway', run: () => undo(db, entry.id, { force: true }) },
    });
  }
}

/** Says what a write did, and offers to undo it: after a deletion, for as long as that is possible. */
export function offerUndo(db: Database, entry: Activity | null): void {
  if (!entry) return;
  const ms = entry.purgeAt && entry.purgeAt - Date.now();
  toast(entry.action, { ms, action: { label: 'Undo', run: () => undoOrAsk(db, entry) } });
}

export function UndoButton({ entry }: { entry: Activity }): ReactNode {
  const { db } = usePanel();
  const seconds = useSecondsUntil(entry.purgeAt);
  if (entry.undoneAt) return <span className="shrink-0 px-2.5 text-muted text-xs">Undone</span>;
  if (!canUndo(entry)) return null;
  return (
    <Button tone="quiet" small onClick={() => attempt(undoOrAsk(db, entry))}>
      Undo
      {seconds > 0 && (
        <span aria-hidden className="font-normal text-muted tabular-nums">
          {seconds}s
        </span>
      )}
    </Button>
  );
}
