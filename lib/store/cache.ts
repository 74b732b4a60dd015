/**
 * The one cache of what is fetched from outside. Invariants:
 * 1. Reading never waits for the network: `readCached` gives the last good value, whatever its age.
 * 2. A failed fetch never replaces a good value. It is noted beside it.
 * 3. Simultaneous askers share one fetch.
 * 4. After "too many requests" a group is left alone until its pause ends, even when a fetch is forced.
 */
import type * as z from 'zod';
import type { Database } from './database';
import { messageOf } from './input-error';
import type { CacheEntry } from './records/cache';

export interface Cacheable<T> {
  /** `group/name`. The members of a group come from one server, and back off together. */
  key: string;
  schema: z.ZodType<T>;
  lifetimeMs: number;
}

export interface Cached<T> {
  /** Null until a fetch has succeeded. */
  value: T | null;
  fetchedAt: number | null;
  /** Why the latest fetch failed, if it did. */
  problem: string | null;
}

/** Thrown by a loader that could not reach its server. It is tried again on reconnecting. */
export class UnreachableError extends Error {}

/** Thrown by a loader that was told to slow down. */
export class ThrottledError extends Error {
  constructor(
    message: string,
    readonly retryAt = 0,
  ) {
    super(message);
  }
}

const MINUTE_MS = 60_000;
const DAY_MS = 24 * 60 * MINUTE_MS;
const FIRST_PAUSE_MS = 5 * MINUTE_MS;
/** How long past its lifetime a value still serves as the last good one. */
const KEPT_MS = 30 * DAY_MS;

const groupOf = (key: string): string => `${key.split('/')[0]}/`;
const pauseEnd = (failures: number): number =>
  Date.now() + Math.min(FIRST_PAUSE_MS * 2 ** (failures - 1), DAY_MS / 4);

export async function readCached<T>(db: Database, { key, schema }: Cacheable<T>): Promise<Cached<T>> {
  const entry = await db.cache.get(key);
  // A value in an older shape counts as none, and is fetched again.
  const value = schema.safeParse(entry?.value).data ?? null;
  return {
    value,
    fetchedAt: value === null ? null : (entry?.fetchedAt ?? null),
    problem: entry?.failure?.message ?? null,
  };
}

export async function putCached<T>(db: Database, { key, lifetimeMs }: Cacheable<T>, value: T): Promise<void> {
  const fetchedAt = Date.now();
  await db.cache.put({ id: key, value, fetchedAt, expiresAt: fetchedAt + lifetimeMs });
}

function noteFailure(
  db: Database,
  id: string,
  describe: (count: number) => CacheEntry['failure'],
): Promise<void> {
  return db.transaction('rw', db.cache, async () => {
    const entry = (await db.cache.get(id)) ?? { id, value: null, fetchedAt: 0, expiresAt: Date.now() };
    await db.cache.put({ ...entry, failure: describe((entry.failure?.count ?? 0) + 1) });
  });
}

async function fetchInto<T>(db: Database, item: Cacheable<T>, load: () => Promise<T>): Promise<void> {
  const group = groupOf(item.key);
  const pause = (await db.cache.get(group))?.failure;
  if (pause && pause.retryAt > Date.now()) return noteFailure(db, item.key, () => pause);
  let value: T;
  try {
    value = await load();
  } catch (error) {
    const asked = error instanceof ThrottledError ? Math.min(error.retryAt, Date.now() + DAY_MS) : 0;
    const describe = (count: number): CacheEntry['failure'] => ({
      message: messageOf(error),
      count,
      retryAt: Math.max(pauseEnd(count), asked),
      unreachable: error instanceof UnreachableError,
    });
    if (error instanceof ThrottledError) await noteFailure(db, group, describe);
    return noteFailure(db, item.key, describe);
  }
  await putCached(db, item, value);
  await db.cache.delete(group);
}

const fetching = new Map<string, Promise<void>>();

/** Fetches when the value has outlived its lifetime, or when forced, and gives what is then held. */
export async function refreshCached<T>(
  db: Database,
  item: Cacheable<T>,
  load: () => Promise<T>,
  { force = false } = {},
): Promise<Cached<T>> {
  const entry = await db.cache.get(item.key);
  const isGood = item.schema.safeParse(entry?.value).success;
  const dueAt = entry?.failure?.retryAt ?? (isGood ? entry?.expiresAt : 0) ?? 0;
  const id = `${db.name} ${item.key}`;
  if (!fetching.has(id) && (force || dueAt <= Date.now())) {
    fetching.set(
      id,
      fetchInto(db, item, load).finally(() => fetching.delete(id)),
    );
  }
  await fetching.get(id);
  return readCached(db, item);
}

/** Ends the wait of whatever failed for lack of a connection. */
export async function noteReconnection(db: Database): Promise<void> {
  await db.cache.filter(({ failure }) => failure?.unreachable === true).modify({ 'failure.retryAt': 0 });
}

export async function dropCached(db: Database, group: string): Promise<void> {
  await db.cache.where('id').startsWith(`${group}/`).delete();
}

export async function sweepCache(db: Database): Promise<void> {
  await db.cache
    .where('expiresAt')
    .below(Date.now() - KEPT_MS)
    .filter(({ failure }) => !failure || failure.retryAt < Date.now())
    .delete();
}
