/**
 * What analysts read: a copy of the household in a database of its own, so that the chat's tools run on it
 * unchanged. Invariants:
 * 1. It is read in one transaction and written in one, with its mark. Without the mark it is no snapshot.
 * 2. Edits and imports never reach it. Deletions do, through `followDeletions`.
 * 3. Its name leads back to its review, so one that is left over can always be found and deleted.
 */

import { Dexie } from 'dexie';
import * as z from 'zod';
import { lastActivityAt } from '../store/activity';
import { findDeleted } from '../store/copies';
import { atomically, consistently, type Database, openDatabase } from '../store/database';
import type { DocumentRecord } from '../store/records/document';
import type { Message } from '../store/records/message';
import { DELETION_UNDO_MS } from '../store/write';

/** Conversations and bookkeeping. Every other table is copied, a new one too. */
const LEFT_OUT = new Set([
  ...['chats', 'messages', 'liveText', 'drafts', 'inbox', 'proposals', 'goalScans'],
  ...['activity', 'jobs', 'usage', 'requests', 'reviews', 'transcripts', 'reviewDiffs', 'restorePoints'],
]);
const MARK = 'snapshot';
/** What a deletion just before the snapshot left to be purged was copied with the rest. */
const UNPURGED_MS = 10 * DELETION_UNDO_MS;
/** `takenAt` is the last activity entry before it. `followed` names the later deletions that it reflects. */
const markSchema = z.object({ takenAt: z.number(), followed: z.string() });

const prefixOf = (db: Database): string => `${db.name}/snapshot/`;
const copiedTables = (db: Database): string[] =>
  db.tables.map(({ name }) => name).filter((name) => !LEFT_OUT.has(name));

/** The caller closes it. */
export function openSnapshot(db: Database, reviewId: string): Database {
  return openDatabase(prefixOf(db) + reviewId);
}

/** The ids of the reviews that have one. */
export async function listSnapshots(db: Database): Promise<string[]> {
  const names = (await indexedDB.databases()).map(({ name = '' }) => name);
  return names.filter((name) => name.startsWith(prefixOf(db))).map((name) => name.slice(prefixOf(db).length));
}

export function deleteSnapshot(db: Database, reviewId: string): Promise<void> {
  return Dexie.delete(prefixOf(db) + reviewId);
}

/** A goal's amount counts as a fact only if the user typed it, so those words go along. */
async function wordsBehindGoals(db: Database): Promise<Message[]> {
  const sources = [
    ...(await db.goals.toArray()).map(({ targetSource }) => targetSource),
    ...(await db.goalValues.toArray()).map(({ source }) => source),
  ];
  const chatIds = [...new Set(sources.flatMap((source) => source?.chatId ?? []))];
  const messages = await db.messages.where('chatId').anyOf(chatIds).toArray();
  return messages.flatMap((one) =>
    one.role === 'user' ? { ...one, sent: null, attachments: [], refs: [] } : [],
  );
}

/** Tools read a document's text, and its bytes may be many megabytes. */
const withoutBytes = (document: DocumentRecord): DocumentRecord => ({ ...document, content: new Blob() });

export async function isTaken(snapshot: Database): Promise<boolean> {
  return (await snapshot.settings.get(MARK)) !== undefined;
}

export async function takeSnapshot(db: Database, snapshot: Database): Promise<void> {
  const rows = new Map<string, unknown[]>();
  const takenAt = await consistently(db, async () => {
    for (const name of copiedTables(db)) {
      const all = await db.table(name).toArray();
      rows.set(name, name === 'documents' ? all.map(withoutBytes) : all);
    }
    rows.set('messages', await wordsBehindGoals(db));
    return await lastActivityAt(db);
  });
  await atomically(snapshot, async () => {
    for (const [name, all] of rows) await snapshot.table(name).bulkPut(all);
    await snapshot.settings.put({ id: MARK, value: { takenAt, followed: '' } });
  });
}

async function dropDeletedRows(db: Database, snapshot: Database): Promise<void> {
  const live = new Set<string>();
  await db.blocks.each(({ rows }) => {
    for (const { id } of rows) live.add(id);
  });
  await snapshot.blocks
    .filter(({ rows }) => rows.some(({ id }) => !live.has(id)))
    .modify((block) => {
      block.rows = block.rows.filter(({ id }) => live.has(id));
      block.movedIds = block.movedIds.filter((id) => live.has(id));
    });
}

/** The purge changes these in records that stay. */
async function dropBorrowedWords(db: Database, snapshot: Database): Promise<void> {
  await snapshot.signals.bulkUpdate(
    (await db.signals.toArray()).map(({ id, name }) => ({ key: id, changes: { name } })),
  );
  for (const table of ['memories', 'findings'] as const) {
    const quoting = await db[table].toArray();
    await snapshot.table(table).bulkUpdate(quoting.map(({ id, quote }) => ({ key: id, changes: { quote } })));
  }
  // A newer check takes the id of the one that was purged.
  const refs = (await snapshot.signalChecks.toArray()).flatMap((check) => check.refs);
  await snapshot.signalChecks
    .where('refs')
    .anyOf([...(await findDeleted(db, refs))])
    .distinct()
    .delete();
}

async function dropDeleted(db: Database, snapshot: Database): Promise<void> {
  const mark = markSchema.safeParse((await snapshot.settings.get(MARK))?.value).data;
  if (!mark) return;
  const since = await db.activity
    .where('at')
    .above(mark.takenAt - UNPURGED_MS)
    .toArray();
  // A deletion counts twice: when it is made, and when Undo ends, its entry is emptied and its copies go.
  const followed = since
    .flatMap(({ id, purgeAt, edits }) => (purgeAt || edits.length === 0 ? `${id} ${edits.length}` : []))
    .join();
  if (followed === mark.followed) return;
  // A row that moved to another month is in another block, so blocks are compared by their rows.
  for (const name of [...copiedTables(db), 'messages'].filter((one) => one !== 'blocks')) {
    const held = await snapshot.table<unknown, string>(name).toCollection().primaryKeys();
    const live = new Set([MARK, ...(await db.table<unknown, string>(name).toCollection().primaryKeys())]);
    await snapshot.table(name).bulkDelete(held.filter((id) => !live.has(id)));
  }
  await dropDeletedRows(db, snapshot);
  await dropBorrowedWords(db, snapshot);
  const accountIds = await snapshot.accounts.toCollection().primaryKeys();
  await snapshot.blocks.where('accountId').noneOf(accountIds).delete();
  await snapshot.layouts.filter(({ accountId }) => !accountIds.includes(accountId)).delete();
  await snapshot.settings.put({ id: MARK, value: { ...mark, followed } });
}

/** Takes out whatever the user has deleted since. Without a new deletion it reads next to nothing. */
export async function followDeletions(db: Database, snapshot: Database): Promise<void> {
  // One at a time, so that four analysts do not each search the ledger for the same deletion.
  await navigator.locks.request(snapshot.name, () => dropDeleted(db, snapshot));
}
