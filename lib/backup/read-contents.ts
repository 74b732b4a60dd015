import { closeReply } from '../chats/replies';
import { consistently, type Database } from '../store/database';
import { purgeDeleted } from '../store/purge';
import { rehearse } from '../store/rehearse';
import type { Contents, Row, Tables } from './contents';
import { BACKED_UP, TABLE_NAMES } from './tables';

/** With every table, and without the rows that belong to one browser. */
export function contentsOf(tables: Tables): Contents {
  const own = (name: string): unknown[] =>
    (tables[name] ?? []).filter((row) => !BACKED_UP.get(name)?.isLocal?.(row));
  return Object.fromEntries(TABLE_NAMES.map((name) => [name, own(name)])) as Contents;
}

/** Call it inside a transaction, so that all tables are of one moment. */
export async function readContents(db: Database): Promise<Contents> {
  const tables: Tables = {};
  for (const name of BACKED_UP.keys()) tables[name] = await db.table<Row>(name).toArray();
  return contentsOf(tables);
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
  const contents = await consistently(db, async () => ((await isAtRest(db)) ? await readContents(db) : null));
  if (contents) return contents;
  return rehearse(db, async () => {
    await settle(db);
    return await readContents(db);
  });
}
