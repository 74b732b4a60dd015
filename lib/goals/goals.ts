import { removeMessages } from '../chats/edit';
import { newChat, sendMessage } from '../chats/send';
import { localDate } from '../finance/dates';
import type { Currency } from '../finance/money';
import { openConverter } from '../rates/converter';
import { atomically, type Database } from '../store/database';
import { InputError, validated } from '../store/input-error';
import { type Activity, BY_USER, type Origin } from '../store/records/activity';
import { type Chat, chatOptionsSchema } from '../store/records/chat';
import { newRecord } from '../store/records/common';
import { type GoalMeta, goalSchema } from '../store/records/goal';
import { write } from '../store/write';
import { defaultMetrics, defaultOpeningPrompt, guessCategory } from './categories';
import { planEdit } from './edit';
import type { GoalPlan } from './edit/plan';
import { queueGoalJob, stopGoalJob } from './scans';
import { readGoal, sourceOf } from './state';
import { CURRENT_AMOUNT } from './values';

export interface NewGoal
  extends Partial<
    Pick<GoalMeta, 'description' | 'category' | 'targetAmount' | 'targetDate' | 'expectedReturn' | 'currency'>
  > {
  title: string;
  /** As written: "2,500". */
  currentAmount?: string;
  accountIds?: string[];
  milestones?: string[];
}

/** That of the accounts it follows, or else the one that Money shows. */
export async function currencyOfGoal(db: Database, accountIds: string[] = []): Promise<Currency> {
  const [first] = await db.accounts.bulkGet(accountIds);
  return (first ?? (await openConverter(db))).currency;
}

/** Checks a new goal and works it out, storing nothing. */
export async function planGoal(db: Database, origin: Origin, input: NewGoal): Promise<GoalPlan> {
  const { title, description = '', targetAmount = null, targetDate = null } = input;
  const category = input.category ?? guessCategory(`${title} ${description}`);
  const given = (
    ['title', 'description', 'category', 'targetAmount', 'targetDate', 'expectedReturn'] as const
  ).filter((field) => input[field]);
  const goal = validated(goalSchema, {
    ...newRecord(),
    title,
    description,
    category,
    targetAmount,
    targetDate,
    expectedReturn: input.expectedReturn,
    currentAmount: null,
    currency: input.currency ?? (await currencyOfGoal(db, input.accountIds)),
    status: 'active',
    milestones: [],
    planStart: localDate(),
    accountIds: [],
    linkedAsOf: null,
    dashboardSchema: defaultMetrics(category),
    openingPrompt: defaultOpeningPrompt(title.trim()),
    findingsOn: true,
    // A category named in chat counts as chosen too, so that no later suggestion replaces it.
    setByUser: given.filter((field) => origin.actor === 'user' || field === 'category'),
    source: sourceOf(origin),
    targetSource: sourceOf(origin),
  });
  if (targetDate && targetDate < goal.planStart) throw new InputError('Choose a target date from today on.');
  const plan = await planEdit(
    db,
    origin,
    { goal, values: [], items: [], findings: [] },
    {
      accountIds: input.accountIds,
      milestones: { add: input.milestones },
      values: input.currentAmount ? [{ metricId: CURRENT_AMOUNT, value: input.currentAmount }] : [],
    },
  );
  if (plan.refused.length > 0) throw new InputError(plan.refused.join(' '));
  return plan;
}

/**
 * The goal is whole at once, with its category's own metrics.
 * `withClaude` then queues the job that tailors it and reads the earlier chats.
 */
export function createGoal(
  db: Database,
  origin: Origin,
  input: NewGoal,
  { withClaude = false } = {},
): Promise<GoalMeta> {
  return atomically(db, async () => {
    const { goal, values } = (await planGoal(db, origin, input)).state;
    await write(db, origin, 'Created a goal', async (change) => {
      change.subject = goal.title;
      await change.add('goals', goal);
      for (const value of values) await change.add('goalValues', value);
    });
    if (withClaude) await queueGoalJob(db, 'goal-setup', goal.id);
    return goal;
  });
}

export function threadOf(db: Database, goalId: string): Promise<Chat | undefined> {
  return db.chats.filter((chat) => chat.goalId === goalId).first();
}

/** Sends `text` in the goal's thread, which is made when it is first needed. Returns the chat's id. */
export function sendToThread(db: Database, goalId: string, text: string): Promise<string> {
  return atomically(db, async () => {
    const { goal } = await readGoal(db, goalId);
    const existing = await threadOf(db, goalId);
    const chat = existing ?? newChat(goal.title, chatOptionsSchema.parse({}));
    if (!existing) await db.chats.add({ ...chat, goalId, titledBy: 'user' });
    return sendMessage(db, chat.id, text);
  });
}

/** Its thread goes with it. Its values, items and findings follow when the time for Undo is over. */
export function deleteGoal(db: Database, id: string): Promise<Activity | null> {
  return write(db, BY_USER, 'Deleted a goal', async (change) => {
    change.subject = (await readGoal(db, id)).goal.title;
    const thread = await threadOf(db, id);
    if (thread) {
      await removeMessages(db, change, thread.id, 0);
      await change.remove('chats', thread.id);
    }
    await stopGoalJob(db, id);
    await change.remove('goals', id);
  });
}

/** Looking is no change to the user's records, so it is not logged. */
export async function markFindingsSeen(db: Database, ids: string[]): Promise<void> {
  await db.findings.where('id').anyOf(ids).modify({ seen: true });
}
