// Runs before anything is installed, on Node 20: packages are imported only after the install.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installPackages } from './lib/install.mjs';
import { main, npm } from './lib/run.mjs';
import { playwrightTotals, summaryLine, vitestSkipped, vitestTotals } from './lib/totals.mjs';

/** @typedef {{ name: string, ok: boolean, totals?: import('./lib/totals.mjs').Totals }} Step */

/** @param {string} name @param {string[]} args @param {NodeJS.ProcessEnv} [env] @returns {Step} */
function script(name, args = [], env) {
  console.log(`\n== ${name}`);
  return { name, ok: npm(['run', '-s', name, '--', ...args], env) };
}

/** @param {string} report @returns {Step} */
function unitTests(report) {
  const step = script('test:unit', ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`]);
  if (!existsSync(report)) return { ...step, ok: false };
  const results = JSON.parse(readFileSync(report, 'utf8'));
  for (const name of vitestSkipped(results)) console.log(`Skipped: ${name}`);
  return { ...step, totals: vitestTotals(results) };
}

/** @param {string} report @returns {Promise<Step>} */
async function browserTests(report) {
  const { installTestBrowser } = await import('./lib/test-browser.mjs');
  if (!installTestBrowser()) return { name: 'test:browser', ok: false };
  const step = script('test:browser', ['--reporter=list,json'], { PLAYWRIGHT_JSON_OUTPUT_FILE: report });
  if (!existsSync(report)) return { ...step, ok: false };
  return { ...step, totals: playwrightTotals(JSON.parse(readFileSync(report, 'utf8'))) };
}

await main(async () => {
  installPackages();
  const reports = mkdtempSync(join(tmpdir(), 'neocash-reports-'));
  const steps = [script('lint'), script('knip'), script('typecheck')];
  const build = script('build');
  steps.push(build, unitTests(join(reports, 'unit.json')));
  if (build.ok) steps.push(await browserTests(join(reports, 'browser.json')));
  rmSync(reports, { recursive: true });

  const failed = steps.filter(({ ok }) => !ok).map(({ name }) => name);
  if (failed.length > 0) console.log(`\nFailed: ${failed.join(', ')}`);
  console.log(`\n${summaryLine(steps)}`);
  process.exitCode = failed.length > 0 ? 1 : 0;
});
