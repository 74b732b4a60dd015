/**
 * Holds what was read from a table in memory, for the next reader. Invariants:
 * 1. It is served only while the table's revision is the one that it was read under.
 * 2. A write neither uses nor fills it, since the write may be rolled back.
 * 3. It is dropped soon after its last use, before the Undo of a deletion made since could end.
 */
import { Dexie } from 'dexie';
import type { Database } from './database';
import { type RevisedTable, revisionOf } from './revisions';

/** `key` names what `read` reads. The value is shared, so it must not be changed. */
export type Holder<T> = (db: Database, key: string, read: () => Promise<T>) => Promise<T>;

interface Held<T> {
  revision: unknown;
  key: string;
  value: T;
  timer: ReturnType<typeof setTimeout>;
}

const HELD_MS = 20_000;

/** Room for one value for each database. */
export function holderOf<T>(table: RevisedTable): Holder<T> {
  const heldFor = new WeakMap<Database, Held<T>>();
  return async (db, key, read) => {
    const isWriting = Dexie.currentTransaction?.idbtrans.mode === 'readwrite';
    const revision = isWriting ? undefined : await revisionOf(db, table);
    if (revision === undefined) return await read();
    const held = heldFor.get(db);
    const value = held?.revision === revision && held.key === key ? held.value : await read();
    clearTimeout(heldFor.get(db)?.timer);
    heldFor.set(db, { revision, key, value, timer: setTimeout(() => heldFor.delete(db), HELD_MS) });
    return value;
  };
}
