import * as z from 'zod';

/** How the hidden page that makes an automatic backup tells the service worker where it is. */
export const HANDOVER_CHANNEL = 'automatic-backup';

export const handoverSchema = z.union([
  z.object({ url: z.string(), createdAt: z.number() }),
  z.object({ error: z.string() }),
]);
