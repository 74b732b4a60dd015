import { daysAgo } from '../support/dates';
import { CHALLENGE_PAGE, euroRates, startFakeMarket } from '../support/market';
import {
  button,
  chatRequests,
  confirmImport,
  connectedPanel,
  lastReply,
  pickStatement,
  toastSaying,
  topDialog,
} from '../support/panel';
import { putRow, storedRows } from '../support/stored';
import { test as base, expect, expectAccessible } from './fixtures';

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  market: async ({}, use) => {
    const market = await startFakeMarket();
    await use(market);
    await market.close();
  },
});

/** Before anything is switched on, so that the real source is never asked. */
async function useMirror(panel, market) {
  await button(panel, 'Settings').click();
  await button(panel, 'Use a mirror').click();
  await topDialog(panel).getByLabel('Address').fill(market.url);
  await button(topDialog(panel), 'Save').click();
  await expect(panel.getByText(`through ${new URL(market.url).host}`)).toBeVisible();
}

async function startSignal(panel, kind: string) {
  await button(panel, 'Signals').click();
  await button(panel, 'New signal').click();
  await button(topDialog(panel), kind).click();
}

/** Ages the cache, stops the worker, and lets the alarm that the worker set ring early. Ends after its check. */
async function ringAlarm(app) {
  const page = await app.context.newPage();
  // A file of the extension has its storage and its APIs, and runs none of its code.
  await page.goto(`chrome-extension://${app.extensionId}/manifest.json`);
  const entry = (await storedRows(page, 'cache')).find(({ id }) => id === 'frankfurter/latest');
  await putRow(page, 'cache', { ...entry, expiresAt: Date.now() - 1 });
  await app.stopWorker();
  const rungAt = await page.evaluate(async () => {
    const { name, periodInMinutes } = await chrome.alarms.get('signals');
    const now = Date.now();
    await chrome.alarms.create(name, { when: now + 100, periodInMinutes });
    return now;
  });
  await expect.poll(async () => (await storedRows(page, 'signalChecks'))[0].at).toBeGreaterThan(rungAt);
  await expect
    .poll(async () => (await storedRows(page, 'alerts')).every(({ announced }) => announced))
    .toBe(true);
  await page.close();
}

test('with the panel closed and the worker stopped, an alarm notifies once, and a web page fires nothing', async ({
  app,
  market,
}) => {
  const euroAt = (USD) => market.answer('/v2/rates', { body: euroRates(daysAgo(1), { USD }) });
  let panel = await connectedPanel(app);
  await useMirror(panel, market);
  await expectAccessible(panel);
  euroAt(1.1);
  await startSignal(panel, 'An exchange rate');
  await expect(topDialog(panel)).toContainText('sees your IP address');
  expect(market.requests).toEqual([]);
  await button(panel, 'Switch on Frankfurter').click();
  await expect(topDialog(panel)).toContainText('Now $1.10');
  await topDialog(panel).getByLabel('Level').fill('1.15');
  await expectAccessible(panel);
  await button(panel, 'Watch').click();
  await expect(panel.getByText('All clear')).toBeVisible();
  await app.closePanel();

  euroAt(1.2);
  await ringAlarm(app);
  const [notification, ...others] = await app.notifications();
  expect([notification, others]).toEqual([expect.stringContaining('signals'), []]);
  await expect.poll(app.badge).toBe('1');
  await (await app.worker()).evaluate((id) => chrome.notifications.clear(id), notification);
  await ringAlarm(app);
  expect([await app.notifications(), market.requests.length]).toEqual([[], 3]);

  panel = await app.openPanel();
  await button(panel, 'Chat').click();
  await expect(button(panel, 'Signals')).toHaveAccessibleDescription(/^1\s+to look at$/);
  await (await app.worker()).evaluate((id) => chrome.notifications.onClicked.dispatch(id), notification);
  await expect(panel.getByRole('heading', { name: 'EUR to USD' })).toBeVisible();
  await expect(panel.getByText('One EUR is $1.20, above $1.15.')).toBeVisible();
  await expectAccessible(panel);
  euroAt(1.1);
  await button(panel, 'Check now').click();
  await expect(panel.getByText(/^Fired .* cleared /)).toBeVisible();
  await expect.poll(app.badge).toBe('');
  await app.closePanel();

  market.answer('/v2/rates', { body: CHALLENGE_PAGE });
  await ringAlarm(app);
  expect([await app.notifications(), await app.badge()]).toEqual([[], '']);
  panel = await app.openPanel();
  await button(panel, 'Signals').click();
  await expect(panel.getByText('Frankfurter answered with a web page instead of data.')).toBeVisible();
  await expect(panel.getByText('$1.10', { exact: true })).toBeVisible();
});

