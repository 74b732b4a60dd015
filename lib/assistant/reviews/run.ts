import type { Claude } from '../../claude/client';
import { ClaudeError, problemOf } from '../../claude/errors';
import { spentOn } from '../../reviews/cost';
import { agentState } from '../../reviews/progress';
import { addEvents, requireReview } from '../../reviews/reviews';
import type { Database } from '../../store/database';
import type { Job } from '../../store/records/job';
import type { Agent } from '../../store/records/review';
import { isOverLimit } from '../../usage/spending';
import { whileOwed } from '../turn/turn';
import { retryTime, sleepUntil } from '../waiting';

/** A review being run. Its writes go through `whileOwed`, so that none lands after Cancel. */
export interface Run {
  db: Database;
  claude: Claude;
  job: Job;
  reviewId: string;
  cancelled: AbortSignal;
}

const CALL_TIMEOUT_MS = 180_000;

export async function shareOfCapSpent({ db, reviewId }: Run): Promise<number> {
  return (await spentOn(db, reviewId)).microDollars / (await requireReview(db, reviewId)).capMicroDollars;
}

/** Makes one paid call: within both limits and a time limit, and again after a passing failure. */
export async function paidCall<T>(
  run: Run,
  call: (signal: AbortSignal) => Promise<T>,
  onWait?: () => Promise<void>,
): Promise<T> {
  for (let before = 0; ; before++) {
    run.cancelled.throwIfAborted();
    if (await isOverLimit(run.db)) throw new ClaudeError({ kind: 'monthly-limit' });
    if ((await shareOfCapSpent(run)) >= 1) throw new ClaudeError({ kind: 'review-cap' });
    const timeLimit = AbortSignal.timeout(CALL_TIMEOUT_MS);
    try {
      return await call(AbortSignal.any([run.cancelled, timeLimit]));
    } catch (error) {
      if (timeLimit.aborted) throw new ClaudeError({ kind: 'timeout' }, { cause: error });
      // Nobody is reading along, so a cut response can be asked for again unseen.
      const retryAt = retryTime(problemOf(error), before, ['connection-cut', 'offline']);
      if (retryAt === null || run.cancelled.aborted) throw error;
      await onWait?.();
      await sleepUntil(retryAt, run.cancelled);
    }
  }
}

/** Stores what a call brought. `agent` is given when that finishes its work. */
export function storeProgress(run: Run, body: () => Promise<unknown>, agent?: Agent): Promise<void> {
  const { db, job, reviewId } = run;
  return whileOwed(run, async () => {
    await body();
    // Only deaths with no progress between them count against the job.
    await db.jobs.update(job.id, { starts: 0 });
    const state = agent && agentState(await requireReview(db, reviewId), agent);
    if (!agent || state?.is !== 'working') return;
    const at = Date.now();
    const taskId = `${reviewId}/${agent}`;
    await addEvents(db, reviewId, {
      type: 'agent:completed',
      at,
      taskId,
      agentName: agent,
      durationMs: at - state.since,
    });
  });
}
