import type { Database } from '../../store/database';
import type { Specialist } from '../../store/records/chat';
import { refsOfItem, type SentPart, type UserMessage } from '../../store/records/message';
import { attachmentParts } from '../attachments';
import { contextFor } from '../context';
import type { Mask } from '../masking';
import { ATTACHMENT_ONLY_PROMPT } from '../prompts/system';
import { type StoredTurn, type TurnState, whileOwed } from './turn';

/** A state whose question is in the form that is sent. */
export interface Stamped extends TurnState {
  /** Writes that form. The request need not wait for this, but its response must not be stored without it. */
  store: () => Promise<void>;
}

async function partsOf(db: Database, { attachments, content }: UserMessage, mask: Mask): Promise<SentPart[]> {
  const ids = attachments.map(({ documentId }) => documentId);
  const documents = ids.length > 0 ? await db.documents.bulkGet(ids) : [];
  const files = attachmentParts(
    documents.filter((document) => document !== undefined),
    mask,
  );
  return [
    ...files.map(({ form: _, ...part }) => part),
    { type: 'text', text: mask(content) || ATTACHMENT_ONLY_PROMPT },
  ];
}

function storeStamps(turn: StoredTurn, stamped: UserMessage[], specialist: Specialist): Promise<void> {
  const { messages } = turn.db;
  return whileOwed(turn, async () => {
    // Only these fields, since the state's copies lack what was deleted, which the stored ones keep for Undo.
    for (const { id, sent, refs } of stamped) {
      await messages.update(id, (stored) => {
        Object.assign(stored, { sent, refs: [...new Set([...stored.refs, ...refs])] });
      });
    }
    await messages.update(turn.ids.messageId, (stored) => {
      Object.assign(stored, { specialist });
    });
  });
}

/** Puts the user's turn into the form that is sent. The context goes first, with what the window does not yet say. */
export async function stamp(turn: StoredTurn, state: TurnState, specialist: Specialist): Promise<Stamped> {
  const { db } = turn;
  const { chat, settings, mask } = state;
  const earlier = state.messages.slice(0, -2);
  const late: UserMessage[] = [];
  // A message that met no key, the monthly limit or an early Stop is on the screen, and this one may refer to it.
  for (const [at, message] of earlier.entries()) {
    if (message.role !== 'user' || message.sent) continue;
    const stamped = { ...message, sent: await partsOf(db, message, mask) };
    earlier[at] = stamped;
    late.push(stamped);
  }
  const [items, parts] = await Promise.all([
    contextFor(db, { chat, message: state.question, specialist, settings, mask }, earlier),
    partsOf(db, state.question, mask),
  ]);
  const question: UserMessage = {
    ...state.question,
    sent: [{ type: 'context', items }, ...parts],
    refs: [...new Set([...state.question.refs, ...items.flatMap(refsOfItem)])],
  };
  const reply = { ...state.reply, specialist };
  const store = (): Promise<void> => storeStamps(turn, [...late, question], specialist);
  return { ...state, question, reply, messages: [...earlier, question, reply], store };
}
