// Installs the last commit into empty projects, as a tarball and from a git URL, and runs the main job on each.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installPackages } from './lib/install.mjs';
import { main, npm, ROOT } from './lib/run.mjs';

// Another project has the system's Node, and none of this checkout's programs.
const PATH = process.env.PATH?.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);
const { npm_node_execpath: systemNode, npm_execpath: npmCli } = process.env;

/** @param {string} cwd @param {string[]} args @returns {void} */
function npmElsewhere(cwd, args) {
  if (!systemNode || !npmCli) throw new Error('Run this with `npm run test:package`.');
  execFileSync(systemNode, [npmCli, ...args, '--no-audit', '--no-fund', '--loglevel=error'], {
    cwd,
    env: { ...process.env, PATH },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}

/** @param {string} project @param {string} source @returns {void} */
function installAndRun(project, source) {
  console.log(`\n== npm install ${source}`);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  npmElsewhere(project, ['install', source]);
  const NEOCASH_TEST_BUILD = join(project, 'node_modules/neocash/.output/chrome-mv3');
  if (!npm(['run', '-s', 'test:browser', '--', 'main-job.spec'], { NEOCASH_TEST_BUILD })) {
    throw new Error(`The main job failed on what ${source} installed.`);
  }
}

await main(async () => {
  installPackages();
  const { installTestBrowser } = await import('./lib/test-browser.mjs');
  if (!installTestBrowser()) throw new Error('There is no browser to run the packages in.');
  const scratch = mkdtempSync(join(tmpdir(), 'neocash-package-'));
  try {
    const clone = join(scratch, 'clone');
    execFileSync('git', ['clone', '--quiet', ROOT, clone]);
    console.log('== npm pack, in a fresh clone');
    npmElsewhere(clone, ['pack']);
    const tarball = readdirSync(clone).find((name) => name.endsWith('.tgz'));
    if (!tarball) throw new Error('`npm pack` made no tarball.');
    installAndRun(join(scratch, 'from-tarball'), join(clone, tarball));
    installAndRun(join(scratch, 'from-git'), `git+${pathToFileURL(clone)}`);
    console.log('\nBoth packages run the main job.');
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
});
