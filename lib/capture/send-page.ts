import { browser } from 'wxt/browser';
import { addToInbox, readingOf, removeFromInbox } from '../inbox/inbox';
import { mayBePdfViewer } from '../platform/browsers';
import type { Database } from '../store/database';
import { messageOf } from '../store/input-error';
import { readFrames } from './inject';
import { dismissNotices, listNotices, type Notice, showNotice } from './notices';
import { pageItem, unreadFrames } from './page-item';
import type { Scope } from './reader/read-page';
import type { FrameReading } from './reading';
import { sendLink } from './send-file';
import { isAllowed, siteOf } from './sites';

export type PageRequest = {
  tabId: number;
  /** `either` takes the selection if there is one. */
  scope: Scope | 'either';
  /** The browser's own copy of the selection, for places that the reader cannot enter. */
  selectionText?: string;
  /** The frame that was right-clicked, whose address may differ from the one in the page's markup. */
  frameUrl?: string;
  /** An earlier reading of the same page, to be replaced. */
  replaces?: string | null;
};

const PAGE_NOTICE = 'page';
const MOST_EMBEDDED_FILES = 3;

function noticeFor(error: unknown): Notice {
  const failed = (message: string): Notice => ({ kind: 'failed', message });
  const cause = messageOf(error);
  if (/file:/.test(cause)) return failed('This tab shows a file on your computer. Attach the file instead.');
  if (/(?:chrome|edge|brave|extension|devtools):\/\/|about:|gallery|cannot be scripted/i.test(cause)) {
    return failed('The browser lets no extension read this page. Open your bank’s site and send that.');
  }
  if (/error page/i.test(cause)) return failed('This page did not load. Reload it, then send it again.');
  if (/permission|cannot access/i.test(cause)) return { kind: 'no-access' };
  return failed(`NeoCash could not read this page. Reload it, then send it again. (${cause})`);
}

function plainReading(text: string): FrameReading {
  const nothingElse = {
    closedFrames: [],
    embeddedFiles: [],
    partialLists: [],
    structure: { tables: [], pairs: [] },
  };
  return {
    ...nothingElse,
    text,
    origin: '',
    title: '',
    isFile: false,
    truncated: false,
    asksForPassword: false,
  };
}

async function readSelection({ tabId, selectionText }: PageRequest): Promise<FrameReading[]> {
  const frames = await readFrames(tabId, 'selection').catch((error: unknown) => {
    if (selectionText) return [];
    throw error;
  });
  const selected = frames.filter(({ text }) => text !== '');
  return selected.length === 0 && selectionText ? [plainReading(selectionText)] : selected;
}

async function offerFrames(
  readings: FrameReading[],
  request: PageRequest,
  itemId: string | null,
): Promise<number> {
  const read = readings.map(({ origin }) => origin);
  const sites = new Set([...unreadFrames(readings), request.frameUrl].map(siteOf));
  let offers = 0;
  for (const origin of sites) {
    if (!origin || read.includes(origin) || (await isAllowed(origin))) continue;
    await showNotice(`frame ${origin}`, { kind: 'closed-frame', origin, tabId: request.tabId, itemId });
    offers++;
  }
  return offers;
}

async function capture(db: Database, request: PageRequest): Promise<void> {
  const { tabId } = request;
  const selection = request.scope === 'page' ? [] : await readSelection(request);
  const scope = selection.length > 0 ? 'selection' : 'page';
  const readings = scope === 'selection' ? selection : await readFrames(tabId, 'page');
  const { url = '' } = await browser.tabs.get(tabId);
  if (readings[0]?.isFile) return sendLink(db, url, tabId);

  const { extraction, ...arrival } = pageItem(readings, scope, url);
  const hasText = extraction.sections.length > 0;
  const itemId = hasText ? await addToInbox(db, arrival, await readingOf(arrival.content, extraction)) : null;
  if (itemId && request.replaces) await removeFromInbox(db, request.replaces);
  const offers = scope === 'page' ? await offerFrames(readings, request, itemId) : 0;
  const files = readings.flatMap(({ embeddedFiles }) => embeddedFiles).slice(0, MOST_EMBEDDED_FILES);
  for (const file of files) await sendLink(db, file, tabId);
  if (!hasText && offers + files.length === 0) {
    const message = 'This page shows no text. If it is still loading, send it again. Or attach a screenshot.';
    await showNotice(PAGE_NOTICE, { kind: 'failed', message });
  }
}

/** A tab tells its address only if NeoCash may read it, so a refusal there came from the viewer. */
async function sendViewedFile(db: Database, tabId: number, refusal: unknown): Promise<void> {
  if (!mayBePdfViewer(messageOf(refusal))) throw refusal;
  const { url } = await browser.tabs.get(tabId);
  if (!url || !siteOf(url)) throw refusal;
  await sendLink(db, url, tabId);
}

/** Puts a tab's page, selection or file in the inbox. Whatever goes wrong becomes a notice. */
export async function sendPage(db: Database, request: PageRequest): Promise<void> {
  const stale = (await listNotices()).filter(
    ({ id, notice }) => id === PAGE_NOTICE || notice.kind === 'closed-frame',
  );
  await dismissNotices(...stale.map(({ id }) => id));
  await capture(db, request)
    .catch((error: unknown) => sendViewedFile(db, request.tabId, error))
    .catch((error: unknown) => showNotice(PAGE_NOTICE, noticeFor(error)));
}
