import { expect, it, onTestFinished } from 'vitest';
import { watchSignals } from '@/lib/assistant/signals/service';
import { readEvidence } from '@/lib/figures/evidence';
import { figuresIn } from '@/lib/figures/figures';
import { tracerFor } from '@/lib/figures/gather';
import { localDate } from '@/lib/finance/dates';
import { defaultMetrics, defaultOpeningPrompt } from '@/lib/goals/categories';
import { createGoal } from '@/lib/goals/goals';
import { readScan } from '@/lib/goals/scans';
import { readGoal } from '@/lib/goals/state';
import { basisOf, readOverview } from '@/lib/reviews/overview';
import { outcomeOf } from '@/lib/reviews/progress';
import { startReview } from '@/lib/reviews/reviews';
import { deleteSnapshot } from '@/lib/reviews/snapshot';
import { fillSample } from '@/lib/sample/sample';
import { updateSettings } from '@/lib/settings/settings';
import { configure } from '@/lib/signals/configuration';
import { kindOf } from '@/lib/signals/kinds';
import { addSignals } from '@/lib/signals/signals';
import { BY_USER } from '@/lib/store/records/activity';
import { liveHousehold } from './household';

const SLOW = { timeout: 900_000 };

async function dollarHousehold() {
  const home = await liveHousehold();
  await updateSettings(home.db, { country: 'US', currency: 'USD' });
  return home;
}

it('tailors a new goal, and finds what an earlier chat said of it', SLOW, async () => {
  const home = await dollarHousehold();
  await home.answer('I have saved $4,300 so far for our honeymoon and ceremony. Change nothing yet.');
  // Its words give no category away, so the one that it gets is Claude's.
  const title = 'Our ceremony and honeymoon';
  const { id, category } = await createGoal(home.db, BY_USER, { title }, { withClaude: true });
  await home.jobs.drain();
  const { goal, findings } = await readGoal(home.db, id);
  expect(await readScan(home.db, id)).toMatchObject({ setupProblem: null, problem: null, queue: [] });
  expect([category, goal.category]).toEqual(['budgeting', 'life-events']);
  expect(goal.openingPrompt).not.toBe(defaultOpeningPrompt(title));
  expect(figuresIn(goal.openingPrompt)).toEqual([]);
  expect(goal.dashboardSchema.length).toBeGreaterThanOrEqual(3);
  expect(goal.dashboardSchema).not.toEqual(defaultMetrics(goal.category));
  expect([goal.currentAmount, findings.map(({ source }) => source.chatId)]).toEqual([430_000, [home.chatId]]);
});

it('adds a sum that a chat mentions to its goal once, and no what-if', SLOW, async () => {
  const home = await dollarHousehold();
  const { id } = await createGoal(home.db, BY_USER, { title: 'Emergency fund', targetAmount: 1_500_000 });
  const saved = async () => (await home.db.goals.get(id)).currentAmount;
  await home.answer('What if I put $900 into my emergency fund one day?');
  expect(await saved()).toBeNull();
  await home.answer('I just put my $5,000 bonus into my emergency fund. It was empty before.');
  expect(await saved()).toBe(500_000);
});

it.each([
  ['The euro has been introduced as a currency, at any time in the past', 'Yes', 1],
  ['The United States adopts the euro as its currency', 'Not yet', 0],
])('answers the signal “%s” from the web with %s', SLOW, async (condition, value, alerts) => {
  const { db } = await dollarHousehold();
  const configuration = await configure(db, kindOf({ kind: 'question' }), { condition });
  await addSignals(db, BY_USER, [{ configuration }]);
  await watchSignals(db).check('scheduled');
  const [{ reading, problem }] = await db.signalChecks.toArray();
  expect([problem, reading?.value, reading?.asOf]).toEqual([null, value, localDate()]);
  expect(reading.pages).not.toEqual([]);
  expect(await db.alerts.count()).toBe(alerts);
});

it(
  'reviews the sample household within its cap, with traced figures, and changes nothing',
  SLOW,
  async () => {
    const { db, jobs } = await dollarHousehold();
    await fillSample(db);
    const id = await startReview(db, BY_USER, { task: 'financial_health_check' });
    onTestFinished(() => deleteSnapshot(db, id));
    await jobs.drain();
    const overview = await readOverview(db, id);
    const { review, transcripts, spent } = overview;
    expect(review.events.filter(({ type }) => type === 'agent:error')).toEqual([]);
    expect([outcomeOf(review), transcripts.length]).toEqual(['done', 4]);
    expect(review.conclusion.steps.length).toBeGreaterThanOrEqual(3);
    expect(spent.microDollars).toBeLessThan(review.capMicroDollars);
    expect((await db.activity.toArray()).map(({ action }) => action)).toEqual(['Started a review']);

    const tracer = await tracerFor(await readEvidence(db, basisOf(overview, transcripts)));
    const figures = transcripts.flatMap(({ report }) => figuresIn(report));
    const traced = figures.filter((figure) => tracer.trace(figure)).length;
    console.log(
      `Traced ${traced} of ${figures.length} amounts. Likely cost: $${review.likelyMicroDollars / 1e6}`,
    );
    expect(traced).toBeGreaterThan(figures.length / 2);
  },
);
