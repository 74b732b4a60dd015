import { browser } from 'wxt/browser';
import { hostPermission, SOURCES, type SourceId, updateSource } from '@/lib/market/sources';
import { sendCommand } from '@/lib/platform/commands';
import type { Database } from '@/lib/store/database';
import { InputError } from '@/lib/store/input-error';

/** Call it straight from a click: the browser asks only then. */
async function allowHost(address: string): Promise<void> {
  const permission = hostPermission(address);
  if (!permission || (await browser.permissions.request(permission))) return;
  throw new InputError(
    `NeoCash needs your permission to reach ${new URL(address).host}. Try again and allow it.`,
  );
}

export async function switchSource(db: Database, id: SourceId, address: string, on: boolean): Promise<void> {
  if (on) await allowHost(address);
  await updateSource(db, id, { on });
  // A mirror's host may serve other sources too, so its permission stays.
  const permission = !on && address === SOURCES[id].address && hostPermission(address);
  if (permission) await browser.permissions.remove(permission);
  await sendCommand('check-signals', { why: 'asked' });
}
