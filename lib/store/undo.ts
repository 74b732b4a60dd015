import type { Database } from './database';
import { InputError } from './input-error';
import { editedSince, type RecordEdit, requireAccountsOf, requireReversible } from './later-edits';
import { type Activity, BY_USER } from './records/activity';
import { parseRef } from './records/common';
import { reverseRows } from './row-edits';
import { withdrawAccount, withdrawCategory, withdrawImport, wouldLoseEdits } from './withdraw';
import { type Change, type RecordOf, type RecordTable, write } from './write';

/** Undoing would overwrite a later edit. Pass `force` once the user has agreed to that. */
export class UndoConflictError extends InputError {
  constructor() {
    super('This was changed again afterwards. Undoing it would overwrite that later edit.');
  }
}

export function canUndo(entry: Activity, now: number = Date.now()): boolean {
  return entry.undoneAt === undefined && entry.edits.length > 0 && now < (entry.purgeAt ?? Infinity);
}

function revert(db: Database, change: Change, edit: RecordEdit): Promise<void> {
  const { table, id } = parseRef(edit.ref) as { table: RecordTable | 'settings'; id: string };
  if (table === 'settings') return change.updateSetting(id, 'before' in edit ? edit.before : {});
  if (edit.op === 'add' && table === 'accounts') return withdrawAccount(db, change, id);
  if (edit.op === 'add' && table === 'categories') return withdrawCategory(db, change, id);
  if (edit.op === 'add') return change.remove(table, id);
  // The casts are safe: the write path validates what it is given.
  if (edit.op === 'remove') return change.add(table, edit.before as RecordOf<RecordTable>);
  return change.update(table, id, edit.before as Partial<RecordOf<RecordTable>>);
}

/** An undo is a write like any other, so what it deletes can in turn be brought back. */
export async function undo(
  db: Database,
  activityId: string,
  { force = false } = {},
): Promise<Activity | null> {
  try {
    return await write(db, BY_USER, 'Undid a change', async (change) => {
      const entry = await db.activity.get(activityId);
      if (!entry || !canUndo(entry)) throw new InputError('This can no longer be undone.');
      change.subject = entry.subject;
      change.undoOf = entry.id;
      for (const edit of entry.edits.toReversed()) {
        if (edit.op === 'import') {
          const { id } = parseRef(edit.ref);
          if (!force && (await wouldLoseEdits(db, id))) throw new UndoConflictError();
          await withdrawImport(db, change, id);
        } else if (edit.op === 'rows') {
          const { moves, conflict } = await reverseRows(db, edit.rows);
          if (conflict && !force) throw new UndoConflictError();
          await change.moveRows(moves);
        } else {
          await requireReversible(db, entry, edit);
          if (!force && (await editedSince(db, entry, edit))) throw new UndoConflictError();
          await revert(db, change, edit);
        }
      }
      await requireAccountsOf(db, entry);
      await db.activity.update(entry.id, { undoneAt: Date.now() });
      if (entry.undoOf) await db.activity.update(entry.undoOf, { undoneAt: undefined });
    });
  } catch (error) {
    if (!(error instanceof Error && error.name === 'ConstraintError')) throw error;
    throw new InputError('The same thing has been added again since, so there is nothing to bring back.', {
      cause: error,
    });
  }
}
