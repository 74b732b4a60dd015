import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { deleteAccount } from '@/lib/ledger/accounts';
import { undoImport } from '@/lib/ledger/import/commit';
import { readRows } from '@/lib/ledger/rows';
import { deleteTransaction, unpairTransfer, updateTransaction } from '@/lib/ledger/transactions';
import { InputError } from '@/lib/store/input-error';
import { BY_USER } from '@/lib/store/records/activity';
import { dollarDatabase, imported } from '../../support/money';
import { copyOf, merge } from './support';

const MARCH = ['2025-03-01', '2025-03-31'];
const APRIL = ['2025-04-01', '2025-04-30'];
const edit = (patch) => (db, row) => updateTransaction(db, BY_USER, row.id, patch(row));
const EDITS = {
  move: edit(() => ({ date: '2025-06-15' })),
  reprice: edit(({ amount }) => ({ amount: amount + 7, splits: undefined })),
  split: edit(({ amount }) => ({
    splits: [1, amount - 1].map((part) => ({ amount: part, categoryId: 'travel' })),
  })),
  recategorise: edit(() => ({ categoryId: 'health' })),
  unpair: (db, { id }) => unpairTransfer(db, BY_USER, id),
  remove: (db, { id }) => deleteTransaction(db, BY_USER, id),
  withdraw: (db, { sources }) => undoImport(db, sources[0]),
  close: (db, { accountId }) => deleteAccount(db, BY_USER, accountId),
};

test('after any edits on both sides, a merge holds each of the bank’s rows once, in a sound ledger', async () => {
  const steps = fc.array(fc.tuple(fc.nat(1), fc.constantFrom(...Object.keys(EDITS)), fc.nat(5)), {
    minLength: 3,
    maxLength: 8,
  });
  const bankRows = async (db) => (await readRows(db)).map(({ description }) => description);
  const check = async (chosen) => {
    const a = await dollarDatabase();
    await imported(a, MARCH, [
      ['2025-03-05', -60, 'MARKET'],
      ['2025-03-20', -500, 'TRANSFER TO SAVINGS'],
    ]);
    await imported(a, MARCH, [['2025-03-20', 500, 'TRANSFER FROM CHECKING']], { number: '2222' });
    const both = [a, await copyOf(a)];
    for (const db of both)
      await imported(db, APRIL, [
        ['2025-04-03', -9, 'BAKERY'],
        ['2025-04-09', 2000, 'PAYROLL'],
      ]);
    for (const [side, name, at] of chosen) {
      const rows = await readRows(both[side]);
      if (rows.length === 0) continue;
      await EDITS[name](both[side], rows[at % rows.length]).catch((error) =>
        expect(error).toBeInstanceOf(InputError),
      );
    }
    const expected = new Set([...(await bankRows(a)), ...(await bankRows(both[1]))]);
    await merge(a, both[1]);
    expect((await bankRows(a)).sort()).toEqual([...expected].sort());
    const rows = await readRows(a);
    for (const { id, transferId, accountId, sources } of rows) {
      if (transferId) expect(rows.find((other) => other.id === transferId).transferId).toBe(id);
      expect([await a.accounts.get(accountId), ...(await a.imports.bulkGet(sources))]).not.toContain(
        undefined,
      );
    }
  };
  await fc.assert(fc.asyncProperty(steps, check), { seed: 3, numRuns: 30 });
});
