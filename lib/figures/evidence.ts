import { messagesOf } from '../chats/chats';
import type { Currency } from '../finance/money';
import { readSettings } from '../settings/settings';
import { findDeleted, withoutDeleted } from '../store/copies';
import type { Database } from '../store/database';
import { parseRef, type Ref, refTo } from '../store/records/common';
import type { DocumentRecord } from '../store/records/document';
import type { MemoryRecord } from '../store/records/memory';
import type { Message, Round } from '../store/records/message';
import { storedResultRefs } from './tool-sources';

/**
 * What the writer of a figure had before it: a chat up to and including one of its messages, or, for
 * work outside any chat, its rounds of tool calls and the memories and documents that it was given.
 */
export type Basis = { messageId: string } | WorkBasis;
export type WorkBasis = { rounds: Round[]; refs?: Ref[] };

/** One message's share of the evidence. */
export interface Step {
  /** Null outside a chat. */
  message: Message | null;
  rounds: Round[];
  /** The memories and documents that enter here. */
  refs: Ref[];
}

export interface Evidence {
  steps: Step[];
  documents: DocumentRecord[];
  memories: MemoryRecord[];
  currency: Currency;
}

function stepOf(message: Message): Step {
  if (message.role === 'assistant')
    return { message, rounds: message.rounds, refs: storedResultRefs(message.rounds) };
  const context = (message.sent ?? []).flatMap((part) => (part.type === 'context' ? part.items : []));
  const files = message.attachments.map(({ documentId }) => refTo('documents', documentId));
  return { message, rounds: [], refs: [...context.flatMap(({ ref }) => ref ?? []), ...files] };
}

async function stepsOf(db: Database, basis: Basis): Promise<Step[]> {
  if ('rounds' in basis) {
    const deleted = await findDeleted(
      db,
      basis.rounds.flatMap(({ results }) => results.flatMap(({ refs }) => refs)),
    );
    const rounds = basis.rounds.map((round) => ({
      ...round,
      results: round.results.filter(({ refs }) => !refs.some((ref) => deleted.has(ref))),
    }));
    return [{ message: null, rounds, refs: [...(basis.refs ?? []), ...storedResultRefs(rounds)] }];
  }
  const last = await db.messages.get(basis.messageId);
  if (!last) return [];
  const messages = await messagesOf(db, last.chatId, 0, last.seq).toArray();
  // A deletion counts at once, though its copies stay for as long as it can be undone.
  const deleted = await findDeleted(
    db,
    messages.flatMap(({ refs }) => refs),
  );
  const steps: Step[] = [];
  for (const step of messages.map((message) => stepOf(withoutDeleted(message, deleted)))) {
    // A report is Claude's own words, but what its analysts looked up is not.
    for (const { id } of step.refs.map(parseRef).filter(({ table }) => table === 'reviews')) {
      const transcripts = await db.transcripts.where({ reviewId: id }).toArray();
      steps.push(...(await stepsOf(db, { rounds: transcripts.flatMap(({ rounds }) => rounds) })));
    }
    steps.push(step);
  }
  return steps;
}

/** Reads the records as they are now. Tracing stores nothing, so a deleted source leaves no copy. */
export async function readEvidence(db: Database, basis: Basis): Promise<Evidence> {
  const steps = await stepsOf(db, basis);
  const refs = [...new Set(steps.flatMap((step) => step.refs))].map(parseRef);
  const idsIn = (name: string): string[] => refs.flatMap(({ table, id }) => (table === name ? id : []));
  return {
    steps,
    documents: (await db.documents.bulkGet(idsIn('documents'))).flatMap((found) => found ?? []),
    memories: (await db.memories.bulkGet(idsIn('memories'))).flatMap((found) => found ?? []),
    currency: (await readSettings(db)).currency,
  };
}
