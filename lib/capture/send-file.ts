import { browser } from 'wxt/browser';
import { addToInbox } from '../inbox/inbox';
import type { Database } from '../store/database';
import { messageOf } from '../store/input-error';
import { type FetchedBytes, fetchBytes } from './fetch-bytes';
import { fetchInTab } from './inject';
import { dismissNotices, type FileSource, showNotice } from './notices';
import { faultOf, fileNameOf } from './response';
import { bareAddress, isAllowed, siteOf } from './sites';

export type Outcome = { file: FetchedBytes } | { reason: string; origin: string | null };

const unreachable = (detail: string): FetchedBytes => ({
  fetched: { outcome: 'unreachable', detail },
  blob: new Blob(),
});

export const noticeIdOf = ({ downloadId, url }: FileSource): string =>
  downloadId === null ? `link ${url.slice(0, 500)}` : `download ${downloadId}`;

/** Fetches with the user's login: from the worker where the site is allowed, else from inside the tab. */
export async function fetchSource(source: FileSource): Promise<Outcome> {
  const { url, tabId } = source;
  const site = siteOf(url);
  const allowed = site !== null && (await isAllowed(site));
  const isBlob = url.startsWith('blob:');
  let file = unreachable('No tab shows the site.');
  if ((allowed && !isBlob) || /^(?:data|file):/.test(url)) file = await fetchBytes(url, 'include');
  if (file.fetched.outcome === 'unreachable' && site && tabId !== null) {
    file = await fetchInTab(tabId, noticeIdOf(source), url).catch((error: unknown) =>
      unreachable(messageOf(error)),
    );
  }
  const reason = await faultOf(file);
  if (!reason) return { file };
  const couldHelp = file.fetched.outcome === 'unreachable' && !allowed && !isBlob;
  return { reason, origin: couldHelp ? site : null };
}

/** Ends with the file in the inbox, or with a notice that offers the file picker. */
export async function sendFile(
  db: Database,
  source: FileSource,
  obtain: () => Promise<Outcome>,
): Promise<void> {
  const id = noticeIdOf(source);
  await showNotice(id, { kind: 'fetching', source });
  try {
    const outcome = await obtain();
    if (!('file' in outcome)) return await showNotice(id, { kind: 'not-fetched', source, ...outcome });
    const { fetched, blob } = outcome.file;
    const isNamed = source.downloadId !== null || fetched.outcome !== 'answered';
    const name = isNamed ? source.name : fileNameOf(fetched.url, fetched.disposition);
    await addToInbox(db, { name, content: blob, url: bareAddress(source.url) });
    await dismissNotices(id);
  } catch (error) {
    await showNotice(id, { kind: 'not-fetched', source, reason: messageOf(error), origin: null });
  }
}

export function sendLink(db: Database, url: string, tabId: number | null): Promise<void> {
  const source = { url, tabId, name: fileNameOf(url), downloadId: null };
  return sendFile(db, source, async () => {
    if (/^(?:https?|blob|data):/.test(url)) return fetchSource(source);
    // A link in a page must not reach into the user's disk. A tab that shows a file may hand it over.
    const shown = tabId === null ? undefined : (await browser.tabs.get(tabId)).url;
    if (url.startsWith('file:') && url === shown) return fetchSource(source);
    return { reason: 'This link is not a file’s address. Click it to download the file.', origin: null };
  });
}
