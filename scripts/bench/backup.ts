/** Restores, backs up and merges a large household in the built extension, and watches the panel's thread. */

import { mkdtemp, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Locator } from '@playwright/test';
import { pack } from '../../lib/backup/archive';
import { BUILD, chromiumArgs, chromiumPath, extensionIdOf } from '../../tests/support/chromium';
import { largeHousehold } from './large-household';

const PASSPHRASE = 'a sample passphrase';
const folder = await mkdtemp(join(tmpdir(), 'neocash-bench-'));
const [plain, encrypted] = [join(folder, 'plain.zip'), join(folder, 'backup.zip.age')];
const tables = await largeHousehold();
await writeFile(
  plain,
  await (await pack({ databaseVersion: 1, createdAt: Date.now(), irregular: [], tables })).bytes(),
);

const context = await chromium.launchPersistentContext(join(folder, 'profile'), {
  executablePath: chromiumPath(),
  args: chromiumArgs(BUILD),
});
try {
  context.setDefaultTimeout(600_000);
  const page = await context.newPage();
  await page.goto(`chrome-extension://${extensionIdOf(BUILD)}/sidepanel.html`);
  await page.evaluate(
    "new PerformanceObserver((list) => list.getEntries().forEach((task) => globalThis.tasks?.push(task.duration))).observe({ type: 'longtask' })",
  );
  const button = (name: string): Locator => page.getByRole('button', { name, exact: true });
  const time = async (work: string, name: string, done: () => Promise<unknown>): Promise<void> => {
    await page.evaluate('globalThis.tasks = []');
    const start = performance.now();
    await Promise.all([done(), button(name).click()]);
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    process.stdout.write(
      `${work}: ${seconds} s, longest task in the panel ${await page.evaluate('Math.max(0, ...tasks)')} ms\n`,
    );
  };
  const row = (name: string) => (): Promise<void> => page.getByRole('row', { name, exact: true }).waitFor();
  const closed = (): Promise<void> => page.getByRole('dialog').waitFor({ state: 'detached' });

  await button('Restore a backup').click();
  await page.getByLabel('Backup file').setInputFiles(plain);
  await time('Check, unencrypted', 'Check backup', row('Transactions 100,000'));
  await time('Restore', 'Restore', closed);
  await button('Settings').click();
  await button('Back up now').click();
  for (const label of ['Passphrase', 'Repeat passphrase'])
    await page.getByLabel(label, { exact: true }).fill(PASSPHRASE);
  await time('Back up, encrypted', 'Save backup', async () =>
    (await page.waitForEvent('download')).saveAs(encrypted),
  );
  await button('Restore a backup').click();
  await page.getByLabel('Backup file').setInputFiles(encrypted);
  await page.getByLabel('Passphrase').fill(PASSPHRASE);
  await time('Check, encrypted', 'Check backup', row('Transactions 100,000 100,000 100,000'));
  for (const name of ['Chats 2,000 2,000 2,000', 'Documents 200 200 200']) await row(name)();
  await time('Merge', 'Merge', closed);
  process.stdout.write(`The file is ${Math.round((await stat(encrypted)).size / 1e6)} MB.\n`);
} finally {
  await context.close();
  await rm(folder, { recursive: true, force: true });
}
