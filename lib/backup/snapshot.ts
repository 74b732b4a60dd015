import { closeReply } from '../chats/replies';
import { atomically, type Database } from '../store/database';
import { purgeDeleted } from '../store/purge';
import type { Contents, Row, Tables } from './contents';
import { BACKED_UP, TABLE_NAMES } from './tables';

/** Call it inside a transaction, so that all tables are of one moment. */
export async function readContents(db: Database): Promise<Contents> {
  const contents: Tables = {};
  for (const name of TABLE_NAMES) {
    const rule = BACKED_UP.get(name);
    const rows = rule ? await db.table<Row>(name).toArray() : [];
    contents[name] = rows.filter((row) => !rule?.isLocal?.(row));
  }
  return contents as Contents;
}

class RolledBack extends Error {}

async function isAtRest(db: Database): Promise<boolean> {
  return (await db.jobs.count()) + (await db.activity.orderBy('purgeAt').count()) === 0;
}

/**
 * The household as a backup should hold it: deletions are final, and a reply ends where it has got to.
 * That is done by the code that always does it, in a transaction that is then rolled back.
 */
export async function takeSnapshot(db: Database): Promise<Contents> {
  let contents = await db.transaction('r', db.tables, async () =>
    (await isAtRest(db)) ? await readContents(db) : null,
  );
  if (contents) return contents;
  try {
    await atomically(db, async () => {
      await purgeDeleted(db, Number.MAX_SAFE_INTEGER);
      for (const { messageId } of await db.jobs.toArray())
        await closeReply(db, messageId, 'failed', { kind: 'interrupted' });
      contents = await readContents(db);
      throw new RolledBack();
    });
  } catch (error) {
    if (!(error instanceof RolledBack)) throw error;
  }
  if (!contents) throw new Error('Your data could not be read.');
  return contents;
}
