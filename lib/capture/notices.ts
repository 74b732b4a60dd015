import { browser } from 'wxt/browser';
import * as z from 'zod';

/** Where a file can be fetched from, and what is known of it beforehand. */
export const fileSourceSchema = z.object({
  url: z.string(),
  /** The tab whose login it needs. */
  tabId: z.number().nullable(),
  name: z.string(),
  downloadId: z.number().nullable(),
});
export type FileSource = z.infer<typeof fileSourceSchema>;

const noticeSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('failed'), message: z.string() }),
  z.object({ kind: z.literal('no-access') }),
  z.object({
    kind: z.literal('closed-frame'),
    origin: z.string(),
    tabId: z.number(),
    itemId: z.string().nullable(),
  }),
  z.object({ kind: z.literal('download'), source: fileSourceSchema }),
  z.object({ kind: z.literal('fetching'), source: fileSourceSchema }),
  z.object({
    kind: z.literal('not-fetched'),
    source: fileSourceSchema,
    reason: z.string(),
    /** A site that the user could allow, to try again. */
    origin: z.string().nullable(),
  }),
]);
/** What a capture has to tell or ask the user, shown above the composer. */
export type Notice = z.infer<typeof noticeSchema>;

const storedSchema = z.object({ id: z.string(), at: z.number(), notice: noticeSchema });
export type StoredNotice = z.infer<typeof storedSchema>;

// Notices hold tab ids and download addresses, which mean nothing after a restart and may hold a token.
// Session storage outlasts the worker and the panel, and is never written to disk.
const PREFIX = 'capture:';

/** Replaces any notice with the same id. */
export function showNotice(id: string, notice: Notice): Promise<void> {
  return browser.storage.session.set({ [PREFIX + id]: { id, at: Date.now(), notice } });
}

export function dismissNotices(...ids: string[]): Promise<void> {
  return browser.storage.session.remove(ids.map((id) => PREFIX + id));
}

export async function listNotices(): Promise<StoredNotice[]> {
  return Object.entries(await browser.storage.session.get(null))
    .filter(([key]) => key.startsWith(PREFIX))
    .map(([, value]) => storedSchema.parse(value))
    .sort((a, b) => a.at - b.at);
}
