import * as fc from 'fast-check';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { transactionsCsv } from '@/lib/backup/csv';
import { DocumentError } from '@/lib/documents/extraction';
import { listCategories } from '@/lib/ledger/categories';
import { importStatement } from '@/lib/ledger/import/commit';
import { readRows } from '@/lib/ledger/rows';
import { addTransaction } from '@/lib/ledger/transactions';
import { readStatement } from '@/lib/statements/read';
import { readingSchema } from '@/lib/statements/statement';
import { BY_USER } from '@/lib/store/records/activity';
import { fullHousehold } from '../../support/full-household';
import { dollarDatabase, imported, typedAccount } from '../../support/money';

const HOSTILE = [
  '=1+1',
  '+SUM(A1)',
  '-2+3',
  '@cmd',
  'Total',
  'Opening balance',
  '\t=A1',
  "'=quoted",
  'a;=B2',
  'x\n=C3',
  '"=D4',
  '＝5',
  'Müller, "Söhne"',
];

async function readBack(db) {
  const statement = await readStatement(new TextEncoder().encode(await transactionsCsv(db)));
  expect([statement.questions, statement.skipped]).toEqual([[], []]);
  const fresh = await dollarDatabase();
  await importStatement(fresh, statement, { name: 'export.csv' });
  return { fresh, statement };
}

async function ledgerOf(db) {
  const accounts = new Map((await db.accounts.toArray()).map((account) => [account.id, account]));
  const names = new Map((await listCategories(db)).map(({ id, name }) => [id, name]));
  return (await readRows(db))
    .map(({ accountId, date, amount, payee, description, pending, note, categoryId, splits = [] }) => {
      const { name, currency } = accounts.get(accountId);
      const texts = [payee, description || payee, note ?? ''].map((text) => text.replace(/\s+/g, ' ').trim());
      const parts = [{ amount, categoryId }, ...splits].map((part) => [
        part.amount,
        names.get(part.categoryId),
      ]);
      return [name, currency, date, ...texts, pending, parts].join('|');
    })
    .sort();
}

it('has no cell that runs as a formula, by any delimiter, and reads back the same', async () => {
  const db = await dollarDatabase();
  const { id: accountId } = await typedAccount(db, '=Cash', 'checking', 0, '2025-03-01');
  for (const [at, payee] of HOSTILE.entries())
    await addTransaction(db, BY_USER, {
      accountId,
      date: '2025-03-04',
      amount: -101 - at,
      payee,
      note: payee,
    });
  const csv = await transactionsCsv(db);
  for (const delimiter of [',', ';', '\t']) {
    const cells = csv.split('\r\n').flatMap((line) => Papa.parse(line, { delimiter }).data.flat());
    expect(cells.filter((cell) => /^\s*[=+\-@＝]/.test(cell) && !/^-\d+\.\d\d$/.test(cell))).toEqual([]);
  }
  expect(await ledgerOf((await readBack(db)).fresh)).toEqual(await ledgerOf(db));
});

it('reads back several accounts, currencies, a card and pending rows, and adds nothing to its own ledger', async () => {
  const { db } = await fullHousehold();
  const MARCH = ['2025-03-01', '2025-03-31'];
  const pending = [{ date: '2025-03-30', amount: '-7.00', description: 'BISTRO', pending: true }];
  const card = [
    ['2025-03-02', -20, 'BOOKSHOP'],
    ['2025-03-09', 20, 'PAYMENT THANK YOU'],
  ];
  await imported(db, MARCH, card, { number: '3333', kind: 'card', pending });
  for (const [currency, amount] of [
    ['JPY', -1200],
    ['KWD', -1234],
  ]) {
    const { id: accountId } = await typedAccount(db, `Purse ${currency}`, 'cash', 0, MARCH[0], currency);
    await addTransaction(db, BY_USER, { accountId, date: MARCH[0], amount, payee: 'Stall' });
  }
  const { fresh, statement } = await readBack(db);
  expect(await ledgerOf(fresh)).toEqual(await ledgerOf(db));
  expect((await importStatement(db, statement, { name: 'export.csv' })).added).toBe(0);
});

it('gives a result or a clear error for a damaged export', async () => {
  const csv = await transactionsCsv((await fullHousehold()).db);
  const check = async (at, length, text) => {
    const damaged = Buffer.from(csv.slice(0, at) + text + csv.slice(at + length));
    const outcome = await readStatement(damaged).catch((error) => error);
    if (outcome instanceof Error) expect(outcome).toBeInstanceOf(DocumentError);
    else expect(readingSchema.safeParse(outcome).error).toBeUndefined();
  };
  const text = fc.constantFrom('', '"', ',', '\n', '9e99', '{', '\0');
  await fc.assert(fc.asyncProperty(fc.nat(csv.length), fc.nat(20), text, check), { seed: 1, numRuns: 200 });
});
