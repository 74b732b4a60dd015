import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { extensionIdOf } from '@/scripts/lib/extension.mjs';
import { openBrowser } from '@/scripts/lib/open.mjs';

let root: string;
const at = (...path) => join(root, ...path);
const open = (use = 'everyday') => openBrowser(at('build'), use);
const launchedWith = () => readFileSync(at('arguments'), 'utf8').trim().split('\n');

/** A stand-in that notes its arguments. tests/browser/start.spec.ts opens a real browser. */
function installBrowser(command, version, then = '') {
  const script = `[ "$1" = --version ] && echo "${version}" && exit\nprintf '%s\\n' "$@" > "${at('arguments')}"\n${then}`;
  writeFileSync(at('bin', command), `#!/bin/sh\n${script}`, { mode: 0o755 });
}

describe.runIf(process.platform === 'linux')('opening a browser', () => {
  beforeEach(() => {
    root = mkdtempSync(join(tmpdir(), 'neocash open '));
    for (const folder of ['bin', 'build']) mkdirSync(at(folder));
    writeFileSync(at('build/manifest.json'), '{"key":"AAAA"}');
    const env = {
      PATH: at('bin'),
      XDG_DATA_HOME: root,
      DISPLAY: 'sample',
      WAYLAND_DISPLAY: '',
      NEOCASH_BROWSER: '',
    };
    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
    vi.spyOn(process, 'getuid').mockReturnValue(1000);
  });
  afterEach(() => {
    vi.unstubAllEnvs();
    rmSync(root, { recursive: true });
  });

  test('turns no protection off, but the sandbox for root', async () => {
    installBrowser('chromium', 'Chromium 156');
    await open();
    const ordinary = [
      `--user-data-dir=${at('neocash/chromium/profile')}`,
      '--no-first-run',
      '--no-default-browser-check',
      `--load-extension=${at('neocash/chromium/extension')}`,
    ];
    expect(launchedWith()).toEqual(ordinary);
    process.getuid.mockReturnValue(0);
    expect(await open()).toContain('sandbox is off');
    expect(launchedWith()).toEqual([...ordinary, '--no-sandbox']);
  });

  test('without a browser or a display, says where the build is and how to load it', async () => {
    const steps = `lets you paste it):\n     ${at('build')}`;
    expect(await open()).toMatch(/^No browser/);
    expect(await open()).toContain(steps);
    installBrowser('chromium', 'Chromium 156');
    vi.stubEnv('DISPLAY', '');
    expect(await open()).toMatch(/^There is no display/);
    expect(await open()).toContain(steps);
  });

  test('a browser that fails is reported in its own words', async () => {
    installBrowser('chromium', 'Chromium 156', 'echo "No usable sandbox" >&2; exit 3');
    await expect(open()).rejects.toThrow(/exit code 3.*No usable sandbox.*Load unpacked/s);
  });

  test('Google Chrome gets the steps once, and no flag that would undo them', async () => {
    installBrowser('google-chrome', 'Google Chrome 156');
    expect(await open()).toMatch(/this once.*neocash\/chrome\/extension/s);
    expect(launchedWith().join()).not.toMatch(/load-extension|debugging/);
    expect(readFileSync(new URL(launchedWith().at(-1)), 'utf8')).toContain(at('neocash/chrome/extension'));
    const settings = { [extensionIdOf(at('build'))]: { location: 4 } };
    writeFileSync(
      at('neocash/chrome/profile/Default/Secure Preferences'),
      JSON.stringify({ extensions: { settings } }),
    );
    installBrowser('google-chrome', 'Google Chrome for Testing 156');
    expect(await open()).not.toContain('Load unpacked');
    expect(launchedWith()).toHaveLength(3);
  });

  test('stays with the browser that holds the data', async () => {
    installBrowser('microsoft-edge', 'Microsoft Edge 156');
    await open();
    installBrowser('chromium', 'Chromium 156');
    expect(await open()).toContain(at('neocash/edge/profile'));
  });

  test('says so when the browser that held the data is gone', async () => {
    installBrowser('microsoft-edge', 'Microsoft Edge 156');
    await open();
    rmSync(at('bin/microsoft-edge'));
    installBrowser('chromium', 'Chromium 156');
    expect(await open()).toContain(`another browser is still in\n  ${at('neocash/edge/profile')}`);
  });

  test('leaves the files alone under a running browser', async () => {
    installBrowser('chromium', 'Chromium 156');
    await open();
    symlinkSync(`${hostname()}-${process.pid}`, at('neocash/chromium/profile/SingletonLock'));
    writeFileSync(at('build/new.js'), '');
    expect(await open()).toContain('older build');
    expect(existsSync(at('neocash/chromium/extension/new.js'))).toBe(false);
  });

  test('development has a lasting profile of its own', async () => {
    installBrowser('chromium', 'Chromium 156');
    expect(await open('development')).toContain(at('neocash/chromium/development-profile'));
    expect(launchedWith()).toContain(`--load-extension=${at('build')}`);
    expect(existsSync(at('neocash/chromium/profile'))).toBe(false);
  });
});
