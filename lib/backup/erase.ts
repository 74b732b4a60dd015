import { Dexie } from 'dexie';
import { browser } from 'wxt/browser';
import { withdrawAllNotifications } from '../platform/notifications';
import { pause } from '../platform/pause';
import { requestsLogged } from '../requests/logged-fetch';
import { forgetKey } from '../settings/connection';
import { atomically, type Database } from '../store/database';

/** Work that will not end must not keep the data alive. */
const WAIT_FOR_WORK_MS = 10_000;

async function revokePermissions(): Promise<void> {
  const { permissions: required = [], host_permissions: hosts = [] } = browser.runtime.getManifest();
  const { permissions = [], origins = [] } = await browser.permissions.getAll();
  await browser.permissions.remove({
    permissions: permissions.filter((name) => !(required as string[]).includes(name)),
    origins: origins.filter((origin) => !hosts.includes(origin)),
  });
}

/**
 * Deletes every database and storage area of the extension. `stopWork` resolves once nothing is left running
 * that could write afterwards. Open panels reload when their database goes.
 */
export async function eraseEverything(db: Database, stopWork: () => Promise<unknown>): Promise<void> {
  // The panels return to the first screen once the tables are empty, and by then the key must be gone.
  await forgetKey();
  // Emptied first: that cancels every job, and leaves no data should the worker be killed part-way.
  await atomically(db, async () => await Promise.all(db.tables.map((table) => table.clear())));
  await Promise.race([stopWork().then(requestsLogged), pause(WAIT_FOR_WORK_MS)]);
  const { local, session, sync } = browser.storage;
  await Promise.all([
    local.clear(),
    session.clear(),
    sync.clear(),
    browser.action.setBadgeText({ text: '' }),
  ]);
  await withdrawAllNotifications();
  for (const name of await caches.keys()) await caches.delete(name);
  const names = (await indexedDB.databases()).flatMap(({ name }) => name ?? []);
  // The panels reload when the last of these goes.
  for (const name of [...names.filter((other) => other !== db.name), db.name]) await Dexie.delete(name);
  // The sites that the user allowed say where they bank.
  await revokePermissions();
}
