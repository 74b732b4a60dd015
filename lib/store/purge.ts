import { findDeleted, withoutDeleted } from './copies';
import { atomically, type Database } from './database';
import { parseRef, type Ref } from './records/common';

function idsIn(table: string, refs: Ref[]): string[] {
  return refs.map(parseRef).flatMap((ref) => (ref.table === table ? [ref.id] : []));
}

async function eraseCopies(db: Database, deleted: Set<Ref>): Promise<void> {
  const refs = [...deleted];
  const messages = await db.messages.where('refs').anyOf(refs).distinct().toArray();
  await db.messages.bulkPut(messages.map((message) => withoutDeleted(message, deleted)));
  await db.proposals.where('refs').anyOf(refs).distinct().delete();
  await db.drafts.bulkDelete(idsIn('chats', refs));
  const documentIds = idsIn('documents', refs);
  await db.chats
    .where('documentIds')
    .anyOf(documentIds)
    .distinct()
    .modify((chat) => {
      chat.documentIds = chat.documentIds.filter((id) => !documentIds.includes(id));
    });
  await db.activity
    .where('refs')
    .anyOf(refs)
    .distinct()
    .modify((entry) => {
      entry.subject = null;
      entry.edits = entry.edits.filter((edit) => !deleted.has(edit.ref));
      entry.refs = entry.refs.filter((ref) => !deleted.has(ref));
    });
}

/** Ends the deletions whose time for Undo is over, erasing every copy of what they deleted. */
export function purgeDeleted(db: Database, now: number = Date.now()): Promise<void> {
  return atomically(db, async () => {
    const due = await db.activity.where('purgeAt').belowOrEqual(now).toArray();
    if (due.length === 0) return;
    const waiting = await db.activity.where('purgeAt').above(now).toArray();
    const deleted = await findDeleted(
      db,
      due.flatMap((entry) => entry.refs),
    );
    // A record that was brought back and deleted again keeps the second deletion's whole time.
    for (const ref of waiting.flatMap((entry) => entry.refs)) deleted.delete(ref);
    await db.activity.bulkPut(due.map(({ purgeAt: _, ...entry }) => ({ ...entry, edits: [] })));
    await eraseCopies(db, deleted);
  });
}

export async function nextPurgeAt(db: Database): Promise<number | null> {
  const key = await db.activity.orderBy('purgeAt').firstKey();
  return key === undefined ? null : Number(key);
}
