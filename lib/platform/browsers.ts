/** What Chromium and Firefox do differently at run time. Their manifests differ in scripts/wxt/browsers.ts. */
import { browser } from 'wxt/browser';

type FirefoxApis = typeof browser & { sidebarAction: { open(): Promise<void> } };
type FirefoxElement = Element & { openOrClosedShadowRoot: ShadowRoot | null };

/** Needs a gesture, which any await before it spends. Firefox opens it in the focused window. */
export function openSidePanel(windowId: number): Promise<void> {
  return import.meta.env.FIREFOX
    ? (browser as FirefoxApis).sidebarAction.open()
    : browser.sidePanel.open({ windowId });
}

/** Open or closed. For a script that runs in a page. */
export function shadowRootOf(element: Element): ShadowRoot | null {
  return import.meta.env.FIREFOX
    ? (element as FirefoxElement).openOrClosedShadowRoot
    : browser.dom.openOrClosedShadowRoot(element as HTMLElement);
}

/** What a permission for this site is asked for by. In Firefox, a pattern with a port matches nothing. */
export function sitePattern(origin: string): string {
  return `${import.meta.env.FIREFOX ? origin.replace(/:\d+$/, '') : origin}/*`;
}

/** Firefox lets no script into its PDF viewer, and blames a permission even where it has been given. */
export function mayBePdfViewer(refusal: string): boolean {
  return import.meta.env.FIREFOX && refusal.includes('Missing host permission');
}

/** It rests on the switch "Allow access to file URLs" in Chromium’s settings. */
export const CAN_READ_SAVED_FILES: boolean = !import.meta.env.FIREFOX;

export async function closeHiddenPage(): Promise<void> {
  if (import.meta.env.FIREFOX) document.querySelector('iframe')?.remove();
  else if (await hasOffscreenDocument()) await browser.offscreen.closeDocument();
}

/** A page for the background to use Workers and Blobs in. Firefox's background is a page, and can frame one. */
export async function openHiddenPage(url: string, justification: string): Promise<void> {
  // There can be only one, and a worker that was killed may have left it.
  await closeHiddenPage();
  if (import.meta.env.FIREFOX)
    document.body.append(Object.assign(document.createElement('iframe'), { src: url }));
  else await browser.offscreen.createDocument({ url, reasons: ['BLOBS', 'WORKERS'], justification });
}

/** `offscreen.hasDocument` is official only from Chrome 150. */
async function hasOffscreenDocument(): Promise<boolean> {
  return (await browser.runtime.getContexts({ contextTypes: ['OFFSCREEN_DOCUMENT'] })).length > 0;
}
