import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { findTestBrowser } from '../../scripts/lib/test-browser.mjs';

export const BUILD = resolve(import.meta.dirname, '../../.output/chrome-mv3');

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

/** The id that Chromium derives from the manifest's key. */
export function extensionIdOf(extension: string): string {
  const { key } = JSON.parse(readFileSync(join(extension, 'manifest.json'), 'utf8'));
  const hash = createHash('sha256').update(key, 'base64').digest('hex').slice(0, 32);
  return hash.replace(/./g, (digit) => String.fromCharCode(97 + Number.parseInt(digit, 16)));
}
