/**
 * Replaces or merges. Invariants:
 * 1. A restore is one transaction: all of it happens, or none.
 * 2. What was here is kept in that transaction, as a restore point, which no later restore touches.
 * 3. Undoing a restore is a restore, so it loses nothing either.
 */

import { logChange, type Words } from '../store/activity';
import { atomically, consistently, type Database } from '../store/database';
import { MIGRATIONS } from '../store/schema';
import type { Backup } from './backup';
import { type Contents, onlyIn, type Row, type Tables } from './contents';
import { BackupError } from './faults';
import { mergeContents } from './merge/merge';
import { contentsOf, readContents, settle, settledContents } from './read-contents';
import { BACKED_UP, TABLE_NAMES } from './tables';
import { upgraded } from './upgrade';

export type RestoreWay = 'replace' | 'merge';

export type Counts = Record<
  'transactions' | 'accounts' | 'chats' | 'documents' | 'memories' | 'goals' | 'signals',
  number
>;

export interface Preview {
  createdAt: number;
  irregular: number;
  inBackup: Counts;
  here: Counts;
  merged: Counts;
  /** Whether a replacement would lose nothing but settings. */
  isEmptyHere: boolean;
  /** What a merge would decide, in words. */
  notes: string[];
}

function countsOf(contents: Contents): Counts {
  const { blocks, accounts, chats, documents, memories, goals, signals } = contents;
  return {
    transactions: blocks.reduce((sum, { rows }) => sum + rows.length, 0),
    accounts: accounts.length,
    chats: chats.length,
    documents: documents.length,
    memories: memories.length,
    goals: goals.length,
    signals: signals.length,
  };
}

/** Connecting a key already books a call, which is nothing to lose. */
function isEmpty(contents: Contents): boolean {
  return Object.entries(contents).every(
    ([name, rows]) => ['settings', 'usage'].includes(name) || rows.length === 0,
  );
}

export async function previewRestore(
  db: Database,
  { contents, createdAt, irregular }: Backup,
): Promise<Preview> {
  const ours = await consistently(db, () => readContents(db));
  const { merged, notes } = mergeContents(ours, contents);
  return {
    createdAt,
    irregular,
    inBackup: countsOf(contents),
    here: countsOf(ours),
    merged: countsOf(merged),
    isEmptyHere: isEmpty(ours),
    notes,
  };
}

const madeOn = (createdAt: number): string => `Made on ${new Date(createdAt).toLocaleString()}`;

/** `before` is null when the restore can have lost nothing. */
async function logRestore(db: Database, words: Words, before: Contents | null): Promise<void> {
  const id = await logChange(db, words);
  if (before)
    await db.restorePoints.add({ id, createdAt: Date.now(), databaseVersion: db.verno, tables: before });
}

/** Jobs go too, which ends whatever the service worker is writing. Call it inside a transaction. */
async function replace(db: Database, contents: Contents, words: Words): Promise<void> {
  await settle(db);
  const before = await readContents(db);
  // The cache first, since writing blocks leaves their new revision there.
  for (const name of TABLE_NAMES.toSorted((a, b) => Number(BACKED_UP.has(a)) - Number(BACKED_UP.has(b)))) {
    if (name === 'restorePoints') continue;
    const table = db.table<Row>(name);
    const isLocal = BACKED_UP.get(name)?.isLocal;
    const kept = isLocal ? await table.filter(isLocal).toArray() : [];
    // What was spent since the backup still counts towards the monthly limit.
    if (name !== 'usage') await table.clear();
    const rows = [...kept, ...contents[name]];
    await (name === 'usage' ? table.bulkPut(rows) : table.bulkAdd(rows));
  }
  await logRestore(db, words, isEmpty(before) ? null : before);
}

async function merge(db: Database, contents: Contents, words: Words): Promise<void> {
  // Apart, since a merge leaves replies running. What is written meanwhile is the later change, and stays.
  const settled = await settledContents(db);
  await atomically(db, async () => {
    const ours = await readContents(db);
    const merged: Tables = mergeContents(ours, contents).merged;
    let changes = 0;
    for (const name of TABLE_NAMES) {
      const [before, after] = [new Set<Row>(ours[name]), merged[name] ?? []];
      const changed = after.filter((row) => !before.has(row));
      changes += changed.length;
      // Only a block goes, when its last row has moved to another month.
      await db.table(name).bulkDelete(onlyIn([...before], after).map(({ id }) => id));
      await db.table(name).bulkPut(changed);
    }
    await logRestore(db, words, changes > 0 ? settled : null);
  });
}

/** `onlyIfEmpty` is for a user who was told that there is nothing to lose. */
export function replaceWith(db: Database, backup: Backup, { onlyIfEmpty = false } = {}): Promise<void> {
  return atomically(db, async () => {
    if (onlyIfEmpty && !isEmpty(await readContents(db)))
      throw new BackupError('Something was added here since this check. Open the backup again.');
    await replace(db, backup.contents, { action: 'Restored a backup', subject: madeOn(backup.createdAt) });
  });
}

export function mergeWith(db: Database, backup: Backup): Promise<void> {
  return merge(db, backup.contents, { action: 'Merged a backup', subject: madeOn(backup.createdAt) });
}

/** Goes back to the household as it was before that restore, or merges that into the present one. */
export async function undoRestore(db: Database, id: string, how: RestoreWay): Promise<void> {
  const point = await db.restorePoints.get(id);
  if (!point) throw new BackupError('This restore can no longer be undone.');
  const contents = contentsOf(await upgraded(point.tables, point.databaseVersion, MIGRATIONS));
  const subject = madeOn(point.createdAt);
  if (how === 'merge')
    return merge(db, contents, { action: 'Merged your data from before a restore', subject });
  await atomically(db, async () => {
    await replace(db, contents, { action: 'Undid a restore', subject });
    await db.restorePoints.delete(id);
  });
}
