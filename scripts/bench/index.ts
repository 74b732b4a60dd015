import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { main, ROOT } from '../lib/run.mjs';
import { measureBackup } from './backup';
import { measureCapture } from './capture';
import { type Figure, HEADER, rowOf } from './figure';
import { measureFormats } from './formats';
import { measureImport } from './import';
import { measureOpening, measureScript } from './open';
import { measureReviews } from './reviews';
import { measureSearch } from './search';
import { measureSending } from './send';
import { inBrowser, type Run, startRun } from './session';
import { measureSpending } from './spending';
import { measureStreaming } from './stream';

const PARTS: Record<string, (run: Run) => Promise<Figure[]>> = {
  import: measureImport,
  spending: measureSpending,
  open: measureOpening,
  script: measureScript,
  send: measureSending,
  stream: measureStreaming,
  search: measureSearch,
  capture: measureCapture,
  backup: measureBackup,
  formats: measureFormats,
  reviews: measureReviews,
};

const DOCS = join(ROOT, 'docs', 'performance.md');
const TABLE = /(?<=<!-- figures -->\n)[\s\S]*?(?=<!-- \/figures -->)/;

async function describeMachine(run: Run, loads: number[]): Promise<string> {
  const version = await inBrowser(run, 'connected', async ({ app }) => app.context.browser()?.version());
  const load = `${Math.min(...loads).toFixed(1)} to ${Math.max(...loads).toFixed(1)}`;
  return `Chromium ${version} on ${cpus().length} cores (${cpus()[0]?.model}), with a load average of ${load}, the benchmark's own included.`;
}

/** Prints each row as it comes. A part that fails says why, and the others still run. */
async function measure(run: Run, names: string[]): Promise<string> {
  const lines: string[] = [];
  const print = (line: string): void => {
    lines.push(line);
    console.log(line);
  };
  const loads: number[] = [];
  print(HEADER);
  for (const [name, part] of Object.entries(PARTS).filter(([name]) => names.includes(name))) {
    try {
      for (const figure of await part(run)) print(rowOf(figure));
    } catch (error) {
      console.error(`The part "${name}" failed.`, error);
      process.exitCode = 1;
    }
    loads.push(loadavg()[0] ?? 0);
  }
  print(`\n${await describeMachine(run, loads)}`);
  return lines.join('\n');
}

await main(async () => {
  const { values, positionals } = parseArgs({
    options: { write: { type: 'boolean' } },
    allowPositionals: true,
  });
  const all = Object.keys(PARTS);
  const unknown = positionals.find((name) => !all.includes(name));
  if (unknown) throw new Error(`There is no part "${unknown}". The parts are ${all.join(', ')}.`);
  if (values.write && positionals.length > 0) throw new Error('--write needs a whole run, so name no part.');
  const run = await startRun(await mkdtemp(join(tmpdir(), 'neocash-bench-')));
  try {
    const report = await measure(run, positionals.length > 0 ? positionals : all);
    console.error(`\nThe run took ${Math.round(process.uptime())} s.`);
    if (!values.write) return;
    if (process.exitCode) throw new Error('A part failed, so docs/performance.md was left as it was.');
    const page = await readFile(DOCS, 'utf8');
    if (!TABLE.test(page)) throw new Error('docs/performance.md has lost the comments that mark its table.');
    await writeFile(
      DOCS,
      page.replace(TABLE, () => `\n${report}\n\n`),
    );
  } finally {
    await run.fake.close();
    await rm(run.scratch, { recursive: true, force: true, maxRetries: 5 });
  }
});
