import { browser } from 'wxt/browser';
import { type SourceId, updateSource } from '@/lib/market/sources';
import { sendCommand } from '@/lib/platform/commands';
import { isLoopback } from '@/lib/settings/connection';
import type { Database } from '@/lib/store/database';
import { InputError } from '@/lib/store/input-error';

/** Call it straight from a click: the browser asks only then. */
async function allowHost(address: string): Promise<void> {
  const url = new URL(address);
  if (isLoopback(url) || (await browser.permissions.request({ origins: [`https://${url.hostname}/*`] })))
    return;
  throw new InputError(`NeoCash needs your permission to reach ${url.hostname}. Try again and allow it.`);
}

export async function switchSource(db: Database, id: SourceId, address: string, on: boolean): Promise<void> {
  if (on) await allowHost(address);
  await updateSource(db, id, { on });
  await sendCommand('check-signals', { why: 'asked' });
}
