import { browser } from 'wxt/browser';
import * as z from 'zod';

export const placeSchema = z.enum(['chat', 'money', 'goals', 'signals', 'library', 'settings']);

/** Somewhere in the panel: a place, a tab within it, and a record to bring into view. */
export const destinationSchema = z.object({
  place: placeSchema,
  section: z.string().optional(),
  id: z.string().optional(),
});
export type Destination = z.infer<typeof destinationSchema>;

/** For a panel that is open, or about to be. */
export function leaveDestination(destination: Destination): Promise<void> {
  return browser.storage.session.set({ destination });
}

export async function takeDestination(): Promise<Destination | null> {
  const { destination } = await browser.storage.session.get('destination');
  if (destination === undefined) return null;
  await browser.storage.session.remove('destination');
  return destinationSchema.parse(destination);
}
