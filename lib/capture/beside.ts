import { browser } from 'wxt/browser';
import { sendCommand } from '../platform/commands';
import { isAllowed, siteOf } from './sites';

/** The tab beside the panel. The browser tells its site only while NeoCash may read it. */
export type TabBeside = { site: string | null; alwaysAllowed: boolean; shortcut: string };

export async function readTabBeside(): Promise<TabBeside> {
  const [tab] = await browser.tabs.query({ active: true, currentWindow: true });
  const site = siteOf(tab?.url);
  const commands = await browser.commands.getAll();
  return {
    site,
    alwaysAllowed: site !== null && (await isAllowed(site)),
    shortcut: commands.find(({ name }) => name === 'send-page')?.shortcut ?? '',
  };
}

export async function sendTabBeside(): Promise<void> {
  const [tab] = await browser.tabs.query({ active: true, currentWindow: true });
  if (tab?.id === undefined) throw new Error('There is no tab beside the panel.');
  await sendCommand('send-page', { tabId: tab.id, scope: 'either', replaces: null });
}

const SUMMONS = 'show-chat-in-window';

/** Left in storage, since the panel may not be open yet. */
export function summonChat(windowId: number): Promise<void> {
  return browser.storage.session.set({ [SUMMONS]: windowId });
}

/** Whether a capture was made in this window since the last call. */
export async function takeSummons(): Promise<boolean> {
  const [stored, { id }] = await Promise.all([
    browser.storage.session.get(SUMMONS),
    browser.windows.getCurrent(),
  ]);
  if (stored[SUMMONS] !== id) return false;
  await browser.storage.session.remove(SUMMONS);
  return true;
}
