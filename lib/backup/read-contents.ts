import { closeReply } from '../chats/replies';
import type { Database } from '../store/database';
import { purgeDeleted } from '../store/purge';
import { rehearse } from '../store/rehearse';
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

async function isAtRest(db: Database): Promise<boolean> {
  return (await db.jobs.count()) + (await db.activity.orderBy('purgeAt').count()) === 0;
}

/** Makes deletions final, and ends each reply where it has got to. Call it inside a transaction. */
export async function settle(db: Database): Promise<void> {
  await purgeDeleted(db, Number.MAX_SAFE_INTEGER);
  for (const { messageId } of await db.jobs.toArray())
    await closeReply(db, messageId, 'failed', { kind: 'interrupted' });
}

/** The household as a backup should hold it. It is settled in a transaction that is then rolled back. */
export async function settledContents(db: Database): Promise<Contents> {
  const contents = await db.transaction('r', db.tables, async () =>
    (await isAtRest(db)) ? await readContents(db) : null,
  );
  if (contents) return contents;
  return rehearse(db, async () => {
    await settle(db);
    return await readContents(db);
  });
}
