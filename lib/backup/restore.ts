/** Each restore is one transaction: all of it happens, or none. */

import { atomically, type Database } from '../store/database';
import { BY_USER } from '../store/records/activity';
import { lastActivityAt } from '../store/write';
import type { Backup } from './backup';
import { type Contents, onlyIn, type Row, type Tables } from './contents';
import { BackupError } from './faults';
import { mergeContents } from './merge/merge';
import { readContents } from './read-contents';
import { BACKED_UP, TABLE_NAMES } from './tables';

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
  const ours = await db.transaction('r', db.tables, async () => await readContents(db));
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

async function logRestore(db: Database, action: string, { createdAt }: Backup): Promise<void> {
  const at = Math.max(Date.now(), (await lastActivityAt(db)) + 1);
  const subject = `Made on ${new Date(createdAt).toLocaleString()}`;
  await db.activity.add({ ...BY_USER, id: crypto.randomUUID(), at, action, subject, edits: [], refs: [] });
}

/**
 * Jobs go too, which ends whatever the service worker is writing.
 * `onlyIfEmpty` is for a user who was told that there is nothing to lose.
 */
export function replaceWith(db: Database, backup: Backup, { onlyIfEmpty = false } = {}): Promise<void> {
  return atomically(db, async () => {
    if (onlyIfEmpty && !isEmpty(await readContents(db)))
      throw new BackupError('Something was added here since this check. Open the backup again.');
    // The cache first, since writing blocks leaves their new revision there.
    for (const name of TABLE_NAMES.toSorted((a, b) => Number(BACKED_UP.has(a)) - Number(BACKED_UP.has(b)))) {
      const table = db.table<Row>(name);
      const isLocal = BACKED_UP.get(name)?.isLocal;
      const kept = isLocal ? await table.filter(isLocal).toArray() : [];
      // What was spent since the backup still counts towards the monthly limit.
      if (name !== 'usage') await table.clear();
      const rows = [...kept, ...backup.contents[name]];
      await (name === 'usage' ? table.bulkPut(rows) : table.bulkAdd(rows));
    }
    await logRestore(db, 'Restored a backup', backup);
  });
}

export function mergeWith(db: Database, backup: Backup): Promise<void> {
  return atomically(db, async () => {
    const ours = await readContents(db);
    const merged: Tables = mergeContents(ours, backup.contents).merged;
    for (const name of TABLE_NAMES) {
      const [before, after] = [new Set<Row>(ours[name]), merged[name] ?? []];
      // Only a block goes, when its last row has moved to another month.
      await db.table(name).bulkDelete(onlyIn([...before], after).map(({ id }) => id));
      await db.table(name).bulkPut(after.filter((row) => !before.has(row)));
    }
    await logRestore(db, 'Merged a backup', backup);
  });
}
