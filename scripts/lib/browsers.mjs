import { accessSync, constants, statSync } from 'node:fs';
import { posix, win32 } from 'node:path';

/**
 * @typedef {object} Browser
 * @property {'chromium' | 'brave' | 'edge' | 'chrome' | 'custom'} id
 * @property {string} name
 * @property {string} path
 */

// In order of preference: Google Chrome comes last because it needs a step by hand.
const KNOWN = /** @type {const} */ ([
  {
    id: 'chromium',
    name: 'Chromium',
    commands: ['chromium', 'chromium-browser'],
    windows: 'Chromium/Application/chrome.exe',
  },
  {
    id: 'brave',
    name: 'Brave Browser',
    commands: ['brave-browser', 'brave'],
    windows: 'BraveSoftware/Brave-Browser/Application/brave.exe',
  },
  {
    id: 'edge',
    name: 'Microsoft Edge',
    commands: ['microsoft-edge', 'microsoft-edge-stable'],
    windows: 'Microsoft/Edge/Application/msedge.exe',
  },
  {
    id: 'chrome',
    name: 'Google Chrome',
    commands: ['google-chrome', 'google-chrome-stable'],
    windows: 'Google/Chrome/Application/chrome.exe',
  },
]);

/** @param {string} path @returns {boolean} */
export function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** @param {string} command @param {NodeJS.ProcessEnv} env @returns {string[]} */
function placesOnPath(command, env) {
  return (env.PATH ?? '').split(':').flatMap((folder) => (folder ? posix.join(folder, command) : []));
}

/** @param {string} command @returns {boolean} */
export function isOnPath(command) {
  return placesOnPath(command, process.env).some(isProgram);
}

/**
 * The installed browsers, best first. NEOCASH_BROWSER, a path, overrides the search.
 * @param {NodeJS.Platform} platform @param {NodeJS.ProcessEnv} env @param {(path: string) => boolean} exists
 * @returns {Browser[]}
 */
export function findBrowsers(platform = process.platform, env = process.env, exists = isProgram) {
  const found = KNOWN.flatMap(({ id, name, commands, windows }) => {
    let places = commands.flatMap((command) => placesOnPath(command, env));
    if (platform === 'darwin') {
      places = ['', env.HOME].map((home) => `${home}/Applications/${name}.app/Contents/MacOS/${name}`);
    } else if (platform === 'win32') {
      const roots = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA];
      places = roots.flatMap((root) => (root ? win32.join(root, windows) : []));
    }
    const path = places.find(exists);
    return path ? [{ id, name, path }] : [];
  });
  const chosen = env.NEOCASH_BROWSER;
  if (!chosen) return found;
  if (!exists(chosen))
    throw new Error(`NEOCASH_BROWSER is ${chosen}, which is not a program. Give its full path.`);
  return [found.find(({ path }) => path === chosen) ?? { id: 'custom', name: chosen, path: chosen }];
}

/** On Ubuntu, `chromium-browser` only starts the snap. @param {Browser} browser @returns {boolean} */
export function isSnap({ path }) {
  return (
    ['/snap/bin/chromium', '/usr/bin/chromium-browser'].includes(path) && isProgram('/snap/bin/chromium')
  );
}
