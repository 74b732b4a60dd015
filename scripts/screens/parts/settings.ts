import { readFile } from 'node:fs/promises';
import { expect } from '@playwright/test';
import { FILL_DISK, putRow } from '../storage';
import type { Part } from '../walk';
import { importMarch } from './importing';

const PASSPHRASE = 'a sample passphrase';

export const settings: Part = async (walk, shot) => {
  await walk.connect();
  await walk.ask('How is my budget?');
  await walk.press('Settings');
  await shot('settings');
  await walk.press('Change key');
  await walk.fill({ 'Monthly limit in US dollars': 'plenty' });
  await walk.press('Save');
  await shot('change-key-and-limit-refused');
  await walk.press('Use a mirror');
  await walk.fill({ Address: 'nowhere' });
  await walk.refused();
  await shot('mirror-refused');
  await walk.press('Close', 'Erase everything');
  await walk.refused();
  await shot('erase-refused');

  const masking = walk.page.getByRole('switch', { name: 'Mask identifiers' });
  await walk.press('Close', 'Mask identifiers');
  await expect(masking).not.toBeChecked();
  await walk.choose('Country', 'JP');
  await walk.press('Library', 'Activity');
  await walk.see('Country: Japan');
  await shot('activity-of-settings');
  await walk.page.getByRole('listitem').filter({ hasText: 'Mask identifiers' }).getByRole('button').click();
  await walk.see('Undone');
  await shot('setting-undone');
  await walk.press('Settings');
  await expect(masking).toBeChecked();
  await expect(walk.page.getByLabel('Country', { exact: true })).toHaveValue('JP');

  // Every screen shows this when a query fails.
  await walk.page.evaluate(`IDBObjectStore.prototype.getAll = IDBIndex.prototype.getAll = () => {
    throw new DOMException('The disk could not be read.', 'UnknownError');
  }; 0`);
  await walk.press('Goals');
  await walk.see('This could not be shown');
  await shot('screen-failed');
};

export const backup: Part = async (walk, shot) => {
  await walk.connect();
  await importMarch(walk);
  await walk.press('Settings', 'Automatic backups');
  await shot('automatic');
  await walk.press('Close', 'Back up now', 'Encrypt the file');
  await shot('unencrypted');
  await walk.press('Encrypt the file');
  await walk.fill({ Passphrase: PASSPHRASE });
  await walk.refused();
  await shot('passphrases-differ');
  await walk.fill({ 'Repeat passphrase': PASSPHRASE });
  const [download] = await Promise.all([walk.page.waitForEvent('download'), walk.submit()]);
  await walk.press('Restore a backup');
  await walk.see('Backup file');
  await shot('restore');
  await walk.attach(download.suggestedFilename(), await readFile(await download.path()));
  await walk.fill({ Passphrase: 'something else' });
  await walk.refused();
  await shot('wrong-passphrase');
  await walk.fill({ Passphrase: PASSPHRASE });
  await walk.press('Check backup');
  await walk.see('Checked and whole');
  await shot('merge');
  await walk.press('Replace…');
  await shot('replace');
  await walk.press('Replace everything');
  await walk.see('Undo restore');
  await shot('restored-and-unconfirmed');
  await walk.press('Undo restore');
  await walk.see('Revert my data');
  await shot('undo-restore');
  await walk.press('Close', 'Delete copy');
  await shot('delete-copy');
  await walk.press('Close', 'Chat');
  await walk.see('Did the backup save?');
  await shot('confirm-backup');
  await walk.press('Settings', 'Erase everything');
  await walk.fill({ 'Type “erase” to confirm': 'erase' });
  await walk.press('Erase for good');
  await walk.see('A private adviser');
  await walk.press('Restore a backup');
  await walk.see('Backup file');
  await walk.attach(download.suggestedFilename(), await readFile(await download.path()));
  await walk.fill({ Passphrase: PASSPHRASE });
  await walk.press('Check backup');
  await walk.see('Checked and whole');
  await shot('restore-on-first-run');
};

export const storageProblems: Part = async (walk, shot) => {
  await walk.connect();
  // Switching automatic backups on needs a permission that only a person can grant.
  const key = { recipient: 'sample', lockedKey: 'sample' };
  const problem = 'The browser could not save the file: the disk is full.';
  await putRow(walk.page, 'settings', { id: 'backup', value: { key, problem, failedAt: Date.now() } });
  await walk.see('The last automatic backup failed.');
  await shot('backup-failed');
  await walk.press('See why');
  await walk.settle();
  await expect(walk.page.getByText(problem)).toBeInViewport();
  await shot('backup-failed-why');

  const ending = Promise.withResolvers<void>();
  walk.fake.reply({ text: 'Your budget has three parts.', hold: ending.promise });
  await walk.press('Chat', 'Remind me in a week');
  await walk.send('Explain my budget');
  await walk.see('three parts');
  await walk.page.evaluate(FILL_DISK);
  await (await walk.app.worker()).evaluate(FILL_DISK);
  ending.resolve();
  await walk.see('no room left');
  await shot('full-in-a-reply');
  await walk.press('Goals', 'New goal', 'Build an emergency fund');
  await walk.refused();
  await shot('full-in-a-form');
  await walk.press('Close', 'Settings', 'Learn from chats');
  await walk.see('no room left');
  await shot('full-on-a-switch');
};
