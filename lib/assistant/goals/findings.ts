import * as z from 'zod';
import { blocksOf, toolCallsOf } from '../../chats/blocks';
import { requireChat } from '../../chats/chats';
import { holdsNumber } from '../../figures/numbers';
import { type Currency, toDecimal } from '../../finance/money';
import { AMOUNT_ADDED, planValue } from '../../goals/edit/dashboard';
import { GoalPlan } from '../../goals/edit/plan';
import { takesFindings } from '../../goals/scans';
import { saysTheSame } from '../../goals/similar';
import { type GoalState, listGoals, stateOf } from '../../goals/state';
import { CURRENT_AMOUNT, parseValue } from '../../goals/values';
import type { Database } from '../../store/database';
import type { Chat } from '../../store/records/chat';
import type { Reply } from '../../store/records/message';
import { applyOrPropose } from '../approval';
import type { ChatToolContext } from '../tools/tool';
import { updateGoal } from '../tools/update-goal';
import { type Detected, type WatchedGoal, watched } from './detected';
import { recordFinding } from './record-finding';

const MOST_SUMMARY_CHARACTERS = 400;

type Value = Detected['extractedValues'][number];

interface Said {
  /** The user's side of the turn, masked. */
  typed: string;
  /** It was said before the goal was set. */
  isEarlier: boolean;
}

/** The other active goals. One that the reply itself made or updated has had its news, and would get it twice. */
export async function goalsToCheck(db: Database, chat: Chat, reply: Reply): Promise<WatchedGoal[]> {
  const failed = reply.rounds.flatMap(({ results }) =>
    results.flatMap((one) => (one.isError ? one.toolUseId : [])),
  );
  const updated = toolCallsOf(blocksOf(reply))
    .filter(({ id, name }) => name === updateGoal.name && !failed.includes(id))
    .map(({ input }) => z.object({ goalId: z.string() }).safeParse(input).data?.goalId);
  const goals = (await listGoals(db)).filter(
    (goal) =>
      takesFindings(goal) &&
      goal.id !== chat.goalId &&
      goal.source?.messageId !== reply.id &&
      !updated.includes(goal.id),
  );
  return Promise.all(goals.map(async (goal) => watched(await stateOf(db, goal))));
}

function merged([first, ...rest]: [Detected, ...Detected[]]): Detected {
  const all = [first, ...rest];
  const summary = [...new Set(all.map((one) => one.summary.trim()))].join(' ').trim();
  const values = new Map(all.flatMap((one) => one.extractedValues).map((value) => [value.metricId, value]));
  // A stated total already holds what was added.
  if (values.has(CURRENT_AMOUNT)) values.delete(AMOUNT_ADDED);
  return {
    ...first,
    summary: (summary || first.quote.trim()).slice(0, MOST_SUMMARY_CHARACTERS).toWellFormed(),
    extractedValues: [...values.values()],
    actionItems: all.flatMap((one) => one.actionItems),
    insights: all.flatMap((one) => one.insights),
  };
}

function holdsSum(text: string, written: string, currency: Currency): boolean {
  const sum = parseValue(written, 'currency', currency);
  return sum !== null && holdsNumber(text, toDecimal(Number(sum), currency));
}

/** Whether the goal has this from an earlier answer to the same words, which the user has since had redone. */
async function isRedone(
  { goal, findings }: GoalState,
  detected: Detected,
  { db, origin }: ChatToolContext,
): Promise<boolean> {
  const sameChat = findings.filter(({ source }) => source.chatId === origin.chatId);
  const added = detected.extractedValues.find(({ metricId }) => metricId === AMOUNT_ADDED);
  const replies = await db.messages.bulkGet(sameChat.map(({ source }) => source.messageId));
  return sameChat.some(
    ({ summary }, index) =>
      !replies[index] &&
      (saysTheSame(summary, detected.summary) || holdsSum(summary, added?.value ?? '', goal.currency)),
  );
}

async function applyFinding(detected: Detected, said: Said, context: ChatToolContext): Promise<void> {
  const { db, origin } = context;
  const goal = await db.goals.get(detected.goalId);
  if (!goal || !takesFindings(goal) || !detected.summary) return;
  const state = await stateOf(db, goal);
  if (await isRedone(state, detected, context)) return;

  // Adding is the one change that does harm when repeated, so the user must have typed the sum in this very turn.
  const mayAdd = (sum: string): boolean => !said.isEarlier && holdsSum(said.typed, sum, goal.currency);
  const values = detected.extractedValues.filter(
    ({ metricId, value }) => metricId !== AMOUNT_ADDED || mayAdd(value),
  );
  const fateOf = (value: Value): 'dropped' | 'waits' | 'applies' => {
    const trial = new GoalPlan(state, origin);
    planValue(trial, value);
    if (trial.refused.length > 0) return 'dropped';
    return !said.isEarlier && trial.steps.some((step) => step.replacesUsers) ? 'waits' : 'applies';
  };
  const { applies = [], waits = [] } = Object.groupBy(values, fateOf);

  // What is sure to need a click is asked for apart, so that it holds up nothing else.
  const { holdsOutsideText } = await requireChat(db, origin.chatId);
  const { actionItems, insights } = detected;
  const held = holdsOutsideText ? { actionItems: [], insights: [] } : {};
  await applyOrPropose(
    recordFinding,
    { ...detected, ...held, extractedValues: applies, isEarlier: said.isEarlier },
    context,
  );
  const advice = holdsOutsideText ? { addActions: actionItems, addInsights: insights } : {};
  await applyOrPropose(updateGoal, { goalId: goal.id, values: waits, ...advice }, context);
}

/** Applies one turn's findings, one to a goal. What cannot be used is dropped, and the rest stands. */
export async function applyFindings(all: Detected[], said: Said, context: ChatToolContext): Promise<void> {
  for (const [first, ...rest] of Map.groupBy(all, ({ goalId }) => goalId).values()) {
    if (first) await applyFinding(merged([first, ...rest]), said, context);
  }
}
