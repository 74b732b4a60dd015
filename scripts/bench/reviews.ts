import 'fake-indexeddb/auto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { addDays, localDate } from '../../lib/finance/dates';
import { median } from '../../lib/finance/median';
import { importStatement } from '../../lib/ledger/import/commit';
import { statementOf } from '../../lib/ledger/statement-of';
import { outcomeOf, stateOf } from '../../lib/reviews/progress';
import { type Database, openDatabase } from '../../lib/store/database';
import { type Review, reviewSchema } from '../../lib/store/records/review';
import { startFakeAnthropic } from '../../tests/fake-anthropic';
import { BUILD, chromiumArgs, chromiumPath, extensionIdOf } from '../../tests/support/chromium';
import { copyIn } from '../../tests/support/copy-in';

const DELAY_MS = 2000;
const RUNS = 3;
const TARGET = 1.3;
const SIZES = [10_000, 100_000];
const ACCOUNTS = 5;
const DAYS = 3650;

/** Every analyst does the same work: a year of the ledger, then net worth and a sum, then its report. */
const ROUNDS = [
  [{ name: 'query_transactions', input: { from: addDays(localDate(), -365), groupBy: ['category'] } }],
  [
    { name: 'read_finances', input: { section: 'net_worth' } },
    { name: 'calculate', input: { expression: '150 * 12' } },
  ],
];

async function householdOf(rows: number): Promise<Database> {
  const db = openDatabase(`bench-${rows}`);
  for (let account = 0; account < ACCOUNTS; account++) {
    const transactions = Array.from({ length: rows / ACCOUNTS }, (_, index) => ({
      date: addDays(localDate(), -(index % DAYS)),
      amount: `-${(index % 97) + 1}.${account}5`,
      description: `SAMPLE SHOP ${String.fromCharCode(65 + (index % 26))}`,
    }));
    const closing = { date: localDate(), amount: '1000.00' };
    const statement = statementOf({
      number: `${1111 * (account + 1)}`,
      currency: 'USD',
      transactions,
      closing,
    });
    await importStatement(db, statement, { name: 'sample.csv' });
  }
  return db;
}

const READ_REVIEWS = `(async () => {
  const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const db = await done(indexedDB.open('neocash'));
  const all = await done(db.transaction('reviews').objectStore('reviews').index('createdAt').getAll());
  db.close();
  return all.at(-1);
})()`;

/** Starts a review from the panel, and returns its record once it has ended. */
async function runReview(page: Page, kind: string): Promise<Review & { ms: number }> {
  await page.getByRole('button', { name: 'New review' }).click();
  await page.getByRole('radio', { name: kind }).check();
  await page.getByRole('button', { name: 'Start review' }).click();
  await page.getByRole('article', { name: 'Report' }).waitFor({ timeout: 120_000 });
  await page.getByRole('button', { name: 'Back to the list' }).click();
  const review = reviewSchema.parse(await page.evaluate(READ_REVIEWS));
  if (outcomeOf(review) !== 'done') throw new Error(`The ${kind} did not finish.`);
  return { ...review, ms: (review.endedAt ?? 0) - review.createdAt };
}

function snapshotMs({ events }: Review): number {
  const [heartbeat, started] = events;
  return (started?.at ?? 0) - (heartbeat?.at ?? 0);
}

async function measure(page: Page, rows: number): Promise<void> {
  const times: Record<'alone' | 'lead' | 'whole' | 'snapshot', number[]> = {
    alone: [],
    lead: [],
    whole: [],
    snapshot: [],
  };
  for (let run = 0; run < RUNS; run++) {
    times.alone.push((await runReview(page, 'Budget review')).ms);
    const check = await runReview(page, 'Health check');
    const lead = stateOf(check, 'orchestrator');
    times.lead.push(lead.is === 'done' ? lead.durationMs : Number.NaN);
    times.whole.push(check.ms);
    times.snapshot.push(snapshotMs(check));
  }
  const [alone, lead, whole] = [median(times.alone), median(times.lead), median(times.whole)];
  const ratio = whole / (alone + lead);
  console.log(
    `Reviews, ${rows} transactions: health check ${whole} ms, one analyst ${alone} ms, orchestrator ${lead} ms:`,
    `${ratio.toFixed(2)} times (${ratio <= TARGET ? 'within' : 'MISSES'} ${TARGET}).`,
    `Snapshot and key figures ${median(times.snapshot)} ms. Medians of ${RUNS}.`,
  );
}

for (const rows of SIZES) {
  const household = await householdOf(rows);
  const fake = await startFakeAnthropic();
  fake.onChat(({ messages }) => {
    if (JSON.stringify(messages).includes('"is_error"')) throw new Error('A tool call failed.');
    const tools = ROUNDS[messages.filter(({ role }) => role === 'assistant').length];
    return { ...(tools ? { tools } : { text: 'A sample report.' }), delayMs: DELAY_MS };
  });
  fake.onStructured(() => ({ delayMs: DELAY_MS }));
  const profile = await mkdtemp(join(tmpdir(), 'neocash-bench-'));
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: chromiumPath(),
    args: chromiumArgs(BUILD),
  });
  try {
    if (!context.serviceWorkers()[0]) await context.waitForEvent('serviceworker');
    const page = await context.newPage();
    await page.goto(`chrome-extension://${extensionIdOf(BUILD)}/sidepanel.html`);
    await page.getByText('Advanced', { exact: true }).click();
    await page.getByLabel('API address', { exact: true }).fill(fake.url);
    await page.getByLabel('API key', { exact: true }).fill(fake.apiKey);
    await page.getByRole('button', { name: 'Connect', exact: true }).click();
    await page.getByLabel('Message', { exact: true }).waitFor();
    await copyIn(page, household);
    await page.getByRole('button', { name: 'Library', exact: true }).click();
    await page.getByRole('tab', { name: 'Reviews' }).click();
    await measure(page, rows);
  } finally {
    await context.close();
    await fake.close();
    await rm(profile, { recursive: true, force: true });
  }
}
