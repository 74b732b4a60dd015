import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import * as z from 'zod';
import { npm, ROOT } from '../lib/run.mjs';
import { check, repeat } from './figure';
import type { SampleRow } from './sample-data';
import type { Run } from './session';

const VERSION = '26.10.0';
/** Git ignores it, and it is beside the build, not in it. */
const FOLDER = join(ROOT, '.output', `actual-${VERSION}`);
export const ACTUAL = `Actual Budget ${VERSION}`;
export const NO_ACTUAL = `${ACTUAL} could not be installed`;

interface Query {
  filter: (filter: object) => Query;
  groupBy: (fields: unknown[]) => Query;
  select: (fields: unknown[]) => Query;
}

/** As much of `@actual-app/api` as is used here. */
interface Api {
  init: (options: object) => Promise<{ send: (name: string, input: object) => Promise<unknown> }>;
  shutdown: () => Promise<void>;
  createAccount: (account: { name: string }) => Promise<string>;
  addTransactions: (account: string, rows: object[]) => Promise<unknown>;
  importTransactions: (account: string, rows: object[]) => Promise<{ added: string[] }>;
  q: (table: string) => Query;
  aqlQuery: (query: Query) => Promise<unknown>;
}

async function install(): Promise<Api | null> {
  const done = join(FOLDER, 'installed');
  if (!existsSync(done)) {
    console.error(`Installing ${ACTUAL}…`);
    await mkdir(FOLDER, { recursive: true });
    const manifest = { private: true, dependencies: { '@actual-app/api': VERSION } };
    await writeFile(join(FOLDER, 'package.json'), JSON.stringify(manifest));
    if (!npm(['install', '--prefix', FOLDER, '--silent', '--no-audit', '--no-fund'])) return null;
    await writeFile(done, '');
  }
  return createRequire(done)('@actual-app/api');
}

let installed: Promise<Api | null> | undefined;

/** Runs `body` on a new local budget with one account. Null when Actual cannot be installed. */
async function inBudget<T>(run: Run, body: (api: Api, account: string) => Promise<T>): Promise<T | null> {
  installed ??= install();
  const api = await installed;
  if (!api) return null;
  const { send } = await api.init({ dataDir: await mkdtemp(join(run.scratch, 'actual-')), verbose: false });
  try {
    await send('create-budget', { budgetName: 'Sample', avoidUpload: true });
    return await body(api, await api.createAccount({ name: 'Sample' }));
  } finally {
    await api.shutdown();
  }
}

const forActual = (rows: SampleRow[]): object[] =>
  rows.map(({ date, amount, payee, description }) => ({
    date,
    amount,
    payee_name: payee,
    imported_payee: description,
  }));

export function actualImport(run: Run, rows: SampleRow[]): Promise<{ first: number; again: number } | null> {
  return inBudget(run, async (api, account) => {
    const timeImport = async (expected: number): Promise<number> => {
      const given = forActual(rows);
      const start = performance.now();
      const { added } = await api.importTransactions(account, given);
      check('Rows that Actual added', added.length, expected);
      return performance.now() - start;
    };
    return { first: await timeImport(rows.length), again: await timeImport(0) };
  });
}

const groupsSchema = z.object({ data: z.array(z.object({ total: z.int() })) });

/** The time of each run. Every answer must add up to `spent`. */
export function actualSpending(
  run: Run,
  rows: SampleRow[],
  spent: number,
  runs: number,
): Promise<number[] | null> {
  return inBudget(run, async (api, account) => {
    await api.addTransactions(account, forActual(rows));
    const month = { $month: '$date' };
    const query = api
      .q('transactions')
      .filter({ amount: { $lt: 0 } })
      .groupBy(['payee', month])
      .select(['payee.name', { month }, { total: { $sum: '$amount' } }]);
    return repeat(runs, async () => {
      const start = performance.now();
      const answer = await api.aqlQuery(query);
      const ms = performance.now() - start;
      const sum = groupsSchema.parse(answer).data.reduce((sofar, { total }) => sofar - total, 0);
      check('Spending in Actual', sum, spent);
      return ms;
    });
  });
}
