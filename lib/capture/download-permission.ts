/** Offers of downloaded statements and automatic backups share one permission, and each has its own switch. */
import { type Browser, browser } from 'wxt/browser';
import { readBackupState } from '../backup/state';
import { readSettings, updateSettings } from '../settings/settings';
import { logSwitch } from '../store/activity';
import { atomically, type Database } from '../store/database';

export const DOWNLOADS: Browser.permissions.Permissions = { permissions: ['downloads'] };

/** For backups. Granting it for them does not switch the offers on. */
export async function askForDownloads(db: Database): Promise<boolean> {
  const keepOffersOff = async (): Promise<void> => {
    if (!(await browser.permissions.contains(DOWNLOADS))) await updateSettings(db, { offerDownloads: false });
  };
  // Side by side, since Firefox refuses to ask once anything has been awaited.
  const [, isGranted] = await Promise.all([keepOffersOff(), browser.permissions.request(DOWNLOADS)]);
  return isGranted;
}

/** Gives the permission back once neither needs it. */
export async function releaseDownloads(db: Database): Promise<void> {
  const isNeeded = (await readSettings(db)).offerDownloads || (await readBackupState(db)).key !== null;
  if (!isNeeded) await browser.permissions.remove(DOWNLOADS);
}

export async function setOfferDownloads(db: Database, wanted: boolean): Promise<void> {
  if (wanted && !(await browser.permissions.request(DOWNLOADS))) return;
  await atomically(db, async () => {
    await updateSettings(db, { offerDownloads: wanted });
    await logSwitch(db, 'Offer downloaded statements', wanted);
  });
  await releaseDownloads(db);
}
