import { type Browser, browser } from 'wxt/browser';
import { openSidePanel } from '../platform/browsers';
import type { CommandHandlers } from '../platform/commands';
import { keepAlive } from '../platform/keep-alive';
import type { Database } from '../store/database';
import { summonChat } from './beside';
import { sendDownload, watchDownloads } from './downloads';
import { listNotices, showNotice } from './notices';
import { sendLink } from './send-file';
import { sendPage } from './send-page';

type Tab = Browser.tabs.Tab;
type Click = Browser.contextMenus.OnClickData;

async function createMenu(): Promise<void> {
  await browser.contextMenus.removeAll();
  browser.contextMenus.create({
    id: 'send-page',
    title: 'Send to NeoCash',
    contexts: ['page', 'frame', 'selection'],
  });
  browser.contextMenus.create({ id: 'send-link', title: 'Send linked file to NeoCash', contexts: ['link'] });
}

/** Opens the panel before anything is awaited, which would spend the gesture. */
async function onGesture(tab: Tab | undefined, send: (tabId: number) => Promise<void>): Promise<void> {
  const windowId = tab && tab.windowId >= 0 ? tab.windowId : browser.windows.WINDOW_ID_CURRENT;
  // A pop-up window has no panel. The capture waits in the inbox all the same.
  openSidePanel(windowId).catch((error: unknown) => console.warn('The panel did not open.', error));
  // The PDF viewer reports a tab of its own, with no id.
  const [shown] =
    tab?.id !== undefined && tab.id >= 0
      ? [tab]
      : await browser.tabs.query({ active: true, lastFocusedWindow: true });
  const tabId = shown?.id;
  if (!shown || tabId === undefined) return;
  await summonChat(shown.windowId);
  await keepAlive(() => send(tabId));
}

function sendClicked(db: Database, click: Click, tabId: number): Promise<void> {
  const { menuItemId, linkUrl, selectionText, frameUrl } = click;
  if (linkUrl && (menuItemId === 'send-link' || !selectionText)) return sendLink(db, linkUrl, tabId);
  return sendPage(db, { tabId, scope: selectionText ? 'selection' : 'page', selectionText, frameUrl });
}

/** A fetch does not outlive the worker that began it. */
async function closeOutFetches(): Promise<void> {
  for (const { id, notice } of await listNotices()) {
    if (notice.kind !== 'fetching') continue;
    await showNotice(id, {
      ...notice,
      kind: 'not-fetched',
      reason: 'The browser interrupted it.',
      origin: null,
    });
  }
}

/** Must run as the worker starts, so that these events can wake it. Returns the panel's commands. */
export function registerCapture(db: Database): Pick<CommandHandlers, 'send-page' | 'send-file'> {
  browser.runtime.onInstalled.addListener(createMenu);
  browser.runtime.onStartup.addListener(createMenu);
  browser.contextMenus.onClicked.addListener((click, tab) => {
    if (click.menuItemId !== 'send-page' && click.menuItemId !== 'send-link') return undefined;
    return onGesture(tab, (tabId) => sendClicked(db, click, tabId));
  });
  browser.commands.onCommand.addListener((command, tab) =>
    command === 'send-page' ? onGesture(tab, (tabId) => sendPage(db, { tabId, scope: 'either' })) : undefined,
  );
  watchDownloads(db);
  closeOutFetches().catch((error: unknown) => console.error('NeoCash could not read its notices.', error));

  return {
    'send-page': (request) => keepAlive(() => sendPage(db, request)).then(() => null),
    'send-file': async ({ noticeId }) => {
      const notice = (await listNotices()).find(({ id }) => id === noticeId)?.notice;
      if (!notice || !('source' in notice) || notice.kind === 'fetching') return null;
      const { source } = notice;
      await keepAlive(() =>
        source.downloadId === null
          ? sendLink(db, source.url, source.tabId)
          : sendDownload(db, source, source.downloadId),
      );
      return null;
    },
  };
}
