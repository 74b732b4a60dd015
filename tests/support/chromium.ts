import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { BUILD as OWN_BUILD } from '../../scripts/lib/run.mjs';
import { findTestBrowser } from '../../scripts/lib/test-browser.mjs';

export { extensionIdOf } from '../../scripts/lib/extension.mjs';

/** `npm run test:package` points the tests at an installed package's build. */
export const BUILD = process.env.NEOCASH_TEST_BUILD ?? OWN_BUILD;

export function chromiumPath(): string {
  const path = findTestBrowser();
  if (!path) throw new Error('No Chromium was found. `npm test` installs one.');
  return path;
}

/** Loads the extension, and lets no name resolve but loopback's. */
export function chromiumArgs(extension: string): string[] {
  if (!existsSync(join(extension, 'manifest.json')))
    throw new Error('There is no build. Run `npm run build`.');
  return [
    ...['--disable-gpu', '--disable-quic', '--no-first-run', '--disable-sync', '--no-proxy-server'],
    ...['--disable-background-networking', '--disable-component-update', '--window-size=1280,900'],
    '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    `--disable-extensions-except=${extension}`,
    `--load-extension=${extension}`,
  ];
}
