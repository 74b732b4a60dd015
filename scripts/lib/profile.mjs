import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { join, posix, win32 } from 'node:path';

// Chromium's code for an extension added with "Load unpacked".
const LOADED_BY_HAND = 4;

/**
 * NeoCash's place among the user's application data, outside the project.
 * @param {NodeJS.Platform} platform @param {NodeJS.ProcessEnv} env @param {string} home @returns {string}
 */
export function dataFolder(platform, env, home) {
  if (platform === 'win32')
    return win32.join(env.LOCALAPPDATA || win32.join(home, 'AppData/Local'), 'NeoCash');
  if (platform === 'darwin') return posix.join(home, 'Library/Application Support/NeoCash');
  return posix.join(env.XDG_DATA_HOME || posix.join(home, '.local/share'), 'neocash');
}

/**
 * Makes a new profile, with NeoCash's icon on the toolbar. Without Developer mode, an extension that
 * reloads itself, as it does after each edit, is switched off.
 * @param {string} profile @param {string} id @param {boolean} developerMode @returns {void}
 */
export function createProfile(profile, id, developerMode) {
  if (fs.existsSync(profile)) return;
  fs.mkdirSync(join(profile, 'Default'), { recursive: true, mode: 0o700 });
  fs.writeFileSync(
    join(profile, 'Default/Preferences'),
    JSON.stringify({
      extensions: { pinned_extensions: [id], ui: developerMode ? { developer_mode: true } : undefined },
    }),
  );
}

/** @param {string} profile @param {string} id @returns {boolean} */
export function isLoadedByHand(profile, id) {
  return ['Preferences', 'Secure Preferences'].some((name) => {
    const file = join(profile, 'Default', name);
    if (!fs.existsSync(file)) return false;
    try {
      return (
        JSON.parse(fs.readFileSync(file, 'utf8')).extensions?.settings?.[id]?.location === LOADED_BY_HAND
      );
    } catch (error) {
      console.warn(`The browser will reset its settings, because ${file} is damaged: ${error}`);
      return false;
    }
  });
}

/** Whether a browser is using the profile. A crash leaves the lock behind. @param {string} profile @returns {boolean} */
export function isOpen(profile) {
  if (process.platform === 'win32') return fs.existsSync(join(profile, 'lockfile'));
  const lock = join(profile, 'SingletonLock');
  if (!fs.lstatSync(lock, { throwIfNoEntry: false })) return false;
  const [, host, pid] = fs.readlinkSync(lock).match(/^(.*)-(\d+)$/) ?? [];
  try {
    // A Mac's host name changes with its network.
    return (host === hostname() || process.platform === 'darwin') && process.kill(Number(pid), 0);
  } catch {
    return false;
  }
}

/**
 * Chromium goes on running its cached copy of a service worker after the file has changed, even
 * under a new version number. This drops worker scripts only: sites register theirs again, and
 * cookies and databases are elsewhere. The browser must be closed.
 * @param {string} profile @returns {void}
 */
export function forgetWorkers(profile) {
  const people = fs.readdirSync(profile).filter((name) => /^(Default|Profile \d+)$/.test(name));
  for (const person of people) {
    for (const part of ['Database', 'ScriptCache']) {
      fs.rmSync(join(profile, person, 'Service Worker', part), { recursive: true, force: true });
    }
  }
}

/** @param {string} build @param {string} copy @param {string} profile @returns {void} */
export function updateCopy(build, copy, profile) {
  forgetWorkers(profile);
  fs.rmSync(copy, { recursive: true, force: true });
  fs.cpSync(build, copy, { recursive: true });
}
