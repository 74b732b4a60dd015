import { browser } from 'wxt/browser';
import type { Destination } from '../platform/destination';
import { notify } from '../platform/notifications';
import { atomically, type Database } from '../store/database';
import type { Review } from '../store/records/review';
import { agentsThatAre } from './progress';
import { closeReview, runningReview } from './reviews';
import { readSchedule, startDueReview } from './schedule';
import { deleteSnapshot, followDeletions, listSnapshots, openSnapshot } from './snapshot';

const ALARM = 'reviews';
const ALARM_MINUTES = 60;
/** How long an unfinished analyst can be retried on the data that the others read. */
const KEPT_FOR_RETRY_MS = 24 * 60 * 60 * 1000;

export function destinationOf(id?: string): Destination {
  return { place: 'library', section: 'reviews', id };
}

function needsSnapshot(review: Review | undefined): boolean {
  if (!review) return false;
  if (review.endedAt === null) return true;
  const unfinished = agentsThatAre(review, 'failed', 'cancelled').filter((agent) => agent !== 'orchestrator');
  return unfinished.length > 0 && Date.now() < review.endedAt + KEPT_FOR_RETRY_MS;
}

/** Deletes the snapshots that nobody needs, and carries deletions into the rest. Returns how many are left. */
async function tidySnapshots(db: Database): Promise<number> {
  let kept = 0;
  for (const id of await listSnapshots(db)) {
    if (!needsSnapshot(await db.reviews.get(id))) {
      await deleteSnapshot(db, id);
      continue;
    }
    kept++;
    const snapshot = openSnapshot(db, id);
    await followDeletions(db, snapshot).finally(() => snapshot.close());
  }
  return kept;
}

async function reviewJobs(db: Database): Promise<string> {
  return (await db.jobs.toArray()).flatMap(({ reviewId }) => reviewId ?? []).join();
}

/** Undo and a restored backup can part a running review from its job. */
async function matchJobs(db: Database): Promise<void> {
  if ((await reviewJobs(db)) === ((await runningReview(db))?.id ?? '')) return;
  await atomically(db, async () => {
    const owed = (await db.jobs.toArray()).flatMap(({ reviewId }) => reviewId ?? []);
    const running = await db.reviews.filter(({ endedAt }) => endedAt === null).primaryKeys();
    for (const id of [...owed, ...running].filter((one) => owed.includes(one) !== running.includes(one)))
      await closeReview(db, id, { kind: 'interrupted' });
  });
}

/** What the worker owes reviews each time it wakes. True when that has started or ended a review's job. */
export async function tendReviews(db: Database): Promise<boolean> {
  const before = await reviewJobs(db);
  await matchJobs(db);
  const skipped = await startDueReview(db);
  if (skipped)
    await notify({ title: 'Your monthly review did not start', message: skipped, to: destinationOf() });
  const isWaiting = (await tidySnapshots(db)) > 0 || (await readSchedule(db)) !== null;
  if (!isWaiting) await browser.alarms.clear(ALARM);
  else if (!(await browser.alarms.get(ALARM)))
    await browser.alarms.create(ALARM, { periodInMinutes: ALARM_MINUTES });
  return before !== (await reviewJobs(db));
}
