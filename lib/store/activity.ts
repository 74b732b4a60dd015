import { onOrOff } from '../finance/wording';
import type { Database } from './database';
import { type Activity, BY_USER } from './records/activity';

/** Zero while the log is empty. */
export async function lastActivityAt(db: Database): Promise<number> {
  return Number((await db.activity.orderBy('at').lastKey()) ?? 0);
}

/** Strictly increasing, so that "later" has a meaning within one millisecond too. */
export async function nextActivityAt(db: Database): Promise<number> {
  return Math.max(Date.now(), (await lastActivityAt(db)) + 1);
}

export type Words = Pick<Activity, 'action' | 'subject'>;

/** Logs a change of the user's that `undo` cannot reverse, and gives its id. Call it in that change's transaction. */
export async function logChange(db: Database, words: Words): Promise<string> {
  const id = crypto.randomUUID();
  await db.activity.add({ ...BY_USER, ...words, id, at: await nextActivityAt(db), edits: [], refs: [] });
  return id;
}

/** For a switch that needs a permission or a passphrase, or spends money, and so is switched back only by hand. */
export async function logSwitch(db: Database, name: string, state: boolean | string): Promise<void> {
  const said = typeof state === 'string' ? state : onOrOff(state);
  await logChange(db, { action: 'Changed a setting', subject: `${name}: ${said}` });
}
