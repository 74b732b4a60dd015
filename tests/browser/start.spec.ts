import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, readlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { openBrowser } from '../../scripts/lib/open.mjs';
import { isOpen } from '../../scripts/lib/profile.mjs';
import { BUILD, chromiumPath } from '../support/chromium';
import { expect, test } from './fixtures';

test.use({ onScreen: true });

test('each start runs the newest worker on the same data', async ({ display, profile: home }) => {
  const reports = [];
  const server = createServer((request, response) => response.end(void reports.push(request.url)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { key } = JSON.parse(readFileSync(join(BUILD, 'manifest.json'), 'utf8'));
  const build = join(home, 'build');
  const manifest = {
    manifest_version: 3,
    name: 'Sample',
    version: '1',
    key,
    background: { service_worker: 'w.js' },
  };
  mkdirSync(build);
  writeFileSync(join(build, 'manifest.json'), JSON.stringify(manifest));

  // The real browser, kept off the network, and without the sandbox that many containers cannot give.
  const browser = join(home, 'browser');
  const flags = '--no-sandbox --disable-gpu --password-store=basic --no-proxy-server';
  const offline = '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1';
  writeFileSync(browser, `#!/bin/sh\nexec "${chromiumPath()}" ${flags} "${offline}" "$@"`, { mode: 0o755 });
  const env = process.env;
  const profile = join(home, 'neocash/custom-browser/profile');
  const quit = async () => {
    if (!existsSync(profile) || !isOpen(profile)) return;
    process.kill(Number(readlinkSync(join(profile, 'SingletonLock')).split('-').at(-1)), 'SIGINT');
    await expect.poll(() => isOpen(profile)).toBe(false);
  };
  try {
    process.env = {
      ...env,
      DISPLAY: display,
      WAYLAND_DISPLAY: '',
      XDG_DATA_HOME: home,
      NEOCASH_BROWSER: browser,
    };
    for (const [name, expected] of [
      ['old', '/old/old'],
      ['new', '/new/new,old'],
    ]) {
      const worker = `indexedDB.open('${name}').onsuccess = async () => {
        const names = (await indexedDB.databases()).map(({ name }) => name).sort();
        fetch('http://127.0.0.1:${server.address().port}/${name}/' + names, { mode: 'no-cors' });
      };`;
      writeFileSync(join(build, 'w.js'), worker);
      await openBrowser(build, 'everyday');
      await expect.poll(() => reports.at(-1)).toBe(expected);
      await quit();
    }
  } finally {
    process.env = env;
    await quit();
    server.close();
  }
});
