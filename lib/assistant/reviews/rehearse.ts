import { atomically, type Database } from '../../store/database';
import type { Activity } from '../../store/records/activity';
import type { PlannedChange } from '../tools/tool';

class Rehearsed extends Error {}

/** Runs `body` in a transaction that is then rolled back. */
export async function rehearse<T>(db: Database, body: () => Promise<T>): Promise<T> {
  const outcome: T[] = [];
  try {
    await atomically(db, async () => {
      outcome.push(await body());
      throw new Rehearsed();
    });
  } catch (error) {
    if (!(error instanceof Rehearsed)) throw error;
  }
  return outcome[0] as T;
}

/** Makes a change, and takes the entries that it logged back out of the log. They say exactly what it did. */
export async function applyAndCollect(db: Database, change: PlannedChange): Promise<Activity[]> {
  const since = Number((await db.activity.orderBy('at').lastKey()) ?? 0);
  await change.apply(null);
  const entries = await db.activity.where('at').above(since).toArray();
  await db.activity.bulkDelete(entries.map(({ id }) => id));
  return entries;
}
