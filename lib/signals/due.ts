import type { Database } from '../store/database';
import { parseRef } from '../store/records/common';
import type { SignalRecord } from '../store/records/signal';
import { sameValue } from '../store/same-value';

export const CHECK_MINUTES = 30;

/** No signal reads these, and they change with every reply. */
const UNWATCHED = ['chats', 'messages', 'proposals', 'memories', 'documents'];

/** It has not been checked as it now is, it has missed an alarm, or the user's data has changed since. */
export async function isDue(db: Database, signal: SignalRecord): Promise<boolean> {
  const check = await db.signalChecks.get(signal.id);
  if (!check || !sameValue(check.configuration, signal.configuration)) return true;
  // A clock that was set back must not put every check off.
  if (Math.abs(Date.now() - check.at) > CHECK_MINUTES * 60_000) return true;
  const isWatched = (ref: string): boolean => {
    const { table, id } = parseRef(ref);
    return table === 'signals' ? id === signal.id : !UNWATCHED.includes(table);
  };
  const change = await db.activity
    .where('at')
    .above(check.activityAt)
    .filter(({ refs }) => refs.some(isWatched))
    .first();
  return change !== undefined;
}
