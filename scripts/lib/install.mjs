import { existsSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { npm, ROOT } from './run.mjs';

/** @typedef {{ version?: string, optional?: boolean }} LockedPackage */

/**
 * Whether each package that the lockfile requires is there, in its locked version.
 * @param {string} root @returns {boolean}
 */
export function isInstalled(root) {
  /** @type {Record<string, LockedPackage>} */
  const locked = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8')).packages;
  // npm writes this record last, so an interrupted install has none.
  const record = join(root, 'node_modules/.package-lock.json');
  if (!existsSync(record)) return false;
  /** @type {Record<string, LockedPackage>} */
  const installed = JSON.parse(readFileSync(record, 'utf8')).packages;
  return Object.entries(locked).every(
    ([path, { version, optional }]) =>
      path === '' || optional || (installed[path]?.version === version && existsSync(join(root, path))),
  );
}

/**
 * Whether npm is installing this project's own packages, rather than packing it or installing it elsewhere.
 * @param {NodeJS.ProcessEnv} env @param {string} root @returns {boolean}
 */
export function isOwnInstall({ npm_command: command = '', npm_config_local_prefix: project }, root) {
  return !['pack', 'publish'].includes(command) && project !== undefined && relative(project, root) === '';
}

/** @returns {void} */
export function installPackages() {
  if (!isInstalled(ROOT)) {
    console.log('Installing packages. This takes about a minute the first time.');
    // `npm ci` first empties node_modules, which may hold the Node that runs this script.
    const command = existsSync(join(ROOT, 'node_modules/node')) ? ['install', '--no-save'] : ['ci'];
    if (!npm([...command, '--include=dev', '--no-audit', '--no-fund', '--loglevel=error'])) {
      throw new Error('The packages could not be installed. Check the connection, then try again.');
    }
  }
  const hasOwnNode = ['node', 'node.exe'].some((name) =>
    existsSync(join(ROOT, 'node_modules/node/bin', name)),
  );
  if (!hasOwnNode && Number.parseInt(process.versions.node, 10) < 24) {
    throw new Error(
      'NeoCash needs Node 24, and the script that fetches it did not run.\n' +
        'Run `npm rebuild node --ignore-scripts=false`, or install Node 24, then try again.',
    );
  }
}
