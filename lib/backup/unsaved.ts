import type { Database } from '../store/database';
import { awaitsConfirmation, DAY_MS, readBackupState } from './state';

/** An import counts as one change for each ten rows. */
const ROWS_PER_CHANGE = 10;
const MUCH = 200;
/** This many are worth a reminder once the oldest has waited a week. */
const SOME = 20;
const PATIENCE_MS = 7 * DAY_MS;

/** The changes and chats that no backup holds. Counting walks the index, so each stops at `enough`. */
export async function countUnsaved(db: Database, since: number | null, enough?: number): Promise<number> {
  const unsaved = [db.activity.where('at').above(since ?? 0), db.chats.where('updatedAt').above(since ?? 0)];
  let count = 0;
  for (const rows of unsaved)
    count += enough ? (await rows.limit(enough).primaryKeys()).length : await rows.count();
  return count;
}

export async function reminderDue(db: Database): Promise<'unconfirmed' | 'failed' | 'unsaved' | null> {
  const state = await readBackupState(db);
  const { lastAt, key, problem, remindAfter } = state;
  if (awaitsConfirmation(state)) return 'unconfirmed';
  if (Date.now() < remindAfter) return null;
  if (key) return problem ? 'failed' : null;
  const imports = await db.imports
    .where('createdAt')
    .above(lastAt ?? 0)
    .toArray();
  const rows = imports.flatMap(({ parts }) => parts).reduce((sum, { added }) => sum + added, 0);
  const weight = (await countUnsaved(db, lastAt, MUCH)) + rows / ROWS_PER_CHANGE;
  if (weight < SOME) return null;
  const [oldest = Date.now()] = await db.activity
    .where('at')
    .above(lastAt ?? 0)
    .limit(1)
    .keys();
  return weight >= MUCH || Number(oldest) < Date.now() - PATIENCE_MS ? 'unsaved' : null;
}
