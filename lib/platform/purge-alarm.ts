import { browser } from 'wxt/browser';
import type { Database } from '../store/database';
import { purgeDeleted } from '../store/purge';
import { nextPurgeAt } from '../store/purge-time';

/** Erases what is due, and sets an alarm for the next deletion, since the panel may be closed by then. */
export async function purgeAndReschedule(db: Database): Promise<void> {
  let when = await nextPurgeAt(db);
  if (when !== null && when <= Date.now()) {
    await purgeDeleted(db);
    when = await nextPurgeAt(db);
  }
  if (when !== null) await browser.alarms.create('purge', { when });
}
