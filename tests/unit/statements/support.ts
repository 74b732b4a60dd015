import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { readStatement } from '@/lib/statements/read';
import { statementSchema } from '@/lib/statements/statement';
import { pdfFile } from '../../support/files';

export const FIXTURES = 'tests/fixtures/statements';
export const fixture = (name) => readFileSync(`${FIXTURES}/${name}`);

/** Fails unless the result is a statement that fits its schema. */
export async function read(file, options?) {
  const reading = await readStatement(Buffer.from(await file), options);
  expect(reading.outcome).toBe('statement');
  return statementSchema.parse(reading);
}

/** Fails unless the PDF's balances confirm it, with nothing to ask or warn of. */
export async function readChecked(pages, options?) {
  const statement = await read(pdfFile(pages, options));
  expect([...statement.warnings, ...statement.questions]).toEqual([]);
  for (const account of statement.accounts) expect(account.check.status).toBe('matches');
  return statement;
}

export const transactionsOf = (statement) => statement.accounts.flatMap((account) => account.transactions);
export const rowsOf = (statement) => transactionsOf(statement).map(({ date, amount }) => `${date} ${amount}`);
