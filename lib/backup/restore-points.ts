import type { Database } from '../store/database';
import { DAY_MS } from './state';

export const RESTORE_UNDO_DAYS = 30;

/** A restore that can still be undone. `id` is its activity entry's. */
export interface UndoableRestore {
  id: string;
  at: number;
  until: number;
}

/** Newest first. */
export async function undoableRestores(db: Database): Promise<UndoableRestore[]> {
  const restores: UndoableRestore[] = [];
  await db.restorePoints.orderBy('createdAt').eachKey((key, { primaryKey: id }) => {
    restores.unshift({ id, at: Number(key), until: Number(key) + RESTORE_UNDO_DAYS * DAY_MS });
  });
  return restores;
}

export function deleteRestorePoint(db: Database, id: string): Promise<void> {
  return db.restorePoints.delete(id);
}

export async function expireRestorePoints(db: Database): Promise<void> {
  for (const { id, until } of await undoableRestores(db))
    if (until <= Date.now()) await deleteRestorePoint(db, id);
}
