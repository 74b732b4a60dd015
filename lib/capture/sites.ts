import { browser } from 'wxt/browser';
import { sitePattern } from '../platform/browsers';

export const SAVED_FILES = 'file:///*';

/** Null for anything but a website. A blob belongs to the site that made it. */
export function siteOf(url: string | undefined): string | null {
  const origin = URL.parse(url ?? '')?.origin ?? '';
  return /^https?:/.test(origin) ? origin : null;
}

export function hostOf(url: string): string {
  return URL.parse(url)?.host.replace(/^www\./, '') ?? url;
}

/** Queries, fragments and path parameters carry session tokens. */
export function bareAddress(url: string): string | null {
  const parsed = URL.parse(url);
  if (!parsed || !/^https?:$/.test(parsed.protocol)) return null;
  return parsed.origin + parsed.pathname.replace(/;[^/]*/g, '');
}

export function isAllowed(origin: string): Promise<boolean> {
  return browser.permissions.contains({ origins: [sitePattern(origin)] });
}

/** Must be the first thing that a click does, or the browser refuses to ask. */
export function askForSite(origin: string): Promise<boolean> {
  return browser.permissions.request({ origins: [sitePattern(origin)] });
}

export async function mayReadSavedFiles(): Promise<boolean> {
  const switchedOn = await browser.extension.isAllowedFileSchemeAccess();
  return switchedOn && browser.permissions.contains({ origins: [SAVED_FILES] });
}

/** The match patterns of the sites that the user has allowed. */
export async function listAllowedSites(): Promise<string[]> {
  const { origins = [] } = await browser.permissions.getAll();
  const builtIn: string[] = browser.runtime.getManifest().host_permissions ?? [];
  return origins.filter((pattern) => !builtIn.includes(pattern) && pattern !== SAVED_FILES).sort();
}
