import type { Database } from '../store/database';
import type { RequestRecord } from '../store/records/request';

const HOUR_MS = 3_600_000;
/** An hour short of seven days, since the log is trimmed hourly. */
const KEPT_MS = (7 * 24 - 1) * HOUR_MS;
const MOST_BYTES = 20_000_000;
/** What an entry weighs besides its body. */
const ENTRY_BYTES = 1000;

/** The newest first. */
export function listRequests(db: Database, limit: number): Promise<RequestRecord[]> {
  return db.requests
    .where('at')
    .above(Date.now() - KEPT_MS)
    .reverse()
    .limit(limit)
    .toArray();
}

/** Drops the oldest entries until the log is within its age and size. */
export function trimRequests(db: Database): Promise<void> {
  return db.transaction('rw', db.requests, async () => {
    let bytes = 0;
    const dropped = (await db.requests.orderBy('at').reverse().toArray()).filter(({ at, body }) => {
      bytes += ENTRY_BYTES + (body?.size ?? 0);
      return bytes > MOST_BYTES || at <= Date.now() - KEPT_MS;
    });
    await db.requests.bulkDelete(dropped.map(({ id }) => id));
  });
}

export function addRequest(db: Database, request: RequestRecord): Promise<void> {
  return db.transaction('rw', db.requests, async () => {
    await db.requests.add(request);
    await trimRequests(db);
  });
}

export function clearRequests(db: Database): Promise<void> {
  return db.requests.clear();
}
