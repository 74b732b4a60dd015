import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findBrowsers, isSnap } from './browsers.mjs';
import { stepsByHand, writeStepsPage } from './by-hand.mjs';
import { extensionIdOf, isCurrent } from './extension.mjs';
import * as profiles from './profile.mjs';

/** @typedef {import('./browsers.mjs').Browser} Browser */

/** A profile suits only the browser that made it, so each has a folder. @param {Browser} browser @returns {string} */
function folderOf(browser) {
  // A snap may not read hidden folders in the home folder.
  if (isSnap(browser)) return join(homedir(), 'snap/chromium/common/neocash');
  const name = browser.id === 'custom' ? `custom-${basename(browser.path)}` : browser.id;
  return join(profiles.dataFolder(process.platform, process.env, homedir()), name);
}

/** @returns {string[]} */
function otherProfiles() {
  const folder = profiles.dataFolder(process.platform, process.env, homedir());
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.map((name) => join(folder, name, 'profile')).filter(existsSync);
}

/** @returns {boolean} */
function hasDisplay() {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return process.platform === 'darwin' || process.platform === 'win32' || Boolean(DISPLAY || WAYLAND_DISPLAY);
}

/**
 * Google Chrome ignores --load-extension. It can load one over a debugging pipe, but then forgets it
 * on closing, and shows every site `navigator.webdriver`, which is how sites tell a robot. So there
 * the user loads NeoCash by hand, once.
 * @param {Browser} browser @returns {boolean}
 */
function isGoogleChrome({ id, path }) {
  // On Windows, --version opens a window.
  if (process.platform === 'win32') return id === 'chrome';
  const { stdout } = spawnSync(path, ['--version'], { encoding: 'utf8', timeout: 20_000 });
  return /^Google Chrome (?!for Testing)/m.test(stdout ?? '');
}

/** Starts the browser so that it outlives the terminal. @param {Browser} browser @param {string[]} args @param {string} log @returns {Promise<void>} */
async function launch({ name, path }, args, log) {
  const output = openSync(log, 'w');
  const child = spawn(path, args, { detached: true, stdio: ['ignore', output, output] });
  closeSync(output);
  const [code, signal] = await Promise.race([once(child, 'exit'), sleep(3000, [0, null])]);
  child.unref();
  if (code === 0) return;
  const lastLines = readFileSync(log, 'utf8').trim().split('\n').slice(-5).join('\n');
  throw new Error(`${name} stopped at once (${signal ?? `exit code ${code}`}):\n${lastLines}`);
}

/**
 * Opens a browser on a lasting profile with the build loaded, and returns what to tell the user.
 * For everyday use it loads a copy, which a later build or clean cannot change under it.
 * @param {string} build @param {'everyday' | 'development'} use @returns {Promise<string>}
 */
export async function openBrowser(build, use) {
  const byHand = `NeoCash is built. To load it in Chrome, Edge, Brave or Chromium:\n${stepsByHand(build)}`;
  const profileOf = (/** @type {Browser} */ browser) =>
    join(folderOf(browser), use === 'everyday' ? 'profile' : 'development-profile');
  const browsers = findBrowsers();
  // The browser that holds the user's data goes before any that was installed since.
  const browser = browsers.find((candidate) => existsSync(profileOf(candidate))) ?? browsers[0];
  if (!browser) return `No browser was found. Set NEOCASH_BROWSER to its path if you have one.\n${byHand}`;
  if (!hasDisplay()) return `There is no display to open a browser on.\n${byHand}`;

  const profile = profileOf(browser);
  const extension = use === 'everyday' ? join(folderOf(browser), 'extension') : build;
  const id = extensionIdOf(build);
  const others = use === 'everyday' && !existsSync(profile) ? otherProfiles() : [];
  profiles.createProfile(profile, id, use === 'development');
  const isStale = !isCurrent(build, extension);
  if (profiles.isOpen(profile)) {
    if (isStale) return `${browser.name} is open with an older build. Quit it, then run \`npm start\` again.`;
  } else if (isStale) profiles.updateCopy(build, extension, profile);
  else if (use === 'development') profiles.forgetWorkers(profile);

  // The flag would replace a lasting install with one that ends when the browser closes.
  const loaded = profiles.isLoadedByHand(profile, id);
  const needsHand = !loaded && isGoogleChrome(browser);
  const args = [`--user-data-dir=${profile}`, '--no-first-run', '--no-default-browser-check'];
  if (!loaded && !needsHand) args.push(`--load-extension=${extension}`);
  if (needsHand) args.push(writeStepsPage(extension, join(folderOf(browser), 'add-neocash.html')));
  // Chromium refuses to start as root with its sandbox on.
  const isRoot = process.platform === 'linux' && process.getuid?.() === 0;
  if (isRoot) args.push('--no-sandbox');
  await launch(browser, args, join(folderOf(browser), `${use}.log`)).catch((error) => {
    throw new Error(`${error.message}\n\n${byHand}`);
  });

  const lines = [
    `${browser.name} is open. Its ${use} profile, with its NeoCash data, is kept in\n  ${profile}`,
  ];
  if (others.length > 0) lines.push(`Your data from another browser is still in\n  ${others.join('\n  ')}`);
  if (isRoot) lines.push('You are root, so its sandbox is off. Do your banking as an ordinary user.');
  if (needsHand) lines.push(`Google Chrome needs you to add NeoCash, this once:\n${stepsByHand(extension)}`);
  lines.push('Click the NeoCash icon on the toolbar to begin.');
  if (!loaded && !needsHand)
    lines.push(`If there is no icon, add NeoCash once by hand:\n${stepsByHand(extension)}`);
  return lines.join('\n\n');
}
