import { chromium } from '@playwright/test';
import { findBrowsers, isProgram } from './browsers.mjs';

/**
 * The browser that tests run in: an installed Chromium, else the one that Playwright downloads.
 * A snap cannot read a profile in the system's temporary folder.
 * @returns {string | undefined}
 */
export function findTestBrowser() {
  const [first] = findBrowsers();
  if (process.env.NEOCASH_BROWSER) return first?.path;
  const installed = first?.id === 'chromium' && !isProgram('/snap/bin/chromium') ? [first.path] : [];
  return [...installed, chromium.executablePath()].find(isProgram);
}
