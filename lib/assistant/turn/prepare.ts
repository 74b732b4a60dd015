import type { Model } from '../../claude/models';
import type { Specialist } from '../../store/records/chat';
import { refsOfItem, type SentPart } from '../../store/records/message';
import { attachmentParts } from '../attachments';
import { contextFor } from '../context';
import { maskFor } from '../masking';
import { ATTACHMENT_ONLY_PROMPT } from '../prompts/system';
import { route } from '../routing';
import { summarise } from './summary';
import { readTurn, type Turn, type TurnState, updateWindow, whileOwed } from './turn';
import { planCut } from './window';

/** Writes the user's turn as it will be sent. The context goes first, with what the window does not yet say. */
function stamp(
  turn: Turn,
  { chat, settings, messages, question }: TurnState,
  specialist: Specialist,
): Promise<void> {
  const { db } = turn;
  return whileOwed(turn, async () => {
    const mask = maskFor(settings);
    const items = await contextFor(
      db,
      { chat, message: question, specialist, settings },
      messages.slice(0, -2),
    );
    const documents = await db.documents.bulkGet(question.attachments.map(({ documentId }) => documentId));
    const files = attachmentParts(
      documents.filter((document) => document !== undefined),
      mask,
    );
    const sent: SentPart[] = [
      { type: 'context', items },
      ...files.map(({ form: _, ...part }) => part),
      { type: 'text', text: mask(question.content) || ATTACHMENT_ONLY_PROMPT },
    ];
    await db.messages.update(question.id, (stored) => {
      Object.assign(stored, {
        sent,
        refs: [...new Set([...stored.refs, ...items.flatMap(refsOfItem)])],
      });
    });
    await db.messages.update(turn.ids.messageId, (stored) => {
      Object.assign(stored, { specialist });
    });
  });
}

async function chooseSpecialist(
  turn: Turn,
  { chat, settings, messages, question }: TurnState,
): Promise<Specialist> {
  const goal = chat.goalId ? await turn.db.goals.get(chat.goalId) : undefined;
  const facts = {
    text: maskFor(settings)(question.content),
    pinned: turn.options.pinnedSpecialist,
    goalCategory: goal?.category ?? null,
    current:
      messages
        .flatMap((message) => (message.role === 'assistant' ? (message.specialist ?? []) : []))
        .at(-1) ?? null,
  };
  return route(turn.claude, facts, { ...turn.ids, purpose: 'routing' }, turn.cancelled);
}

/** The turn's state once its question is ready to send. */
export async function prepare(turn: Turn): Promise<TurnState> {
  const state = await readTurn(turn);
  if (state.question.sent) return state;
  await stamp(turn, state, await chooseSpecialist(turn, state));
  return readTurn(turn);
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
    await stamp(turn, await readTurn(turn), state.reply.specialist ?? 'generalist');
    return readTurn(turn);
  });
}
