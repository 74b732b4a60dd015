import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { unpack } from '@/lib/store/packed-blocks';
import { testWithDownloads } from '../imitation-bank/fixtures';
import { App } from '../support/app';
import { BUILD } from '../support/chromium';
import {
  ask,
  attach,
  button,
  confirmImport,
  connectedPanel,
  downloaded,
  lastReply,
  pickStatement,
  send,
} from '../support/panel';
import { everyStore, jobsEnded, putRow, storedRows } from '../support/stored';
import { expect, expectAccessible, test } from './fixtures';

const PASSPHRASE = 'a sample passphrase';
const STATEMENT = 'Date,Description,Amount\n2026-03-21,=ZORB,-31.07\n2026-03-22,PAYROLL,2000.00';

async function choosePassphrase(panel) {
  await panel.getByLabel('Passphrase', { exact: true }).fill(PASSPHRASE);
  await panel.getByLabel('Repeat passphrase').fill(PASSPHRASE);
}

async function check(panel, buffer: Buffer, passphrase = PASSPHRASE) {
  await panel
    .getByLabel('Backup file')
    .setInputFiles({ name: 'backup.zip.age', mimeType: 'text/plain', buffer });
  await panel.getByLabel('Passphrase', { exact: true }).fill(passphrase);
  await button(panel, 'Check backup').click();
}

test('a household is backed up, exported, erased during a reply, restored and merged', async ({
  app,
  fake,
}) => {
  const panel = await connectedPanel(app);
  await attach(panel, 'lease.txt', 'The rent is $1,400.');
  await ask(panel, 'What is my budget?');
  await pickStatement(panel, 'march.csv', STATEMENT);
  await confirmImport(panel, 2);
  await jobsEnded(panel);
  const { neocash: before } = await everyStore(panel);

  await button(panel, 'Settings').click();
  await expect(panel.getByText('Never', { exact: true })).toBeVisible();
  await button(panel, 'Back up now').click();
  await choosePassphrase(panel);
  await expectAccessible(panel);
  const backup = await downloaded(panel, 'Save backup');
  expect(String(backup)).toMatch(/^age-encryption.org\/v1\n-> scrypt /);
  await expect(button(panel, 'I have the file')).toBeVisible();
  await expect(panel.getByText('Never', { exact: true })).toBeVisible();
  await button(panel, 'I have the file').click();
  await expect(panel.getByText('0 changes')).toBeVisible();
  expect(String(await downloaded(panel, 'Export transactions as CSV'))).toContain(",'=ZORB,-31.07,");

  const other = await app.openTab();
  await button(other, 'Chat').click();
  fake.reply({ text: 'Still writing', hold: new Promise(() => undefined) });
  await send(other, 'And my tax?');
  await expect(lastReply(other)).toContainText('Still writing');
  await other.evaluate(async () => {
    await Promise.all(['local', 'session', 'sync'].map((area) => chrome.storage[area].set({ left: 1 })));
    localStorage.left = 1;
    await new Promise((resolve) => {
      indexedDB.open('a-second-household').onsuccess = ({ target }) => resolve(target.result.close());
    });
  });
  await button(panel, 'Erase everything').click();
  await panel.getByLabel('Type “erase” to confirm').fill('erase');
  await expectAccessible(panel);
  await Promise.all([
    panel.waitForEvent('load'),
    other.waitForEvent('load'),
    button(panel, 'Erase for good').click(),
  ]);
  for (const page of [panel, other]) await expect(page.getByLabel('API key', { exact: true })).toBeVisible();
  const left = await everyStore(panel);
  expect(Object.keys(left).sort()).toEqual(['neocash', 'neocash-key', 'storage']);
  expect(Object.values(left).flatMap(Object.values).flat()).toEqual([]);

  await button(panel, 'Restore a backup').click();
  await check(panel, backup, 'something else');
  await expect(panel.getByRole('alert')).toHaveText(
    'That passphrase does not open this backup. Nothing was changed.',
  );
  await check(panel, backup);
  await expect(panel.getByRole('row', { name: 'Transactions 2' })).toBeVisible();
  await button(panel, 'Restore').click();
  await button(panel, 'Settings').click();
  await button(panel, 'Restore a backup').click();
  await check(panel, backup);
  await expect(panel.getByRole('row', { name: 'Transactions 2 2 2' })).toBeVisible();
  await expectAccessible(panel);
  await button(panel, 'Merge').click();
  await expect(panel.getByRole('dialog')).toHaveCount(0);
  const { neocash: after } = await everyStore(panel);
  for (const table of ['chats', 'messages', 'documents', 'accounts', 'imports', 'usage'])
    expect(after[table], table).toEqual(before[table]);
  // The same rows can lie on disk in more than one way.
  expect(after.blocks.map(unpack)).toEqual(before.blocks.map(unpack));
});

