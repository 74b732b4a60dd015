import { existsSync, readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findBrowsers, isOnPath, isProgram, isSnap } from './browsers.mjs';
import { npm, run } from './run.mjs';

/**
 * The browser that tests run in: an installed Chromium, else the one that Playwright downloads.
 * A snap will not do, as it cannot read the system's temporary folder.
 * @returns {string | undefined}
 */
export function findTestBrowser() {
  const [first] = findBrowsers();
  if (first && (process.env.NEOCASH_BROWSER || (first.id === 'chromium' && !isSnap(first))))
    return first.path;
  return [chromium.executablePath()].find(isProgram);
}

/** @returns {boolean} */
export function hasDisplayTools() {
  return process.platform === 'linux' && isOnPath('Xvfb') && isOnPath('xdotool');
}

/**
 * Installs what the browser tests need and this user may install, and says how to get the rest.
 * @returns {boolean} whether there is a browser
 */
export function installTestBrowser() {
  const isLinux = process.platform === 'linux';
  const canApt = isLinux && process.getuid?.() === 0 && isOnPath('apt-get');
  // Ubuntu's chromium package is a snap.
  const isDebian =
    existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
  const packages = [
    ...(isDebian && !findTestBrowser() ? ['chromium', 'fonts-liberation'] : []),
    ...(hasDisplayTools() ? [] : ['xvfb', 'xdotool']),
  ];
  if (canApt && packages.length > 0) {
    console.log(`Installing ${packages.join(', ')}.`);
    const install = ['install', '-y', '-qq', '--no-install-recommends', ...packages];
    run('apt-get', ['update', '-qq']);
    run('apt-get', install, { DEBIAN_FRONTEND: 'noninteractive' });
  }
  if (!findTestBrowser()) {
    npm([
      'exec',
      '--',
      'playwright',
      'install',
      '--no-shell',
      ...(canApt ? ['--with-deps'] : []),
      'chromium',
    ]);
  }
  if (!findTestBrowser()) {
    console.error(
      'The browser tests need Chromium, and it could not be installed. Do one of these, then try again:\n' +
        '  sudo apt-get install chromium                  (Debian)\n' +
        '  npx playwright install --with-deps chromium    (any system)\n' +
        '  set NEOCASH_BROWSER to the path of a Chromium',
    );
    return false;
  }
  if (!hasDisplayTools()) {
    const remedy = isLinux ? 'To run them: sudo apt-get install xvfb xdotool' : 'They run on Linux only.';
    console.log(`Tests that need a virtual display will be skipped. ${remedy}`);
  }
  return true;
}
