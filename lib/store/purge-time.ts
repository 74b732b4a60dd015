import type { Database } from './database';

/** Apart from the purge itself, which the panel never loads. */
export async function nextPurgeAt(db: Database): Promise<number | null> {
  const key = await db.activity.orderBy('purgeAt').firstKey();
  return key === undefined ? null : Number(key);
}
