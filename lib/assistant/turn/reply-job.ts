import { unansweredCalls } from '../../chats/blocks';
import { requireChat } from '../../chats/chats';
import { closeReply, getReply } from '../../chats/replies';
import { withModel } from '../../claude/catalog';
import { openClaude } from '../../claude/client';
import { ClaudeError, problemOf } from '../../claude/errors';
import type { Model } from '../../claude/models';
import { readSettings } from '../../settings/settings';
import { atomically, type Database } from '../../store/database';
import type { Job } from '../../store/records/job';
import type { ProblemKind } from '../../store/records/problem';
import { isOverLimit } from '../../usage/spending';
import { maskFor } from '../masking';
import { LiveTextWriter } from './live-text';
import { cutWindow, prepare } from './prepare';
import { recover } from './recovery';
import { finishReply, runRound } from './round';
import { runToolCall } from './tool-calls';
import { type Turn, whileOwed } from './turn';

const MOST_ROUNDS = 12;
/** A job that keeps dying must not keep spending. */
const MOST_STARTS = 3;

async function answerOpenCalls(turn: Turn): Promise<number> {
  const { db, ids } = turn;
  const rounds = (await getReply(db, ids.messageId))?.rounds ?? [];
  const mask = maskFor(await readSettings(db));
  for (const call of rounds.slice(-1).flatMap(unansweredCalls)) {
    await runToolCall(call, { db, origin: { actor: 'assistant', ...ids }, mask });
  }
  return rounds.length;
}

async function roundWithRecovery(turn: Turn, model: Model): Promise<boolean> {
  const met: ProblemKind[] = [];
  for (;;) {
    const prepared = await prepare(turn);
    const state = (await cutWindow(turn, prepared, model, false)) ?? prepared;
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

async function writeReply(db: Database, job: Job, cancelled: AbortSignal): Promise<void> {
  // Together, since the user waits for each read.
  const [reply, live, settings, overLimit] = await Promise.all([
    getReply(db, job.messageId),
    db.liveText.get(job.messageId),
    readSettings(db),
    !job.overLimit && isOverLimit(db),
  ]);
  if (reply?.status !== 'running') return;
  if (job.starts > MOST_STARTS || live?.text.trim()) throw new ClaudeError({ kind: 'interrupted' });
  const [claude, { options }] = await Promise.all([openClaude(db), requireChat(db, reply.chatId)]);
  if (overLimit) throw new ClaudeError({ kind: 'monthly-limit' });
  const turn: Turn = {
    db,
    claude,
    job,
    options,
    cancelled,
    ids: { chatId: reply.chatId, messageId: reply.id },
  };
  const wanted = [options.model, settings.chatModel];
  let rounds = reply.rounds.length > 0 ? await answerOpenCalls(turn) : 0;
  while (rounds < MOST_ROUNDS) {
    if (await withModel(claude, 'chat', wanted, (model) => roundWithRecovery(turn, model))) return;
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
