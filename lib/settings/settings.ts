import * as z from 'zod';
import { atomically, type Database } from '../store/database';
import { validated } from '../store/input-error';
import { currencyOfCountry, localCountry } from './locale';

export const settingsSchema = z.object({
  /** The first screen has been passed, with or without a key. */
  welcomed: z.boolean().default(false),
  /** The sample household's tour has been skipped. */
  toured: z.boolean().default(false),
  masking: z.boolean().default(true),
  memoryExtraction: z.boolean().default(true),
  notificationAmounts: z.boolean().default(false),
  /** The starter set of signals was added or turned down. */
  startersAnswered: z.boolean().default(false),
  /** It takes the downloads permission as well. */
  offerDownloads: z.boolean().default(true),
  /** Null lets NeoCash choose. */
  chatModel: z.string().nullable().default(null),
  monthlyLimitCents: z.number().int().nonnegative('The limit cannot be below zero.').default(2000),
  country: z.string().length(2).default(localCountry),
  currency: z
    .string()
    .length(3)
    .default(() => currencyOfCountry(localCountry())),
});
export type Settings = z.infer<typeof settingsSchema>;

export async function readSettings(db: Database): Promise<Settings> {
  return settingsSchema.parse((await db.settings.get('settings'))?.value ?? {});
}

export function updateSettings(db: Database, patch: Partial<Settings>): Promise<void> {
  return atomically(db, async () => {
    const value = validated(settingsSchema, { ...(await readSettings(db)), ...patch });
    await db.settings.put({ id: 'settings', value });
  });
}
