import { messagesOf } from '../chats/chats';
import { rankByRelevance } from '../search/rank';
import { atomically, type Database } from '../store/database';
import { InputError } from '../store/input-error';
import type { GoalMeta, GoalScan } from '../store/records/goal';
import { type Job, newJob } from '../store/records/job';
import type { Message } from '../store/records/message';
import { microDollarsFor } from '../usage/prices';
import { estimateTokens } from '../usage/tokens';
import { readGoal } from './state';

const CHATS_PER_SCAN = 10;
const MOST_SIDE_CHARACTERS = 6000;
const MOST_CHAT_CHARACTERS = 40_000;
/** The instructions and the goal, and a generous answer. */
const CALL_TOKENS = { input: 1800, output: 400 };

/** One exchange. `id` is the reply's. */
export interface PastTurn {
  id: string;
  at: number;
  user: string;
  adviser: string;
}

export interface PastChat {
  id: string;
  turns: PastTurn[];
}

const textOf = (turns: PastTurn[]): string =>
  turns.map(({ user, adviser }) => `${user}\n${adviser}`).join('\n');
const queryFor = (goal: GoalMeta): string => `${goal.title} ${goal.description}`;

/** The turns from before the goal. Of a long chat, those that bear on it most, in their own order. */
function pastTurns(goal: GoalMeta, messages: Message[]): PastTurn[] {
  const cut = (text: string): string => text.slice(0, MOST_SIDE_CHARACTERS);
  const turns = messages.flatMap((reply, index) => {
    const question = messages[index - 1];
    const isEarlier = reply.timestamp <= goal.createdAt && reply.id !== goal.source?.messageId;
    return reply.role === 'assistant' && question && isEarlier
      ? { id: reply.id, at: reply.timestamp, user: cut(question.content), adviser: cut(reply.content) }
      : [];
  });
  if (textOf(turns).length <= MOST_CHAT_CHARACTERS) return turns;
  let room = MOST_CHAT_CHARACTERS;
  const kept = rankByRelevance(turns, (turn) => textOf([turn]), queryFor(goal)).filter((turn) => {
    room -= textOf([turn]).length;
    return room >= 0;
  });
  return turns.filter((turn) => kept.includes(turn));
}

export async function readPastChat(db: Database, goal: GoalMeta, id: string): Promise<PastChat> {
  return { id, turns: pastTurns(goal, await messagesOf(db, id).toArray()) };
}

export async function readScan(db: Database, id: string): Promise<GoalScan> {
  const fresh = { id, readChatIds: [], queue: [], total: 0, found: 0, problem: null, setupProblem: null };
  return (await db.goalScans.get(id)) ?? fresh;
}

/** The best of the earlier chats that share words with the goal and that it has not read. */
export async function nextChats(db: Database, goal: GoalMeta): Promise<PastChat[]> {
  const read = new Set((await readScan(db, goal.id)).readChatIds);
  const chats = await db.chats.where('createdAt').belowOrEqual(goal.createdAt).toArray();
  const unread = await Promise.all(
    chats
      .filter(({ id }) => !read.has(id))
      .map(async ({ id, title }) => ({ ...(await readPastChat(db, goal, id)), title })),
  );
  const candidates = unread.filter(({ turns }) => turns.length > 0);
  const ranked = rankByRelevance(candidates, (chat) => `${chat.title} ${textOf(chat.turns)}`, queryFor(goal));
  return ranked.slice(0, CHATS_PER_SCAN);
}

export function scanMicroDollars(chats: PastChat[], model: string): number {
  return chats.reduce((sum, { turns }) => {
    const input = CALL_TOKENS.input + estimateTokens(textOf(turns));
    return sum + microDollarsFor(model, { ...CALL_TOKENS, input, cacheWrite: 0, cacheRead: 0, searches: 0 });
  }, 0);
}

export function jobOfGoal(db: Database, goalId: string): Promise<Job | undefined> {
  return db.jobs.filter((job) => job.goalId === goalId).first();
}

/** A goal has one job at a time, so a second click pays for nothing twice. */
export function queueGoalJob(db: Database, kind: 'goal-setup' | 'goal-scan', goalId: string): Promise<void> {
  return atomically(db, async () => {
    if (!(await jobOfGoal(db, goalId))) await db.jobs.add({ ...newJob(kind, ''), goalId });
  });
}

export function takesFindings(goal: GoalMeta): boolean {
  return goal.status === 'active' && goal.findingsOn;
}

export function startScan(db: Database, goalId: string, chatIds: string[]): Promise<void> {
  return atomically(db, async () => {
    const { goal } = await readGoal(db, goalId);
    if (!takesFindings(goal)) throw new InputError('Only an active goal with findings on can read chats.');
    const scan = await readScan(db, goalId);
    const queue = chatIds.filter((id) => !scan.readChatIds.includes(id));
    if (queue.length === 0 || (await jobOfGoal(db, goalId))) return;
    await db.goalScans.put({ ...scan, queue, total: queue.length, found: 0, problem: null });
    await queueGoalJob(db, 'goal-scan', goalId);
  });
}

export async function stopGoalJob(db: Database, goalId: string): Promise<void> {
  await db.jobs.filter((job) => job.goalId === goalId).delete();
}
