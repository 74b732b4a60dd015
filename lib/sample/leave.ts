import { Dexie } from 'dexie';
import { sendCommand } from '../platform/commands';
import { readConnection } from '../settings/connection';
import { SAMPLE_DATABASE, setSampleState } from '../settings/household';
import { type PanelLocation, saveLocation } from '../settings/location';
import { updateSettings } from '../settings/settings';
import type { Database } from '../store/database';

/** The panel makes the sample and the worker deletes it, and the two must never overlap. */
export function whileChangingSample(work: () => Promise<void>): Promise<void> {
  return navigator.locks.request(SAMPLE_DATABASE, work);
}

/** Its own database, and the snapshots that its reviews made. */
export async function deleteSampleDatabases(): Promise<void> {
  for (const { name } of await indexedDB.databases())
    if (name?.startsWith(SAMPLE_DATABASE)) await Dexie.delete(name);
}

/** With no place to go to and no key, the user is back on the first screen. */
export async function leaveSample(own: Database, place?: PanelLocation['place']): Promise<void> {
  await updateSettings(own, { welcomed: place !== undefined || (await readConnection()).apiKey !== '' });
  await saveLocation(own, { place: place ?? 'chat', chatId: null, section: null });
  await setSampleState(own, 'left');
  await sendCommand('wake', {});
}
