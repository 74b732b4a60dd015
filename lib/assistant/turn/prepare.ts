import type { Model } from '../../claude/models';
import { consistently } from '../../store/database';
import { type RoutingFacts, route, routeByRule } from '../routing';
import { type Stamped, stamp } from './stamp';
import { summarise } from './summary';
import { readTurn, type StoredTurn, type Turn, type TurnState, updateWindow, whileOwed } from './turn';
import { planCut } from './window';

/** A question that is ready to send, or what a model needs to route it first. */
export type Question = Stamped | RoutingFacts;

async function routingFacts(
  turn: StoredTurn,
  { chat, mask, messages, question }: TurnState,
): Promise<RoutingFacts> {
  const goal = chat.goalId ? await turn.db.goals.get(chat.goalId) : undefined;
  return {
    text: mask(question.content),
    pinned: turn.options.pinnedSpecialist,
    goalCategory: goal?.category ?? null,
    current:
      messages
        .flatMap((message) => (message.role === 'assistant' ? (message.specialist ?? []) : []))
        .at(-1) ?? null,
  };
}

export async function questionOf(turn: StoredTurn, state: TurnState): Promise<Question> {
  if (state.question.sent) return { ...state, store: () => Promise.resolve() };
  const facts = await routingFacts(turn, state);
  const specialist = routeByRule(facts);
  return specialist ? await stamp(turn, state, specialist) : facts;
}

export function readQuestion(turn: StoredTurn): Promise<Question> {
  return consistently(turn.db, async () => await questionOf(turn, await readTurn(turn)));
}

export async function routed(turn: Turn, question: Question): Promise<Stamped> {
  if ('messages' in question) return question;
  const specialist = await route(turn.claude, question, { ...turn.ids, purpose: 'routing' }, turn.cancelled);
  return consistently(turn.db, async () => await stamp(turn, await readTurn(turn), specialist));
}

/** Cuts the window if it needs it. Returns the state after the cut, or null when there was none. */
export async function cutWindow(
  turn: Turn,
  state: TurnState,
  model: Model,
  refused: boolean,
): Promise<Stamped | null> {
  const { window } = state.chat;
  const cut = planCut(state.messages, { window, webSearch: turn.options.webSearch }, model, refused);
  if (!cut) return null;
  const messages = state.messages.filter(({ seq }) => seq < cut.firstSeq);
  const dropped = { messages, earlierSummary: window.summary, mask: state.mask };
  const summary =
    messages.length > 0
      ? await summarise(turn.claude, dropped, { ...turn.ids, purpose: 'summary' }, turn.cancelled)
      : window.summary;
  return whileOwed(turn, async () => {
    await updateWindow(turn, { ...cut, summary });
    // The dropped turns took their context with them, so this turn says it again.
    const stamped = await stamp(turn, await readTurn(turn), state.reply.specialist ?? 'generalist');
    await stamped.store();
    return { ...stamped, store: () => Promise.resolve() };
  });
}
