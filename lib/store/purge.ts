import { eraseBorrowedWords } from './borrowed-words';
import { dropCached } from './cache';
import { findDeleted, transcriptWithout, withoutDeleted } from './copies';
import { atomically, type Database } from './database';
import type { Activity, Edit } from './records/activity';
import { parseRef, type Ref, refTo } from './records/common';
import { eraseFromRequests } from './request-copies';
import { eraseRestorePoints } from './restore-copies';
import { removedRows, SOME_ROWS } from './row-edits';

function idsIn(table: string, refs: Ref[]): string[] {
  return refs.map(parseRef).flatMap((ref) => (ref.table === table ? [ref.id] : []));
}

function touchedBy(entry: Activity): Ref[] {
  return [...entry.refs, ...removedRows(entry.edits)];
}

function editWithout(edit: Edit, deleted: Set<Ref>): Edit[] {
  if (edit.op !== 'rows') return deleted.has(edit.ref) ? [] : [edit];
  const rows = edit.rows.filter(({ id }) => !deleted.has(refTo('transactions', id)));
  return rows.length > 0 ? [{ ...edit, rows }] : [];
}

/** A goal's parts outlive it until Undo ends, however it went: deleted, or its creation undone. */
async function erasePartsOfGoals(db: Database, deleted: Set<Ref>): Promise<void> {
  const goalIds = idsIn('goals', [...deleted]);
  if (goalIds.length === 0) return;
  for (const table of ['goalValues', 'goalItems', 'findings']) {
    const ids = await db.table<unknown, string>(table).where('goalId').anyOf(goalIds).primaryKeys();
    await db.table(table).bulkDelete(ids);
    for (const id of ids) deleted.add(refTo(table, id));
  }
  await db.goalScans.bulkDelete(goalIds);
  await db.chats.filter(({ goalId }) => goalIds.includes(goalId ?? '')).modify({ goalId: null });
}

/** A review's parts outlive it until Undo ends. Snapshots are databases of their own: see reviews/snapshot.ts. */
async function eraseFromReviews(db: Database, deleted: Set<Ref>): Promise<void> {
  const refs = [...deleted];
  for (const table of [db.transcripts, db.reviewDiffs])
    await table.where('reviewId').anyOf(idsIn('reviews', refs)).delete();
  const transcripts = await db.transcripts.where('refs').anyOf(refs).distinct().toArray();
  await db.transcripts.bulkPut(transcripts.map((transcript) => transcriptWithout(transcript, deleted)));
  await db.reviewDiffs.where('refs').anyOf(refs).distinct().delete();
  for (const { id, activityId } of await db.reviewDiffs.where('made').anyOf(refs).distinct().toArray()) {
    // Undoing a diff deletes what it made, but leaves it a suggestion as before.
    if (!(await db.activity.get(activityId ?? ''))?.undoneAt) await db.reviewDiffs.delete(id);
  }
}

async function eraseCopies(db: Database, deleted: Set<Ref>): Promise<void> {
  const refs = [...deleted];
  const messages = await db.messages.where('refs').anyOf(refs).distinct().toArray();
  await db.messages.bulkPut(messages.map((message) => withoutDeleted(message, deleted)));
  await eraseFromRequests(
    db,
    deleted,
    messages.map(({ chatId }) => chatId),
  );
  await db.proposals.where('refs').anyOf(refs).distinct().delete();
  for (const table of [db.alerts, db.signalChecks]) await table.where('refs').anyOf(refs).distinct().delete();
  // A share's quote is cached under its ticker.
  if (['signals', 'holdings', 'accounts'].some((table) => idsIn(table, refs).length > 0))
    await dropCached(db, 'yahoo');
  await db.signalAnswers.bulkDelete(idsIn('signals', refs));
  await db.drafts.bulkDelete(idsIn('chats', refs));
  const documentIds = idsIn('documents', refs);
  await db.chats
    .where('documentIds')
    .anyOf(documentIds)
    .distinct()
    .modify((chat) => {
      chat.documentIds = chat.documentIds.filter((id) => !documentIds.includes(id));
    });
  await db.layouts.filter(({ accountId }) => deleted.has(refTo('accounts', accountId))).delete();
  await db.blocks.where('accountId').anyOf(idsIn('accounts', refs)).delete();
  await db.activity
    .where('refs')
    .anyOf(idsIn('transactions', refs).length > 0 ? [...refs, SOME_ROWS] : refs)
    .distinct()
    .modify((entry) => {
      if (entry.refs.some((ref) => deleted.has(ref))) entry.subject = null;
      entry.edits = entry.edits.flatMap((edit) => editWithout(edit, deleted));
      entry.refs = entry.refs.filter((ref) => !deleted.has(ref));
    });
}

/** Ends the deletions whose time for Undo is over, erasing every copy of what they deleted. */
export function purgeDeleted(db: Database, now: number = Date.now()): Promise<void> {
  return atomically(db, async () => {
    const due = await db.activity.where('purgeAt').belowOrEqual(now).toArray();
    if (due.length === 0) return;
    const waiting = await db.activity.where('purgeAt').above(now).toArray();
    const deleted = await findDeleted(db, due.flatMap(touchedBy));
    // A record that was brought back and deleted again keeps the second deletion's whole time.
    for (const ref of waiting.flatMap(touchedBy)) deleted.delete(ref);
    await eraseRestorePoints(db, deleted);
    for (const ref of await eraseBorrowedWords(db, deleted, due)) deleted.add(ref);
    await db.activity.bulkPut(due.map(({ purgeAt: _, ...entry }) => ({ ...entry, edits: [] })));
    await erasePartsOfGoals(db, deleted);
    await eraseFromReviews(db, deleted);
    await eraseCopies(db, deleted);
  });
}
