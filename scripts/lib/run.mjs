import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const BUILD = resolve(ROOT, '.output/chrome-mv3');

/**
 * Runs a program in the project's folder, in view, and says whether it succeeded.
 * @param {string} command @param {string[]} args @param {NodeJS.ProcessEnv} env @returns {boolean}
 */
export function run(command, args, env = {}) {
  const { status, signal, error } = spawnSync(command, args, {
    cwd: ROOT,
    stdio: 'inherit',
    env: { ...process.env, ...env },
  });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (signal === 'SIGINT') process.exit(130);
  return status === 0;
}

/**
 * Runs the npm that started this script. Windows cannot start `npm` by name without a shell.
 * @param {string[]} args @param {NodeJS.ProcessEnv} [env] @returns {boolean}
 */
export function npm(args, env) {
  const cli = process.env.npm_execpath;
  return cli?.endsWith('npm-cli.js') ? run(process.execPath, [cli, ...args], env) : run('npm', args, env);
}

/** @param {string} script @returns {void} */
export function build(script = 'build') {
  if (!npm(['run', '-s', script])) throw new Error('The build failed. The reason is above.');
}

/**
 * Runs a command's body, and ends a failure with its message rather than a stack.
 * @param {() => Promise<void> | void} body @returns {Promise<void>}
 */
export async function main(body) {
  try {
    await body();
  } catch (error) {
    console.error(`\n${error instanceof Error ? error.message : error}`);
    process.exit(1);
  }
}