test('a mistaken restore is undone after a restart, with its documents', async ({ app }) => {
  let panel = await connectedPanel(app);
  await button(panel, 'Settings').click();
  await button(panel, 'Back up now').click();
  await panel.getByRole('switch', { name: 'Encrypt the file' }).click();
  const buffer = await downloaded(panel, 'Save backup');
  await button(panel, 'Not saved').click();
  await expect(button(panel, 'Not saved')).toHaveCount(0);
  await expect(panel.getByText('Never', { exact: true })).toBeVisible();
  await button(panel, 'Chat').click();
  await attach(panel, 'lease.txt', 'The rent is $1,400.');
  await ask(panel, 'What is my budget?');
  await jobsEnded(panel);
  const { neocash: before } = await everyStore(panel);

  await button(panel, 'Settings').click();
  await button(panel, 'Restore a backup').click();
  // Check backup is pressed the instant that the file is chosen.
  await panel.getByLabel('Backup file').evaluate(({ form }) => {
    document.addEventListener('change', () => queueMicrotask(() => form.requestSubmit()), { once: true });
  });
  await panel.getByLabel('Backup file').setInputFiles({ name: 'empty.zip', mimeType: 'text/plain', buffer });
  await button(panel, 'Replace…').click();
  await button(panel, 'Replace everything').click();
  await expect(panel.getByRole('dialog')).toHaveCount(0);
  await expect(button(panel, 'Undo restore')).toBeVisible();
  expect(await storedRows(panel, 'documents')).toEqual([]);

  await app.restart();
  panel = await app.openTab();
  await button(panel, 'Library').click();
  await panel.getByRole('tab', { name: 'Activity' }).click();
  await button(panel.getByRole('listitem').filter({ hasText: 'Restored a backup' }), 'Undo').click();
  await expect(button(panel, 'Revert my data')).toBeVisible();
  await expectAccessible(panel);
  await button(panel, 'Revert my data').click();
  await expect(panel.getByText('The restore is undone.')).toBeVisible();
  const { neocash: after } = await everyStore(panel);
  for (const table of ['chats', 'messages', 'documents']) expect(after[table], table).toEqual(before[table]);

  await button(panel, 'Settings').click();
  await button(panel, 'Delete copy').click();
  await button(panel, 'Delete for good').click();
  await expect(button(panel, 'Undo restore')).toHaveCount(0);
  await button(panel, 'Back up now').click();
  await panel.getByRole('switch', { name: 'Encrypt the file' }).click();
  expect(String(await downloaded(panel, 'Save backup'))).toContain('The rent is $1,400.');
});

test('the reminder of a failed automatic backup leads to its reason', async ({ app }) => {
  const panel = await app.openTab();
  await panel.setViewportSize({ width: 360, height: 640 });
  await app.connect(panel);
  const problem = 'The browser did not finish saving the file.';
  const key = { recipient: 'sample', lockedKey: 'sample' };
  await putRow(panel, 'settings', { id: 'backup', value: { key, problem, failedAt: Date.now() } });
  await panel.reload();
  await button(panel, 'See why').click();
  await expect(panel.getByText(problem)).toBeInViewport();
});

testWithDownloads(
  'automatic backups run after a restart with no panel, and restore in a fresh profile',
  async ({ app, fake, profile }) => {
    const panel = await connectedPanel(app);
    await button(panel, 'Settings').click();
    await expect(panel.getByText('Never', { exact: true })).toBeVisible();
    await panel.getByRole('switch', { name: 'Automatic backups' }).click();
    await choosePassphrase(panel);
    await button(panel, 'Turn on').click();
    await expect(panel.getByRole('dialog')).toHaveCount(0);
    await expect(panel.getByText('Never', { exact: true })).toHaveCount(0);
    await button(panel, 'Chat').click();
    await ask(panel, 'What is my budget?');
    await jobsEnded(panel);
    expect(JSON.stringify(await everyStore(panel))).not.toMatch(/sample passphrase|AGE-SECRET-KEY/);

    const { value } = (await storedRows(panel, 'settings')).find(({ id }) => id === 'backup');
    const [oldest] = value.saved;
    const saved = [oldest, ...Array(6).fill({ ...oldest, path: 'elsewhere' })];
    expect(existsSync(oldest.path)).toBe(true);
    await putRow(panel, 'settings', {
      id: 'backup',
      value: { ...value, saved, lastAutomaticAt: Date.now() - 90_000_000 },
    });
    const restartedAt = Date.now();
    await app.restart();
    const worker = await app.worker();
    const latest = () =>
      worker.evaluate(async (since) => {
        const downloads = await chrome.downloads.search({ state: 'complete' });
        return downloads.find(({ startTime }) => Date.parse(startTime) > since)?.filename;
      }, restartedAt);
    await expect.poll(latest).toBeDefined();
    const backup = await readFile(await latest());
    await expect.poll(() => existsSync(oldest.path), 'the eighth backup ends the first').toBe(false);

    const fresh = new App({ fake, profile: join(profile, 'fresh'), extension: BUILD, headless: true });
    await fresh.launch();
    try {
      const first = await fresh.openTab();
      await button(first, 'Restore a backup').click();
      await check(first, backup);
      await button(first, 'Restore').click();
      await button(first, 'History').click();
      await expect(first.getByRole('button', { name: /^What is my budget/ })).toBeVisible();
    } finally {
      await fresh.context.close();
    }
  },
);
