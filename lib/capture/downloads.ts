import { type Browser, browser } from 'wxt/browser';
import { readSettings } from '../settings/settings';
import type { Database } from '../store/database';
import { fetchBytes } from './fetch-bytes';
import { holdInTab } from './inject';
import { MAX_FILE_BYTES } from './limits';
import { dismissNotices, type FileSource, listNotices, showNotice } from './notices';
import { baseName } from './response';
import { fetchSource, noticeIdOf, type Outcome, sendFile } from './send-file';
import { mayReadSavedFiles, siteOf } from './sites';

type Download = Browser.downloads.DownloadItem;

const STATEMENT_NAME = /\.(?:pdf|csv|tsv|ofx|qfx|qbo|qif|xlsx?|sta|mt940|940|camt)$/i;
const LIKELY_NAME =
  /(?:statement|transaction|activity|camt|mt940|auszug|umsaetze|releve|extracto).*\.(?:txt|xml|zip)$/i;
const MOST_OFFERS = 3;

function isStatementLike(name: string): boolean {
  return STATEMENT_NAME.test(name) || LIKELY_NAME.test(name);
}

/** A download names no tab. Only tabs that NeoCash may read show their address. */
async function sourceOf({ id, url, referrer, filename }: Download): Promise<FileSource> {
  const tabs = (await browser.tabs.query({})).sort((a, b) => Number(b.active) - Number(a.active));
  const tabOn = (site: string | null): number | undefined =>
    tabs.find((tab) => site !== null && siteOf(tab.url) === site)?.id;
  const tabId = tabOn(siteOf(url)) ?? tabOn(siteOf(referrer)) ?? null;
  // A data address is the file itself, too large to keep in a notice.
  return { url: url.startsWith('data:') ? '' : url, tabId, name: baseName(filename), downloadId: id };
}

/** Pages revoke a blob's address within moments, so its bytes are held, in that page, from the start. */
async function holdBlob(download: Download): Promise<void> {
  const isMedia = /^(?:image|audio|video)\//.test(download.mime);
  if (!download.url.startsWith('blob:') || isMedia || download.totalBytes > MAX_FILE_BYTES) return;
  const source = await sourceOf(download);
  if (source.tabId !== null) await holdInTab(source.tabId, noticeIdOf(source), source.url);
}

async function offer({ id, state }: Browser.downloads.DownloadDelta): Promise<void> {
  if (state?.current !== 'complete') return;
  const [download] = await browser.downloads.search({ id });
  if (!download || !isStatementLike(baseName(download.filename))) return;
  // Firefox reports no final address.
  if ([download.url, download.finalUrl].some((url) => url?.includes(browser.runtime.getURL('/')))) return;
  const source = await sourceOf(download);
  await showNotice(noticeIdOf(source), { kind: 'download', source });
  const offers = (await listNotices()).filter(({ notice }) => notice.kind === 'download');
  await dismissNotices(...offers.slice(0, -MOST_OFFERS).map((old) => old.id));
}

/** The API exists only once the user has opted in, so watching also starts when a permission is added. */
export function watchDownloads(db: Database): void {
  const isWanted = async (): Promise<boolean> => (await readSettings(db)).offerDownloads;
  const onCreated = async (download: Download): Promise<void> =>
    (await isWanted()) ? holdBlob(download) : undefined;
  const onChanged = async (delta: Browser.downloads.DownloadDelta): Promise<void> =>
    (await isWanted()) ? offer(delta) : undefined;
  const listen = (): void => {
    if (!browser.downloads || browser.downloads.onChanged.hasListener(onChanged)) return;
    browser.downloads.onCreated.addListener(onCreated);
    browser.downloads.onChanged.addListener(onChanged);
  };
  browser.permissions.onAdded.addListener(listen);
  listen();
}

function fileAddress(path: string): string {
  const parts = path.split(path.startsWith('/') ? '/' : '\\').filter(Boolean);
  return `file:///${parts.map((part) => encodeURIComponent(part).replaceAll('%3A', ':')).join('/')}`;
}

async function obtain(downloadId: number): Promise<Outcome> {
  const [download] = (await browser.downloads?.search({ id: downloadId })) ?? [];
  if (!download) return { reason: 'It is no longer in the browser’s list of downloads.', origin: null };
  // The saved file is the very one, and reading it troubles no bank.
  if (await mayReadSavedFiles()) {
    const file = await fetchBytes(fileAddress(download.filename), 'omit');
    if (file.blob.size > 0) return { file };
  }
  const outcome = await fetchSource({ ...(await sourceOf(download)), url: download.url });
  // Asked with a GET, the address of a form may answer with some other period's statement.
  if ('file' in outcome && outcome.file.blob.size !== download.fileSize) {
    return { reason: 'Asked again, the site sent a different file.', origin: null };
  }
  return outcome;
}

export function sendDownload(db: Database, source: FileSource, downloadId: number): Promise<void> {
  return sendFile(db, source, () => obtain(downloadId));
}
