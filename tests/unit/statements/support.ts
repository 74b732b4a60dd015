import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { readStatement } from '@/lib/statements/read';
import { statementSchema } from '@/lib/statements/statement';

export const FIXTURES = 'tests/fixtures/statements';
export const fixture = (name) => readFileSync(`${FIXTURES}/${name}`);

/** Fails unless the result is a statement that fits its schema. */
export async function read(file, options?) {
  const reading = await readStatement(Buffer.from(await file), options);
  expect(reading.outcome).toBe('statement');
  return statementSchema.parse(reading);
}

export const transactionsOf = (statement) => statement.accounts.flatMap((account) => account.transactions);
export const rowsOf = (statement) => transactionsOf(statement).map(({ date, amount }) => `${date} ${amount}`);
