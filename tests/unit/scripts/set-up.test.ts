import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { findBrowsers } from '@/scripts/lib/browsers.mjs';
import { isInstalled, isOwnInstall } from '@/scripts/lib/install.mjs';
import { dataFolder } from '@/scripts/lib/profile.mjs';
import { playwrightTotals, summaryLine, vitestTotals } from '@/scripts/lib/totals.mjs';

function folderWith(files) {
  const root = mkdtempSync(join(tmpdir(), 'neocash-files-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), JSON.stringify(content));
  }
  return root;
}

const found = (platform, env, ...paths) =>
  findBrowsers(platform, env, (path) => paths.includes(path)).map(({ id }) => id);

test('browsers are found on each system, Google Chrome last', () => {
  expect(found('linux', { PATH: '/a:/b' }, '/a/google-chrome', '/b/chromium')).toEqual([
    'chromium',
    'chrome',
  ]);
  const brave = '/Users/sample/Applications/Brave Browser.app/Contents/MacOS/Brave Browser';
  const chrome = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';
  expect(found('darwin', { HOME: '/Users/sample' }, chrome, brave)).toEqual(['brave', 'chrome']);
  const windows = { PROGRAMFILES: 'C:\\P', 'PROGRAMFILES(X86)': 'C:\\P86' };
  const programs = [
    'C:\\P\\Google\\Chrome\\Application\\chrome.exe',
    'C:\\P86\\Microsoft\\Edge\\Application\\msedge.exe',
  ];
  expect(found('win32', windows, ...programs)).toEqual(['edge', 'chrome']);
});

test('NEOCASH_BROWSER chooses the browser, and a wrong path is named', () => {
  const env = (NEOCASH_BROWSER) => ({ PATH: '/a', NEOCASH_BROWSER });
  expect(found('linux', env('/a/brave'), '/a/chromium', '/a/brave')).toEqual(['brave']);
  expect(found('linux', env('/b/other'), '/a/chromium', '/b/other')).toEqual(['custom']);
  expect(() => found('linux', env('/b/typo'), '/a/chromium')).toThrow('/b/typo');
});

test("the data folder is the system's own", () => {
  expect(dataFolder('linux', {}, '/home/sample')).toBe('/home/sample/.local/share/neocash');
  expect(dataFolder('linux', { XDG_DATA_HOME: '/data' }, '/home/sample')).toBe('/data/neocash');
  expect(dataFolder('darwin', {}, '/Users/sample')).toBe('/Users/sample/Library/Application Support/NeoCash');
  expect(dataFolder('win32', { LOCALAPPDATA: 'D:\\Local' }, 'C:\\Users\\sample')).toBe('D:\\Local\\NeoCash');
});

test('packages count as installed only in their locked versions', () => {
  const packages = {
    '': {},
    'node_modules/a': { version: '2' },
    'node_modules/b': { version: '1', optional: true },
  };
  const lock = { 'package-lock.json': { packages } };
  const record = (version) => ({
    'node_modules/.package-lock.json': { packages: { 'node_modules/a': { version } } },
  });
  const files = { 'node_modules/a/package.json': {} };
  expect(isInstalled(folderWith({ ...lock, ...record('2'), ...files }))).toBe(true);
  expect(isInstalled(folderWith({ ...lock, ...record('1'), ...files }))).toBe(false);
  expect(isInstalled(folderWith({ ...lock, ...record('2') }))).toBe(false);
  expect(isInstalled(folderWith({ ...lock, ...files }))).toBe(false);
});

test('the summary adds both runners, and never shows a failed step as 0 failed', () => {
  const unit = vitestTotals({ numPassedTests: 10, numFailedTests: 0, numPendingTests: 1, numTodoTests: 1 });
  const browser = playwrightTotals({ stats: { expected: 5, unexpected: 2, flaky: 1, skipped: 3 } });
  expect(summaryLine([{ ok: true }, { ok: true, totals: unit }])).toBe('10 passed, 0 failed, 2 skipped');
  expect(summaryLine([{ ok: false }, { ok: false, totals: unit }])).toBe('10 passed, 2 failed, 2 skipped');
  const both = [
    { ok: true, totals: unit },
    { ok: false, totals: browser },
  ];
  expect(summaryLine(both)).toBe('15 passed, 3 failed, 5 skipped');
});

test.each([
  ['npm ci', 'ci', '/neocash', true],
  ['npm install', 'install', '/neocash', true],
  ['npm pack', 'pack', '/neocash', false],
  ["another project's install from git", 'install', '/other', false],
  ['another package manager', undefined, undefined, false],
])('whether %s is an install that needs no build', (_, command, project, expected) => {
  expect(isOwnInstall({ npm_command: command, npm_config_local_prefix: project }, '/neocash/')).toBe(
    expected,
  );
});
