/**
 * Runs a review. Invariants:
 * 1. Whatever was paid for is stored before the next call, and is never asked for again.
 * 2. An agent's failure is its own: the others go on, and the orchestrator works with what there is.
 * 3. Nothing here writes to the household's records. Only accept.ts does, on the user's click.
 * 4. However it goes, the review is closed, and no agent is left at work.
 */
import { openClaude } from '../../claude/client';
import { ClaudeError, problemOf } from '../../claude/errors';
import { notify } from '../../platform/notifications';
import { keyFigures } from '../../reviews/key-figures';
import { agentState, agentsThatAre, outcomeOf } from '../../reviews/progress';
import { addEvents, closeReview, errorEvent, requireReview } from '../../reviews/reviews';
import { followDeletions, isTaken, openSnapshot, takeSnapshot } from '../../reviews/snapshot';
import { AGENTS, agentsOf, TASKS } from '../../reviews/tasks';
import { destinationOf, tendReviews } from '../../reviews/upkeep';
import { atomically, type Database } from '../../store/database';
import type { Job } from '../../store/records/job';
import type { Problem } from '../../store/records/problem';
import type { Agent, Review } from '../../store/records/review';
import { whileOwed } from '../turn/turn';
import { runAnalyst } from './analyst';
import { runOrchestrator } from './orchestrator';
import type { Run } from './run';

/** A job that keeps dying must not keep spending. */
const MOST_STARTS = 4;

async function runAgent(
  run: Run,
  { id, task }: Review,
  agentName: Agent,
  work: () => Promise<void>,
): Promise<void> {
  const { db } = run;
  try {
    await whileOwed(run, async () => {
      const { description } = AGENTS[agentName];
      const started = { at: Date.now(), task_id: `${id}/${agentName}`, total: agentsOf(task).length };
      await addEvents(db, id, { type: 'agent:started', agentName, description, ...started });
    });
    await work();
  } catch (error) {
    await atomically(db, async () => {
      if (await db.jobs.get(run.job.id)) await addEvents(db, id, errorEvent(agentName, problemOf(error)));
    });
  }
}

async function prepareSnapshot(run: Run, review: Review, snapshot: Database): Promise<void> {
  const { db } = run;
  const isNew = !(await isTaken(snapshot));
  await (isNew ? takeSnapshot(db, snapshot) : followDeletions(db, snapshot));
  if (!isNew && review.snapshotsAt.length > 0) return;
  const figures = review.snapshotsAt.length > 0 ? review.figures : await keyFigures(snapshot);
  const snapshotsAt = [...review.snapshotsAt, Date.now()];
  await whileOwed(run, async () => await db.reviews.update(review.id, { figures, snapshotsAt }));
}

async function runAnalysts(run: Run, review: Review): Promise<void> {
  const analysts = agentsThatAre(review, 'waiting', 'working').filter((agent) => agent !== 'orchestrator');
  if (analysts.length === 0) return;
  const snapshot = openSnapshot(run.db, review.id);
  try {
    await prepareSnapshot(run, review, snapshot);
    const ends = await Promise.allSettled(
      analysts.map((analyst) => runAgent(run, review, analyst, () => runAnalyst(run, snapshot, analyst))),
    );
    for (const end of ends) if (end.status === 'rejected') throw end.reason;
  } finally {
    snapshot.close();
  }
}

/** Returns why the orchestrator had nothing to weigh, if so. */
async function work(
  db: Database,
  job: Job,
  reviewId: string,
  cancelled: AbortSignal,
): Promise<Problem | null> {
  if (job.starts > MOST_STARTS) throw new ClaudeError({ kind: 'interrupted' });
  const run: Run = { db, claude: await openClaude(db), job, reviewId, cancelled };
  await whileOwed(
    run,
    async () => await addEvents(db, reviewId, { type: 'agent:heartbeat', at: Date.now() }),
  );
  await runAnalysts(run, await requireReview(db, reviewId));
  const review = await requireReview(db, reviewId);
  if (!agentsThatAre(review, 'waiting', 'working').includes('orchestrator')) return null;
  if (agentsThatAre(review, 'done').length === 0) {
    const states = TASKS[review.task].analysts.map((analyst) => agentState(review, analyst));
    return states.find((state) => state.is === 'failed')?.problem ?? null;
  }
  await runAgent(run, review, 'orchestrator', () => runOrchestrator(run));
  return null;
}

function announce(review: Review): Promise<void> {
  const name = TASKS[review.task].name.toLowerCase();
  const outcome = outcomeOf(review);
  const [title, message] =
    outcome === 'done'
      ? [`Your ${name} is ready`, 'Open it to read the report.']
      : outcome === 'partial'
        ? [
            `Your ${name} is partly ready`,
            'Some of it did not finish. Open it to read the rest, or to retry.',
          ]
        : [`Your ${name} did not finish`, 'Open it to see why, and to retry.'];
  return notify({ title, message, to: destinationOf(review.id) });
}

export async function runReviewJob(db: Database, job: Job, cancelled: AbortSignal): Promise<void> {
  const { reviewId = '' } = job;
  const problem = await work(db, job, reviewId, cancelled).catch(problemOf);
  const ended = await atomically(db, async () => {
    // Without its job the user has cancelled, and may already have started it again.
    if (!(await db.jobs.get(job.id))) return undefined;
    await closeReview(db, reviewId, problem);
    return await db.reviews.get(reviewId);
  });
  if (ended) await announce(ended);
  await tendReviews(db);
}
