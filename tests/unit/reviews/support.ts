import { onTestFinished } from 'vitest';
import { createGoal } from '@/lib/goals/goals';
import { startReview } from '@/lib/reviews/reviews';
import { deleteSnapshot, listSnapshots } from '@/lib/reviews/snapshot';
import { updateSettings } from '@/lib/settings/settings';
import { BY_USER } from '@/lib/store/records/activity';
import { connectedHousehold } from '../../support/household';
import { scriptReview } from '../../support/reviews';

/** A connected household with one goal of $15,000. */
export async function reviewedHousehold() {
  const home = await connectedHousehold();
  const { db, fake, jobs } = home;
  await updateSettings(db, { currency: 'USD', country: 'US' });
  const goal = await createGoal(db, BY_USER, { title: 'Emergency fund', targetAmount: 1_500_000 });
  onTestFinished(async () => {
    for (const id of await listSnapshots(db)) await deleteSnapshot(db, id);
  });
  /** Runs a review to its end. */
  const review = async (task, scripts = {}, goalIds = []) => {
    scriptReview(fake, scripts);
    const id = await startReview(db, BY_USER, { task, goalIds });
    await jobs.drain();
    return db.reviews.get(id);
  };
  return Object.assign(home, { goal, review });
}

export const lastResult = (body) =>
  body.messages.at(-1).content.findLast((one) => one.type === 'tool_result').content;
