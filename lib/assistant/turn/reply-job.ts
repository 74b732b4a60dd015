import { unansweredCalls } from '../../chats/blocks';
import { requireChat } from '../../chats/chats';
import { closeReply, getReply } from '../../chats/replies';
import { withModel } from '../../claude/catalog';
import { openClaude } from '../../claude/client';
import { ClaudeError, problemOf } from '../../claude/errors';
import { type Catalog, type Model, readCatalog } from '../../claude/models';
import { readSettings } from '../../settings/settings';
import { atomically, consistently, type Database } from '../../store/database';
import type { Job } from '../../store/records/job';
import type { ProblemKind } from '../../store/records/problem';
import { isOverLimit } from '../../usage/spending';
import { readMask } from '../masking';
import { LiveTextWriter } from './live-text';
import { cutWindow, type Question, questionOf, readQuestion, routed } from './prepare';
import { recover } from './recovery';
import { finishReply, runRound } from './round';
import { runToolCall } from './tool-calls';
import { type StoredTurn, stateOf, type Turn, whileOwed } from './turn';

const MOST_ROUNDS = 12;
/** A job that keeps dying must not keep spending. */
const MOST_STARTS = 3;

async function answerOpenCalls(turn: Turn): Promise<number> {
  const { db, ids } = turn;
  const rounds = (await getReply(db, ids.messageId))?.rounds ?? [];
  const mask = await readMask(db);
  for (const call of rounds.slice(-1).flatMap(unansweredCalls)) {
    await runToolCall(call, { db, origin: { actor: 'assistant', ...ids }, mask });
  }
  return rounds.length;
}

async function roundWithRecovery(turn: Turn, model: Model, ask: () => Promise<Question>): Promise<boolean> {
  const met: ProblemKind[] = [];
  for (;;) {
    const stamped = await routed(turn, await ask());
    const state = (await cutWindow(turn, stamped, model, false)) ?? stamped;
    const live = new LiveTextWriter(turn.db, turn.job, state.reply.rounds.length);
    try {
      return await runRound(turn, state, model, live);
    } catch (error) {
      const problem = problemOf(error);
      const before = met.filter((kind) => kind === problem.kind).length;
      // Words that the user has begun to read are never swapped for others without their say.
      if (live.hasText || !(await recover(turn, problem, model, before))) throw error;
      met.push(problem.kind);
    }
  }
}

interface Opening {
  turn: StoredTurn;
  catalog: Catalog;
  wanted: Array<string | null>;
  overLimit: boolean;
  /** Null when the reply goes on from stored rounds, whose tool calls come first. */
  question: Question | null;
}

/** All that the first request needs, in one transaction: the user waits, and any write between two would hold it up. */
function readOpening(db: Database, job: Job): Promise<Opening | null> {
  return consistently(db, async () => {
    const [reply, live, settings, catalog, overLimit] = await Promise.all([
      getReply(db, job.messageId),
      db.liveText.get(job.messageId),
      readSettings(db),
      readCatalog(db),
      !job.overLimit && isOverLimit(db),
    ]);
    if (reply?.status !== 'running') return null;
    if (job.starts > MOST_STARTS || live?.text.trim()) throw new ClaudeError({ kind: 'interrupted' });
    const chat = await requireChat(db, reply.chatId);
    const { options } = chat;
    const turn = { db, job, options, ids: { chatId: reply.chatId, messageId: reply.id } };
    const question =
      reply.rounds.length === 0 ? await questionOf(turn, await stateOf(turn, chat, settings)) : null;
    return { turn, catalog, wanted: [options.model, settings.chatModel], overLimit, question };
  });
}

async function writeReply(db: Database, job: Job, cancelled: AbortSignal): Promise<void> {
  const [opening, claude] = await Promise.all([readOpening(db, job), openClaude(db)]);
  if (!opening) return;
  if (opening.overLimit) throw new ClaudeError({ kind: 'monthly-limit' });
  const turn: Turn = { ...opening.turn, claude, cancelled };
  let { question } = opening;
  let catalog: Catalog | undefined = opening.catalog;
  const ask = async (): Promise<Question> => {
    const next = question ?? (await readQuestion(turn));
    question = null;
    return next;
  };
  const round = (model: Model): Promise<boolean> => roundWithRecovery(turn, model, ask);
  let rounds = question ? 0 : await answerOpenCalls(turn);
  while (rounds < MOST_ROUNDS) {
    if (await withModel(claude, 'chat', opening.wanted, round, catalog)) return;
    catalog = undefined;
    rounds = await answerOpenCalls(turn);
    if (!job.overLimit && (await isOverLimit(db))) throw new ClaudeError({ kind: 'monthly-limit' });
  }
  await whileOwed(turn, () => finishReply(turn, { kind: 'round-cap' }));
}

/** Writes a reply from wherever its stored rounds end. However it goes, the reply is closed with a reason. */
export async function runReplyJob(db: Database, job: Job, cancelled: AbortSignal): Promise<void> {
  try {
    await writeReply(db, job, cancelled);
  } catch (error) {
    await atomically(db, async () => {
      // Without its job the user has stopped or deleted the reply, and the error only follows from that.
      if (await db.jobs.get(job.id)) await closeReply(db, job.messageId, 'failed', problemOf(error));
    });
  }
}
