import { lastActivityAt } from '../../store/activity';
import type { Database } from '../../store/database';
import type { Activity } from '../../store/records/activity';
import type { PlannedChange } from '../tools/tool';

/** Makes a change, and takes the entries that it logged back out of the log. They say exactly what it did. */
export async function applyAndCollect(db: Database, change: PlannedChange): Promise<Activity[]> {
  const since = await lastActivityAt(db);
  await change.apply(null);
  const entries = await db.activity.where('at').above(since).toArray();
  await db.activity.bulkDelete(entries.map(({ id }) => id));
  return entries;
}
