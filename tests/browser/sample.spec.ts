import { attach, button, chipsOf, composer, lastReply } from '../support/panel';
import { databaseNames, storedRows } from '../support/stored';
import { expect, expectAccessible, test } from './fixtures';

test('the sample needs no key, fires one signal at the next alarm, and its tour ends at a first import', async ({
  app,
  fake,
}) => {
  const panel = await app.openPanel();
  await button(panel, 'Try sample data').click();
  await expect(composer(panel)).toBeVisible();
  await expect(lastReply(panel)).toContainText(/Example, not by Claude.*You spent \$[\d,.]+ in/);
  await expect(lastReply(panel).locator('.prose').getByRole('button')).toHaveCount(4);
  await expect(panel.getByLabel(/not computed/)).toHaveCount(0);
  await expectAccessible(panel);

  for (const place of ['Money', 'Goals', 'Signals']) {
    await button(panel, 'Next').click();
    await expect(panel.getByRole('heading', { level: 1 })).toHaveText(place);
  }
  const worker = await app.worker();
  await worker.evaluate(() =>
    chrome.alarms.create('signals', { when: Date.now() + 100, periodInMinutes: 30 }),
  );
  await expect(panel.getByText('Parkside Dental').first()).toBeVisible();
  await expect.poll(app.notifications).toHaveLength(1);
  await expect.poll(app.badge).toBe('1');

  await button(panel, 'Next').click();
  await button(panel, 'Import mine').click();
  await expect(panel.getByRole('complementary', { name: 'Sample' })).toHaveCount(0);
  await expect(panel.getByRole('button', { name: /Import a statement/ }).first()).toBeVisible();
  await expect.poll(() => databaseNames(panel)).toEqual(['neocash', 'neocash-key']);
  await expect.poll(app.notifications).toEqual([]);
  await expect.poll(app.badge).toBe('');
  for (const table of ['accounts', 'blocks', 'chats', 'memories', 'goals', 'signals'])
    expect(await storedRows(panel, table)).toEqual([]);
  expect(fake.requests).toEqual([]);
});

test('the sample goes in a click and can be tried again, and a real file never enters it', async ({
  app,
}) => {
  const panel = await app.openPanel();
  await button(panel, 'Try sample data').click();
  await button(panel, 'Skip tour').click();
  await expect(panel.getByRole('region', { name: 'Tour' })).toHaveCount(0);
  await button(panel, 'Remove sample').click();
  await button(panel, 'Try sample data').click();
  await expect(lastReply(panel)).toContainText('You spent');

  await attach(panel, 'mine.csv', 'Date,Description,Amount\n2026-03-25,Own shop,-4.50\n');
  await expect(panel.getByText('mine.csv is waiting')).toBeVisible();
  expect(await storedRows(panel, 'inbox', 'neocash-sample')).toEqual([]);
  await button(panel, 'Leave the sample and use it').click();
  await expect(chipsOf(panel)).toContainText(/mine\.csv.*masked/);
  await expect.poll(() => databaseNames(panel)).toEqual(['neocash', 'neocash-key']);
});
