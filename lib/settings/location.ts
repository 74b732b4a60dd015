import * as z from 'zod';
import { placeSchema } from '../platform/destination';
import type { Database } from '../store/database';

const locationSchema = z.object({
  place: placeSchema.catch('chat'),
  /** The open chat. Null is a new one. */
  chatId: z.string().nullable().catch(null),
  /** The tab within the place. */
  section: z.string().nullable().catch(null),
});

/** Where the user is in the panel, kept so that reopening returns there. */
export type PanelLocation = z.infer<typeof locationSchema>;

export async function readLocation(db: Database): Promise<PanelLocation> {
  return locationSchema.parse((await db.settings.get('location'))?.value ?? {});
}

export async function saveLocation(db: Database, location: PanelLocation): Promise<void> {
  await db.settings.put({ id: 'location', value: locationSchema.parse(location) });
}
