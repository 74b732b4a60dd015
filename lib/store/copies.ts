import { findRows } from './blocks';
import type { Database } from './database';
import { parseRef, type Ref, refTo } from './records/common';
import {
  type ContextItem,
  type Message,
  type Round,
  refsOfItem,
  type SentPart,
  type ToolResult,
} from './records/message';
import type { Transcript } from './records/review';
import { SOME_ROWS } from './row-edits';

async function storedAmong(db: Database, table: string, ids: string[]): Promise<Iterable<string>> {
  if (table === 'transactions') return (await findRows(db, ids)).keys();
  // A chat names most of the memories, and all their keys come quicker than a cursor finds those.
  if (table === 'memories') return await db.memories.toCollection().primaryKeys();
  return await db.table<unknown, string>(table).where(':id').anyOf(ids).primaryKeys();
}

/** Those of `refs` whose record no longer exists. */
export async function findDeleted(db: Database, refs: Ref[]): Promise<Set<Ref>> {
  const deleted = new Set(refs);
  deleted.delete(SOME_ROWS);
  for (const [table, group] of Map.groupBy([...deleted].map(parseRef), (ref) => ref.table)) {
    const ids = group.map((ref) => ref.id);
    for (const id of await storedAmong(db, table, ids)) deleted.delete(refTo(table, id));
  }
  return deleted;
}

function scrubContext(items: ContextItem[], deleted: Set<Ref>): ContextItem[] {
  return items.filter((item) => !refsOfItem(item).some((ref) => deleted.has(ref)));
}

function scrubPart(part: SentPart, deleted: Set<Ref>): SentPart {
  if (part.type === 'context') return { ...part, items: scrubContext(part.items, deleted) };
  if (part.type === 'attachment' && deleted.has(part.ref)) {
    return { type: 'text', text: '[A file was attached here. The user has since deleted it.]' };
  }
  return part;
}

function scrubResult(result: ToolResult, deleted: Set<Ref>): ToolResult {
  if (!result.refs.some((ref) => deleted.has(ref))) return result;
  return {
    toolUseId: result.toolUseId,
    label: 'Used something that was later deleted',
    text: 'This result was removed, because the user deleted something in it. Do not rely on it or save it again.',
    isError: false,
    refs: [],
  };
}

function scrubRounds(rounds: Round[], deleted: Set<Ref>): Round[] {
  return rounds.map((round) => ({
    ...round,
    results: round.results.map((result) => scrubResult(result, deleted)),
  }));
}

/** As for a message, what the analyst itself wrote stays. */
export function transcriptWithout(transcript: Transcript, deleted: Set<Ref>): Transcript {
  return {
    ...transcript,
    context: scrubContext(transcript.context, deleted),
    rounds: scrubRounds(transcript.rounds, deleted),
    refs: transcript.refs.filter((ref) => !deleted.has(ref)),
  };
}

/** The message without any copy of the deleted records. What the user and Claude wrote stays. */
export function withoutDeleted(message: Message, deleted: Set<Ref>): Message {
  if (!message.refs.some((ref) => deleted.has(ref))) return message;
  const refs = message.refs.filter((ref) => !deleted.has(ref));
  if (message.role === 'assistant') return { ...message, refs, rounds: scrubRounds(message.rounds, deleted) };
  return {
    ...message,
    refs,
    sent: message.sent?.map((part) => scrubPart(part, deleted)) ?? null,
    attachments: message.attachments.map((file) =>
      deleted.has(refTo('documents', file.documentId)) ? { ...file, name: 'Deleted file' } : file,
    ),
  };
}
