// Photographs every screen and state of the built extension. docs/development.md says how to run it.
import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { main, ROOT } from '../lib/run.mjs';
import { attachments, capture } from './parts/attachments';
import { chat, chatProblems } from './parts/chat';
import { empty, firstRun } from './parts/first-run';
import { goalForms, goalScan, goals } from './parts/goals';
import { imported, importing } from './parts/importing';
import { library } from './parts/library';
import { market } from './parts/market';
import { calculators, ledger, money, plans, recurring, wealth } from './parts/money';
import { reviewConflict, reviews } from './parts/reviews';
import { backup, settings, storageProblems } from './parts/settings';
import { signalForms, signals } from './parts/signals';
import { writeSheets } from './sheets';
import { type State, shoot } from './shoot';
import { inNewProfile, type Part } from './walk';

const PARTS: Record<string, Part> = {
  'first-run': firstRun,
  empty,
  chat,
  'chat-problems': chatProblems,
  attachments,
  capture,
  importing,
  imported,
  money,
  ledger,
  plans,
  recurring,
  wealth,
  market,
  calculators,
  goals,
  'goal-forms': goalForms,
  'goal-scan': goalScan,
  signals,
  'signal-forms': signalForms,
  library,
  reviews,
  'review-conflict': reviewConflict,
  settings,
  backup,
  'storage-problems': storageProblems,
};

async function photograph(name: string, part: Part, only: RegExp, locale?: string): Promise<void> {
  const folder = join(ROOT, '.output', 'screens', locale ? `${name}.${locale}` : name);
  await rm(folder, { recursive: true, force: true });
  await mkdir(folder, { recursive: true });
  const states: State[] = [];
  await inNewProfile(async (walk) => {
    try {
      await part(walk, async (title) => {
        if (!only.test(title)) return walk.settle();
        const state = await shoot(walk, folder, title);
        states.push(state);
        for (const line of [...state.faults, ...state.notes]) console.log(`  ${title}: ${line}`);
        if (state.faults.length > 0) process.exitCode = 1;
      });
    } catch (error) {
      await walk.page.screenshot({ path: join(folder, 'stuck.png') });
      throw error;
    } finally {
      await writeSheets(await walk.app.context.newPage(), folder, states);
      console.log(`${name}: ${states.length} states`);
    }
  }, locale);
}

await main(async () => {
  const { values, positionals } = parseArgs({
    options: { only: { type: 'string', default: '' }, locale: { type: 'string' } },
    allowPositionals: true,
  });
  const all = Object.keys(PARTS);
  const unknown = positionals.find((name) => !all.includes(name));
  if (unknown) throw new Error(`There is no part "${unknown}". The parts are ${all.join(', ')}.`);
  for (const [name, part] of Object.entries(PARTS)) {
    if (positionals.length > 0 && !positionals.includes(name)) continue;
    await photograph(name, part, new RegExp(values.only), values.locale).catch((error: unknown) => {
      console.error(`The part "${name}" failed.`, error);
      process.exitCode = 1;
    });
  }
});
