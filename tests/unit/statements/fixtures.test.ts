import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FIXTURES, fixture, read, rowsOf, transactionsOf } from './support';

// Each file is a made-up sample of one trap. Unless expected.json says otherwise, it holds these
// rows, and is read with no question and no warning.
const USUAL_ROWS = ['2025-03-03 -12.50', '2025-03-14 2000.00', '2025-03-21 -1234.56'];
const expected = JSON.parse(fixture('expected.json').toString());

test.each(readdirSync(FIXTURES).filter((name) => name !== 'expected.json'))('%s', async (name) => {
  const {
    rows = USUAL_ROWS,
    holdings = [],
    asks = [],
    warns = false,
    pending = 0,
    check,
    accounts,
    trades,
  } = expected[name];
  const statement = await read(fixture(name));
  expect(rowsOf(statement).sort()).toEqual(rows.toSorted());
  expect(statement.accounts.flatMap((account) => account.holdings.map(({ value }) => value))).toEqual(
    holdings,
  );
  expect(statement.questions.map(({ id }) => id)).toEqual(asks);
  expect(statement.warnings).toEqual(warns ? [expect.any(String)] : []);
  expect(statement.accounts.flatMap((account) => account.pending)).toHaveLength(pending);
  if (check) for (const account of statement.accounts) expect(account.check.status).toBe(check);
  if (accounts) expect(statement.accounts).toHaveLength(accounts);
  if (trades) expect(transactionsOf(statement).map(({ trade }) => trade ?? null)).toEqual(trades);
});
