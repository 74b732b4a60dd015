import type { Page } from '@playwright/test';
import * as z from 'zod';
import { addDays, localDate } from '../../lib/finance/dates';
import { agentState, outcomeOf } from '../../lib/reviews/progress';
import { type Review, reviewSchema } from '../../lib/store/records/review';
import { check, count, type Figure, median, repeat, timeFigure } from './figure';
import { HOUSEHOLDS, type Household, inHousehold } from './household';
import type { Run } from './session';

const DELAY_MS = 2000;
const RUNS = 1;
const MOST_TIMES = 1.3;

/** Every analyst does the same work: a year of the ledger, then net worth and a sum, then its report. */
const ROUNDS = [
  [{ name: 'query_transactions', input: { from: addDays(localDate(), -365), groupBy: ['category'] } }],
  [
    { name: 'read_finances', input: { section: 'net_worth' } },
    { name: 'calculate', input: { expression: '150 * 12' } },
  ],
];

/** Starts a review from the panel, and returns its record once it has ended. */
async function runReview(panel: Page, kind: string): Promise<Review> {
  await panel.getByRole('button', { name: 'New review' }).click();
  await panel.getByRole('radio', { name: kind }).check();
  await panel.getByRole('button', { name: 'Start review' }).click();
  await panel.getByRole('article', { name: 'Report' }).waitFor();
  await panel.getByRole('button', { name: 'Back to the list' }).click();
  const stored = await panel.evaluate(async () => probe.result((await probe.store('reviews')).getAll()));
  const review = z
    .array(reviewSchema)
    .parse(stored)
    .reduce((a, b) => (b.createdAt > a.createdAt ? b : a));
  check(`How the ${kind} ended`, outcomeOf(review), 'done');
  return review;
}

const wholeMs = ({ createdAt, endedAt }: Review): number => Number(endedAt) - createdAt;
const snapshotMs = ({ events: [heartbeat, started] }: Review): number =>
  Number(started?.at) - Number(heartbeat?.at);

function orchestratorMs(review: Review): number {
  const state = agentState(review, 'orchestrator');
  return state.is === 'done' ? state.durationMs : Number.NaN;
}

async function timeReviews(panel: Page, household: Household): Promise<Figure[]> {
  await panel.getByRole('button', { name: 'Library', exact: true }).click();
  await panel.getByRole('tab', { name: 'Reviews' }).click();
  const runs = await repeat(RUNS, async () => ({
    alone: await runReview(panel, 'Budget review'),
    team: await runReview(panel, 'Health check'),
  }));
  const checks = runs.map(({ team }) => team);
  const whole = median(checks.map(wholeMs));
  const alone = median(runs.map((run) => wholeMs(run.alone)));
  const orchestrator = median(checks.map(orchestratorMs));
  const ratio = whole / (alone + orchestrator);
  return [
    {
      what: `Health check, ${household}: against one analyst plus the orchestrator`,
      measured: `${ratio.toFixed(2)} times (${count(whole)} ms against ${count(alone)} + ${count(orchestrator)} ms)`,
      target: { text: `${MOST_TIMES} times`, met: ratio <= MOST_TIMES },
    },
    timeFigure('… of which the snapshot and key figures', checks.map(snapshotMs)),
  ];
}

export async function measureReviews(run: Run): Promise<Figure[]> {
  const { fake } = run;
  fake.onChat(({ messages }) => {
    check('A tool call failed', JSON.stringify(messages).includes('"is_error"'), false);
    const tools = ROUNDS[messages.filter(({ role }) => role === 'assistant').length];
    return { ...(tools ? { tools } : { text: 'A sample report.' }), delayMs: DELAY_MS };
  });
  fake.onStructured(() => ({ delayMs: DELAY_MS }));
  try {
    const figures: Figure[] = [];
    for (const household of HOUSEHOLDS)
      figures.push(...(await inHousehold(run, household, ({ panel }) => timeReviews(panel, household))));
    return figures;
  } finally {
    fake.onChat(() => undefined);
    fake.onStructured(() => undefined);
  }
}
