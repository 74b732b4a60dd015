import { readFile } from 'node:fs/promises';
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

  // Every screen shows this when a query fails.
  await walk.press('Close');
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
