/** A service worker can neither start a Worker nor give a Blob an address, so a hidden page does both for it. */
import * as z from 'zod';
import { messageOf } from '../store/input-error';
import { BackupWorker } from './client';
import { HANDOVER_CHANNEL } from './handover';
import { backupKeySchema } from './state';

/** Runs in that page, whose address carries the order. */
export async function makeAndHandOver(order: URLSearchParams): Promise<void> {
  const channel = new BroadcastChannel(HANDOVER_CHANNEL);
  try {
    const { database, ...key } = backupKeySchema
      .extend({ database: z.string() })
      .parse(Object.fromEntries(order));
    const { file, createdAt } = await new BackupWorker(database).run('make', key);
    channel.postMessage({ url: URL.createObjectURL(file), createdAt });
  } catch (error) {
    channel.postMessage({ error: messageOf(error) });
  }
}