test('a first import offers a starter set, and the next import fires a signal that can be discussed', async ({
  app,
  fake,
}) => {
  const panel = await connectedPanel(app);
  const importRows = async (...rows) => {
    const lines = rows.map(
      ([days, payee, amount, balance]) => `${daysAgo(days)},${payee},${amount},${balance}`,
    );
    await pickStatement(panel, 'bank.csv', ['Date,Description,Amount,Balance', ...lines].join('\n'));
    await confirmImport(panel, rows.length);
  };
  await importRows(
    [12, 'SAMPLE CO PAYROLL', '9000.00', '9100.00'],
    [11, 'FERN GROCERY', '-60.00', '9040.00'],
    [10, 'FERN CAFE', '-5.00', '9035.00'],
  );
  await panel.getByRole('button', { name: /^Add \d signals$/ }).click();
  await button(panel, 'Signals').click();
  await expect(panel.getByText('All clear')).toBeVisible();
  await importRows([9, 'ZORB', '-45.00', '8990.00'], [8, 'ZORB', '-45.00', '8945.00']);
  await expect.poll(app.badge).toBe('1');

  await button(panel, 'Signals').click();
  await expect(panel.getByRole('list', { name: 'Alerts' })).toContainText('$45.00 was charged twice');
  await expectAccessible(panel);
  await button(panel, 'Discuss').click();
  await expect(lastReply(panel)).toHaveAttribute('aria-busy', 'false');
  expect(JSON.stringify(chatRequests(fake).at(-1).body.messages)).toMatch(/Zorb.*\$45\.00 was charged twice/);
  await button(panel, 'Signals').click();
  await button(panel, 'Got it').click();
  await expect.poll(async () => [await app.badge(), await app.notifications()]).toEqual(['', []]);
});

test('a signal in plain words shows its sources and cost, and can be edited, paused, deleted and brought back', async ({
  app,
  fake,
}) => {
  const panel = await connectedPanel(app);
  const results = [{ url: 'https://agency.example/limits', title: 'New limits' }];
  fake.reply({ search: { query: 'limit', results }, citations: true, text: 'It is $25,000.\nVERDICT: YES' });
  await startSignal(panel, 'Anything, in your own words');
  await button(panel, 'Watch').click();
  await expect(topDialog(panel).getByRole('alert')).toHaveText('Fill in “Tell me when”.');
  await topDialog(panel).getByLabel('Tell me when').fill('The new limit is out');
  await button(panel, 'Watch').click();
  await expect(panel.getByRole('link', { name: 'New limits (agency.example)' })).toBeVisible();
  await panel.getByRole('button', { name: /^The new limit is out/ }).click();
  await expect(panel.getByText('This month', { exact: true }).locator('..')).toContainText('≈$0.01');

  await button(panel, 'Edit signal').click();
  await topDialog(panel).getByLabel('Name').fill('Pension limit');
  await button(topDialog(panel), 'Save').click();
  await button(panel, 'Check now').click();
  await expect(panel.getByText(/^Claude is asked at most once a day/)).toBeVisible();
  await expect.poll(app.badge).toBe('1');
  await button(panel, 'Pause').click();
  await expect.poll(app.badge).toBe('');
  await button(panel, 'Delete').click();
  await expect(panel.getByText('Nothing is watched yet')).toBeVisible();
  await button(toastSaying(panel, 'Deleted a signal'), 'Undo').click();
  await expect(panel.getByRole('region', { name: 'Paused' })).toContainText('Pension limit');
  expect(chatRequests(fake)).toHaveLength(1);
});

test('net worth offers exchange rates, and converts once they are switched on', async ({ app, market }) => {
  market.answer('/v2/rates', { body: euroRates(daysAgo(1), { USD: 1.2, GBP: 0.8 }) });
  const panel = await connectedPanel(app);
  await useMirror(panel, market);
  await button(panel, 'Money').click();
  await panel.getByRole('tab', { name: 'Net worth' }).click();
  for (const [name, currency] of [
    ['Car', 'USD'],
    ['Flat', 'GBP'],
  ]) {
    await button(panel, 'Add an asset or debt').click();
    await topDialog(panel).getByLabel('Name').fill(name);
    await topDialog(panel).getByLabel('Currency').selectOption(currency);
    await topDialog(panel).locator('[inputmode=decimal]').fill('1000');
    await topDialog(panel).locator('[type=submit]').click();
    await expect(topDialog(panel)).toBeHidden();
  }
  await expect(panel.getByText('Not in the total: £1,000.00')).toBeVisible();
  await button(panel, 'Fetch exchange rates').click();
  await button(panel, 'Switch on Frankfurter').click();
  await expect(panel.getByText('$2,500.00').first()).toBeVisible();
  await expectAccessible(panel);
});
