import { CHALLENGE_PAGE, euroRates, startFakeMarket } from '../support/market';
import { button, chatRequests, connectedPanel, lastReply, storedRows } from '../support/panel';
import { test as base, expect, expectAccessible } from './fixtures';

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  market: async ({}, use) => {
    const market = await startFakeMarket();
    await use(market);
    await market.close();
  },
});

const daysAgo = (days: number) => new Date(Date.now() - days * 86_400_000).toLocaleDateString('sv');
const dialog = (panel) => panel.getByRole('dialog').last();
const inWorker = async (app, run) => (await app.worker()).evaluate(run);
const tray = (app) => inWorker(app, async () => Object.keys(await chrome.notifications.getAll()));
const badge = (app) => inWorker(app, () => chrome.action.getBadgeText({}));

/** Before anything is switched on, so that the real source is never asked. */
async function useMirror(panel, market) {
  await button(panel, 'Settings').click();
  await button(panel, 'Use a mirror').click();
  await dialog(panel).getByLabel('Address').fill(market.url);
  await button(dialog(panel), 'Save').click();
  await expect(panel.getByText(`through ${new URL(market.url).host}`)).toBeVisible();
}

async function startSignal(panel, kind: string) {
  await button(panel, 'Signals').click();
  await button(panel, 'New signal').click();
  await button(dialog(panel), kind).click();
}

/** Ages the cache, stops the worker, and lets the alarm that the worker set ring early. Ends after its check. */
async function ringAlarm(app) {
  const page = await app.context.newPage();
  // A file of the extension has its storage and its APIs, and runs none of its code.
  await page.goto(`chrome-extension://${app.extensionId}/manifest.json`);
  await page.evaluate(async () => {
    const opened = indexedDB.open('neocash');
    await new Promise((resolve) => opened.addEventListener('success', resolve));
    const transaction = opened.result.transaction('cache', 'readwrite');
    const cache = transaction.objectStore('cache');
    const entry = cache.get('frankfurter/latest');
    entry.onsuccess = () => cache.put({ ...entry.result, expiresAt: Date.now() - 1 });
    await new Promise((resolve) => transaction.addEventListener('complete', resolve));
    opened.result.close();
  });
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
  await expect(dialog(panel)).toContainText('sees your IP address');
  expect(market.requests).toEqual([]);
  await button(panel, 'Switch on Frankfurter').click();
  await expect(dialog(panel)).toContainText('Now $1.10');
  await dialog(panel).getByLabel('Level').fill('1.15');
  await expectAccessible(panel);
  await button(panel, 'Watch').click();
  await expect(panel.getByText('All clear')).toBeVisible();
  await app.closePanel();

  euroAt(1.2);
  await ringAlarm(app);
  const [notification, ...others] = await tray(app);
  expect([notification, others, await badge(app)]).toEqual([expect.stringContaining('signals'), [], '1']);
  await (await app.worker()).evaluate((id) => chrome.notifications.clear(id), notification);
  await ringAlarm(app);
  expect([await tray(app), market.requests.length]).toEqual([[], 3]);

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
  await expect.poll(() => badge(app)).toBe('');
  await app.closePanel();

  market.answer('/v2/rates', { body: CHALLENGE_PAGE });
  await ringAlarm(app);
  expect([await tray(app), await badge(app)]).toEqual([[], '']);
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
    const buffer = Buffer.from(['Date,Description,Amount,Balance', ...lines].join('\n'));
    await button(panel, 'Money').click();
    await expect(panel.getByRole('tab', { name: 'Overview' })).toBeVisible();
    await panel
      .locator('input[type=file]')
      .first()
      .setInputFiles({ name: 'bank.csv', mimeType: 'text/csv', buffer });
    await button(panel, `Import ${rows.length} transactions`).click();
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
  await expect.poll(() => badge(app)).toBe('1');

  await button(panel, 'Signals').click();
  await expect(panel.getByRole('list', { name: 'Alerts' })).toContainText('$45.00 was charged twice');
  await expectAccessible(panel);
  await button(panel, 'Discuss').click();
  await expect(lastReply(panel)).toHaveAttribute('aria-busy', 'false');
  expect(JSON.stringify(chatRequests(fake).at(-1).body.messages)).toMatch(/Zorb.*\$45\.00 was charged twice/);
  await button(panel, 'Signals').click();
  await button(panel, 'Got it').click();
  await expect.poll(async () => [await badge(app), await tray(app)]).toEqual(['', []]);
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
  await expect(dialog(panel).getByRole('alert')).toHaveText('Fill in “Tell me when”.');
  await dialog(panel).getByLabel('Tell me when').fill('The new limit is out');
  await button(panel, 'Watch').click();
  await expect(panel.getByRole('link', { name: 'New limits (agency.example)' })).toBeVisible();
  await panel.getByRole('button', { name: /^The new limit is out/ }).click();
  await expect(panel.getByText('This month', { exact: true }).locator('..')).toContainText('≈$0.01');

  await button(panel, 'Edit signal').click();
  await dialog(panel).getByLabel('Name').fill('Pension limit');
  await button(dialog(panel), 'Save').click();
  await button(panel, 'Check now').click();
  await expect(panel.getByText(/^Claude is asked at most once a day/)).toBeVisible();
  await button(panel, 'Pause').click();
  await expect.poll(() => badge(app)).toBe('');
  await button(panel, 'Delete').click();
  await expect(panel.getByText('Nothing is watched yet')).toBeVisible();
  await button(panel.getByText('Deleted a signal', { exact: true }).locator('..'), 'Undo').click();
  await expect(panel.getByRole('list', { name: 'Paused' })).toContainText('Pension limit');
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
    await dialog(panel).getByLabel('Name').fill(name);
    await dialog(panel).getByLabel('Currency').selectOption(currency);
    await dialog(panel).locator('[inputmode=decimal]').fill('1000');
    await dialog(panel).locator('[type=submit]').click();
    await expect(dialog(panel)).toBeHidden();
  }
  await expect(panel.getByText('Not in the total: £1,000.00')).toBeVisible();
  await button(panel, 'Fetch exchange rates').click();
  await button(panel, 'Switch on Frankfurter').click();
  await expect(panel.getByText('$2,500.00').first()).toBeVisible();
  await expectAccessible(panel);
});
