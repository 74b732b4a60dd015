import { explain } from '../chats/problems';
import { atomically, type Database } from '../store/database';
import { InputError } from '../store/input-error';
import { type Activity, BY_USER, type Origin } from '../store/records/activity';
import { newRecord } from '../store/records/common';
import { newJob } from '../store/records/job';
import type { Problem } from '../store/records/problem';
import type { Agent, Review, ReviewEvent, ReviewTask } from '../store/records/review';
import { sameValue } from '../store/same-value';
import { write } from '../store/write';
import { isOverLimit } from '../usage/spending';
import { estimateCost, spentOn } from './cost';
import { agentsThatAre, isAbout, summaryOf } from './progress';
import { leadOf, readReports } from './report';
import { agentsOf, TASKS } from './tasks';

export interface ReviewRequest {
  task: ReviewTask;
  goalIds?: string[];
}

/** Newest first. */
export function listReviews(db: Database): Promise<Review[]> {
  return db.reviews.orderBy('createdAt').reverse().toArray();
}

export async function requireReview(db: Database, id: string): Promise<Review> {
  const review = await db.reviews.get(id);
  if (!review) throw new InputError('That review has been deleted.');
  return review;
}

export function runningReview(db: Database): Promise<Review | undefined> {
  return db.reviews.filter(({ endedAt }) => endedAt === null).first();
}

async function checkMayRun(db: Database): Promise<void> {
  if (await runningReview(db))
    throw new InputError('A review is already running. Wait for it, or cancel it.');
  if (await isOverLimit(db))
    throw new InputError('This month’s spending limit is reached. Raise it in Settings to run a review.');
}

/** Checks a request and works the review out, storing nothing. */
export async function planReview(db: Database, origin: Origin, request: ReviewRequest): Promise<Review> {
  const { task } = request;
  const goalIds = [...new Set(request.goalIds)].sort();
  if ((await db.goals.bulkGet(goalIds)).includes(undefined))
    throw new InputError('One of those goals does not exist.');
  if (task === 'cross_goal_report' && (goalIds.length || (await db.goals.count())) < 2)
    throw new InputError('A goals review compares goals, so it needs at least two.');
  await checkMayRun(db);
  const earlier = await listReviews(db);
  const previous = earlier.find(
    (one) => one.task === task && sameValue(one.goalIds, goalIds) && summaryOf(one),
  );
  return {
    ...newRecord(),
    ...(await estimateCost(db, agentsOf(task))),
    task,
    goalIds,
    startedBy: origin.actor === 'review' ? 'schedule' : origin.actor === 'assistant' ? 'assistant' : 'user',
    example: false,
    events: [],
    endedAt: null,
    snapshotsAt: [],
    previousId: previous?.id ?? null,
    figures: [],
    conclusion: null,
    chatIds: origin.chatId ? [origin.chatId] : [],
  };
}

/** Stores the review with the job that will run it. Returns its id. */
export function startReview(db: Database, origin: Origin, request: ReviewRequest): Promise<string> {
  return atomically(db, async () => {
    const review = await planReview(db, origin, request);
    await write(db, origin, 'Started a review', async (change) => {
      change.subject = TASKS[review.task].name;
      await change.add('reviews', review);
    });
    await db.jobs.add({ ...newJob('review', ''), reviewId: review.id });
    return review.id;
  });
}

export async function addEvents(db: Database, id: string, ...events: ReviewEvent[]): Promise<void> {
  await db.reviews.update(id, (review) => {
    review.events.push(...events);
  });
}

export function errorEvent(agentName: Agent, problem: Problem | null): ReviewEvent {
  const message = problem ? explain(problem.kind).title : 'Cancelled';
  return { type: 'agent:error', at: Date.now(), agentName, message, problem };
}

/** Ends a review with what it has. Agents still at work end with `problem`, or as cancelled when that is null. */
export function closeReview(db: Database, id: string, problem: Problem | null): Promise<void> {
  return atomically(db, async () => {
    await db.jobs.filter(({ reviewId }) => reviewId === id).delete();
    const review = await db.reviews.get(id);
    if (!review || review.endedAt !== null) return;
    const at = Date.now();
    const events = agentsThatAre(review, 'waiting', 'working').map((agent) => errorEvent(agent, problem));
    const [first] = await readReports(db, review);
    if (first) {
      const diffs = await db.reviewDiffs.where({ reviewId: id }).primaryKeys();
      const summary = review.conclusion?.summary || leadOf(first.text).lead;
      events.push({ type: 'agent:result', at, task: review.task, summary, diffs, changeCount: diffs.length });
      // The report is about to enter these chats, and its analysts read statements and documents.
      await db.chats.where('id').anyOf(review.chatIds).modify({ holdsOutsideText: true });
    }
    await db.reviews.update(id, { events: [...review.events, ...events], endedAt: at, updatedAt: at });
  });
}

export function cancelReview(db: Database, id: string): Promise<void> {
  return closeReview(db, id, null);
}

/** Takes unfinished agents up after their last whole round. The orchestrator then weighs everything again. */
export function retryAgents(db: Database, id: string, wanted: Agent[]): Promise<void> {
  return atomically(db, async () => {
    const review = await requireReview(db, id);
    await checkMayRun(db);
    const unfinished = agentsThatAre(review, 'failed', 'cancelled').filter((agent) => wanted.includes(agent));
    if (unfinished.length === 0) return;
    const agents = agentsOf(review.task).filter((one) => one === 'orchestrator' || unfinished.includes(one));
    await db.reviews.update(id, {
      endedAt: null,
      capMicroDollars:
        (await spentOn(db, id)).microDollars + (await estimateCost(db, agents)).capMicroDollars,
      events: review.events.filter(
        (event) => 'agentName' in event && !agents.some((agent) => isAbout(event, agent)),
      ),
    });
    await db.jobs.add({ ...newJob('review', ''), reviewId: id });
  });
}

/** Its transcripts and diffs follow when the time for Undo is over. What was accepted stays applied. */
export function deleteReview(db: Database, id: string): Promise<Activity | null> {
  return write(db, BY_USER, 'Deleted a review', async (change) => {
    change.subject = TASKS[(await requireReview(db, id)).task].name;
    await cancelReview(db, id);
    await change.remove('reviews', id);
  });
}
