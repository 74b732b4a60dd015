import { beforeEach, describe, expect, test } from 'vitest';
import { importStatement, undoImport } from '@/lib/ledger/import/commit';
import { planImport } from '@/lib/ledger/import/plan';
import { readRows } from '@/lib/ledger/rows';
import { statementOf } from '@/lib/ledger/statement-of';
import { undo } from '@/lib/store/undo';
import { dollarDatabase } from '../../support/money';
import { bring, CARD, COFFEE, MARCH, outline, row } from './support';

let db: Awaited<ReturnType<typeof dollarDatabase>>;
beforeEach(async () => {
  db = await dollarDatabase();
});

describe('undoing an import', () => {
  test('keeps what another import also supplied, and at last leaves nothing', async () => {
    const first = await bring(db, MARCH, { closing: { amount: '10.00', date: '2026-03-20' } });
    const second = await bring(db, MARCH.slice(2));
    await undo(db, first.entry.id);
    expect(await outline(db)).toEqual([
      '03-05 -450 Fern Cafe',
      '03-09 200000 Sample Co Payroll',
      '03-20 -3107 Elm Hardware',
    ]);
    await undoImport(db, second.importId);
    expect(
      await Promise.all([db.accounts, db.blocks, db.balances, db.imports].map((table) => table.count())),
    ).toEqual([0, 0, 0, 0]);
  });

  test('into the wrong account leaves that account no trace of the file', async () => {
    const { accountIds } = await bring(db, ['01-01 -1.00 FIRST'], { number: null });
    const statement = statementOf({ number: '1111', transactions: [row(COFFEE)] }, 'ofx');
    const wrong = await importStatement(db, statement, {
      name: 'sample',
      choices: [{ into: { accountId: accountIds[0] } }],
    });
    await undoImport(db, wrong.importId);
    expect((await planImport(db, statement)).parts[0].isNewAccount).toBe(true);
  });

  test('can itself be undone, with the transfers that it broke', async () => {
    await bring(db, ['03-10 -300.00 VISA CARD PAYMENT']);
    const { importId } = await bring(db, ['03-11 300.00 PAYMENT THANK YOU'], CARD);
    const before = await readRows(db);
    const entry = await undoImport(db, importId);
    expect((await readRows(db)).map(({ transferId }) => transferId)).toEqual([undefined]);
    await undo(db, entry.id);
    expect(await readRows(db)).toEqual(before);
  });
});
