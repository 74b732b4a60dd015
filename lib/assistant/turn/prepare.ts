import type { Model } from '../../claude/models';
import type { Database } from '../../store/database';
import type { Specialist } from '../../store/records/chat';
import type { Ref } from '../../store/records/common';
import { type Message, refsOfItem, type SentPart, type UserMessage } from '../../store/records/message';
import { attachmentParts } from '../attachments';
import { contextFor } from '../context';
import { type Mask, maskFor } from '../masking';
import { ATTACHMENT_ONLY_PROMPT } from '../prompts/system';
import { type RoutingFacts, route, routeByRule } from '../routing';
import { summarise } from './summary';
import { readTurn, type Turn, TurnEnded, type TurnState, updateWindow, whileOwed } from './turn';
import { planCut } from './window';

async function partsOf(db: Database, { attachments, content }: UserMessage, mask: Mask): Promise<SentPart[]> {
  const documents = await db.documents.bulkGet(attachments.map(({ documentId }) => documentId));
  const files = attachmentParts(
    documents.filter((document) => document !== undefined),
    mask,
  );
  return [
    ...files.map(({ form: _, ...part }) => part),
    { type: 'text', text: mask(content) || ATTACHMENT_ONLY_PROMPT },
  ];
}

/** A message that met no key, the monthly limit or an early Stop is on the screen, and the next may refer to it. */
async function withUnsent(db: Database, messages: Message[], mask: Mask): Promise<Message[]> {
  const stamped = [...messages];
  for (const [at, message] of messages.entries()) {
    if (message.role !== 'user' || message.sent) continue;
    const sent = await partsOf(db, message, mask);
    await db.messages.update(message.id, (stored) => {
      Object.assign(stored, { sent });
    });
    stamped[at] = { ...message, sent };
  }
  return stamped;
}

/**
 * Writes the user's turn as it will be sent, in the transaction that read `state`, and returns the state with it.
 * The context goes first, with what the window does not yet say.
 */
async function stamp({ db }: Turn, state: TurnState, specialist: Specialist): Promise<TurnState> {
  const { chat, settings } = state;
  const mask = maskFor(settings);
  const earlier = await withUnsent(db, state.messages.slice(0, -2), mask);
  const [[asked, answer], items, parts] = await Promise.all([
    // The state's copies lack what was deleted, which the stored ones keep for Undo.
    db.messages.bulkGet([state.question.id, state.reply.id]),
    contextFor(db, { chat, message: state.question, specialist, settings }, earlier),
    partsOf(db, state.question, mask),
  ]);
  const sent: SentPart[] = [{ type: 'context', items }, ...parts];
  const withRefs = (refs: Ref[]): Ref[] => [...new Set([...refs, ...items.flatMap(refsOfItem)])];
  if (asked?.role !== 'user' || answer?.role !== 'assistant') throw new TurnEnded();
  await db.messages.bulkPut([
    { ...asked, sent, refs: withRefs(asked.refs) },
    { ...answer, specialist },
  ]);
  const question = { ...state.question, sent, refs: withRefs(state.question.refs) };
  const reply = { ...state.reply, specialist };
  return { ...state, question, reply, messages: [...earlier, question, reply] };
}

async function routingFacts(
  turn: Turn,
  { chat, settings, messages, question }: TurnState,
): Promise<RoutingFacts> {
  const goal = chat.goalId ? await turn.db.goals.get(chat.goalId) : undefined;
  return {
    text: maskFor(settings)(question.content),
    pinned: turn.options.pinnedSpecialist,
    goalCategory: goal?.category ?? null,
    current:
      messages
        .flatMap((message) => (message.role === 'assistant' ? (message.specialist ?? []) : []))
        .at(-1) ?? null,
  };
}

/** The turn's state once its question is ready to send. Unless a model must route it, the window is read once. */
export async function prepare(turn: Turn): Promise<TurnState> {
  const first = await whileOwed(turn, async (): Promise<TurnState | RoutingFacts> => {
    const state = await readTurn(turn);
    if (state.question.sent) return state;
    const facts = await routingFacts(turn, state);
    const specialist = routeByRule(facts);
    return specialist ? await stamp(turn, state, specialist) : facts;
  });
  if ('messages' in first) return first;
  const specialist = await route(turn.claude, first, { ...turn.ids, purpose: 'routing' }, turn.cancelled);
  return whileOwed(turn, async () => await stamp(turn, await readTurn(turn), specialist));
}

/** Cuts the window if it needs it. Returns the state after the cut, or null when there was none. */
export async function cutWindow(
  turn: Turn,
  state: TurnState,
  model: Model,
  refused: boolean,
): Promise<TurnState | null> {
  const { window } = state.chat;
  const cut = planCut(state.messages, { window, webSearch: turn.options.webSearch }, model, refused);
  if (!cut) return null;
  const messages = state.messages.filter(({ seq }) => seq < cut.firstSeq);
  const dropped = { messages, earlierSummary: window.summary, mask: maskFor(state.settings) };
  const summary =
    messages.length > 0
      ? await summarise(turn.claude, dropped, { ...turn.ids, purpose: 'summary' }, turn.cancelled)
      : window.summary;
  return whileOwed(turn, async () => {
    await updateWindow(turn, { ...cut, summary });
    // The dropped turns took their context with them, so this turn says it again.
    return await stamp(turn, await readTurn(turn), state.reply.specialist ?? 'generalist');
  });
}
