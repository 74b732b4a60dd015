import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { pack } from '../../lib/backup/archive';
import { backupHousehold } from './backup-household';
import { count, type Figure } from './figure';
import { inBrowser, longTasksDuring, type Run } from './session';

const PASSPHRASE = 'a sample passphrase';

async function timeBackups(page: Page, plain: string, encrypted: string): Promise<Figure[]> {
  const figures: Figure[] = [];
  const button = (name: string): Locator => page.getByRole('button', { name, exact: true });
  const time = async (what: string, name: string, done: () => Promise<unknown>): Promise<void> => {
    let ms = 0;
    const tasks = await longTasksDuring(page, async () => {
      const start = performance.now();
      await Promise.all([done(), button(name).click()]);
      ms = performance.now() - start;
    });
    const longest = tasks.length > 0 ? `longest task ${count(Math.max(...tasks))} ms` : 'no task over 50 ms';
    figures.push({ what, measured: `${count(ms)} ms (1 run); ${longest}` });
  };
  const row = (name: string) => (): Promise<void> => page.getByRole('row', { name, exact: true }).waitFor();
  const closed = (): Promise<void> => page.getByRole('dialog').waitFor({ state: 'detached' });

  await button('Restore a backup').click();
  await page.getByLabel('Backup file').setInputFiles(plain);
  await time('Check a backup of 100 MB', 'Check backup', row('Transactions 100,000'));
  await time('… restore it', 'Restore', closed);
  await button('Settings').click();
  await button('Back up now').click();
  for (const label of ['Passphrase', 'Repeat passphrase'])
    await page.getByLabel(label, { exact: true }).fill(PASSPHRASE);
  await time('… back it up, encrypted', 'Save backup', async () =>
    (await page.waitForEvent('download')).saveAs(encrypted),
  );
  await button('Restore a backup').click();
  await page.getByLabel('Backup file').setInputFiles(encrypted);
  await page.getByLabel('Passphrase').fill(PASSPHRASE);
  await time('… check that', 'Check backup', row('Transactions 100,000 100,000 100,000'));
  for (const name of ['Chats 2,000 2,000 2,000', 'Documents 200 200 200']) await row(name)();
  await time('… merge it', 'Merge', closed);
  return figures;
}

export async function measureBackup(run: Run): Promise<Figure[]> {
  const [plain, encrypted] = [join(run.scratch, 'plain.zip'), join(run.scratch, 'backup.zip.age')];
  const contents = {
    databaseVersion: 1,
    createdAt: Date.now(),
    irregular: [],
    tables: await backupHousehold(),
  };
  await writeFile(plain, await (await pack(contents)).bytes());
  return inBrowser(run, 'first-run', async ({ app }) => {
    await app.closePanel();
    return timeBackups(await app.openTab(), plain, encrypted);
  });
}
