import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { readFolder } from '../../scripts/lib/extension.mjs';
import { BUILD } from '../support/chromium';
import { MOST_FIRST_SCRIPT_BYTES, scriptBytesUntil } from '../support/first-script';
import { connectedPanel } from '../support/panel';
import { expect, test } from './fixtures';

// Strings that survive minifying: one from the SDK's client, one from its error classes.
const SDK_MARKS = ['anthropic-dangerous-direct-browser-access', 'Request was aborted.'];

/** The scripts that a file names, and those that they name, lazy chunks and workers included. */
function reachedFrom(entry: string): Map<string, string> {
  const files = [...readFolder(BUILD)].filter(([path]) => /\.(html|m?js)$/.test(path));
  const reached = new Map(
    files.filter(([path]) => path === entry).map(([path, bytes]) => [path, String(bytes)]),
  );
  for (const source of reached.values()) {
    for (const [path, bytes] of files) if (source.includes(basename(path))) reached.set(path, String(bytes));
  }
  return reached;
}

const holding = (files, mark) =>
  [...files].filter(([, source]) => source.includes(mark)).map(([path]) => path);

test('the SDK is in no chunk that the panel can load', () => {
  const panel = reachedFrom('sidepanel.html');
  const sdk = ['client.mjs', 'core/error.mjs']
    .map((file) => readFileSync(`node_modules/@anthropic-ai/sdk/${file}`))
    .join();
  expect(holding(panel, 'createRoot'), 'the walk reaches the scripts').not.toEqual([]);
  for (const mark of SDK_MARKS) {
    expect(sdk.includes(mark), `the SDK still holds "${mark}"`).toBe(true);
    expect(holding(panel, mark), mark).toEqual([]);
  }
});

test('at most 500 kB of script loads before the first screen, on first run and after it', async ({ app }) => {
  expect(await scriptBytesUntil(app, 'API key')).toBeLessThanOrEqual(MOST_FIRST_SCRIPT_BYTES);
  await connectedPanel(app);
  expect(await scriptBytesUntil(app, 'Message')).toBeLessThanOrEqual(MOST_FIRST_SCRIPT_BYTES);
});
