import * as fc from 'fast-check';
import { beforeEach, describe, expect, test } from 'vitest';
import { addDays } from '@/lib/finance/dates';
import { importStatement, undoImport } from '@/lib/ledger/import/commit';
import { planImport } from '@/lib/ledger/import/plan';
import { readRows } from '@/lib/ledger/rows';
import { statementOf } from '@/lib/ledger/statement-of';
import { addTransaction, deleteTransaction, updateTransaction } from '@/lib/ledger/transactions';
import { purgeDeleted } from '@/lib/store/purge';
import { BY_USER } from '@/lib/store/records/activity';
import { everythingStored } from '../../support/household';
import { dollarDatabase } from '../../support/money';
import { bring, CARD, COFFEE, MARCH, outline, row, rowOf } from './support';

let db: Awaited<ReturnType<typeof dollarDatabase>>;
beforeEach(async () => {
  db = await dollarDatabase();
});

const pending = (text, more = {}) => ({ pending: [row(text, { pending: true, ...more })] });

describe('adds nothing twice', () => {
  test('the same file, and overlapping periods', async () => {
    expect((await bring(db, MARCH)).added).toBe(5);
    expect((await bring(db, MARCH)).added).toBe(0);
    expect((await bring(db, [...MARCH.slice(1), COFFEE, '04-02 -4.50 FERN CAFE'])).added).toBe(2);
  });

  test('a CSV without a number, then an OFX with other wording and booking dates', async () => {
    await bring(db, [...MARCH, '03-21 -19.99 AMZN Mktp US*2K4AB12', '03-22 -75.00 Check Paid #558'], {
      number: null,
    });
    const ofx = [
      '03-03 -60.00 POS DEBIT OAK GROCERS 0012 AUSTIN TX',
      '03-07 -4.50 SQ *FERN CAFE',
      '03-07 -4.50 SQ *FERN CAFE',
      '03-09 2000.00 SAMPLE CO PAYRO',
      '03-22 -31.07 Elm Hardware Inc',
      '03-23 -19.99 Amazon.com',
      '03-24 -75.00 CHECK 558',
    ];
    expect((await bring(db, ofx, { layout: 'ofx' })).added).toBe(0);
    expect((await bring(db, ofx, { layout: 'ofx' })).added).toBe(0);
    expect(await db.accounts.toArray()).toMatchObject([{ ending: '1111' }]);
  });

  test('a daily fare, when the second format dates everything two days later', async () => {
    const fares = (from) =>
      Array.from({ length: 20 }, (_, at) => ({
        ...row('03-01 -2.90 CITY TRANSIT'),
        date: addDays(from, at),
      }));
    await bring(db, [...fares('2026-03-01'), '03-10 -31.07 ELM HARDWARE']);
    expect(
      (await bring(db, [...fares('2026-03-03'), '03-12 -31.07 ELM HARDWARE'], { layout: 'ofx' })).added,
    ).toBe(0);
  });

  test('rows under wholly other names, once the user says that they are the same', async () => {
    await bring(db, [COFFEE]);
    const statement = statementOf(
      { number: '1111', transactions: [row('03-05 -4.50 FC HOSPITALITY GROUP')] },
      'ofx',
    );
    expect((await planImport(db, statement)).parts[0]).toMatchObject({
      fates: ['new'],
      lookalikes: [['FC Hospitality Group', 'Fern Cafe']],
    });
    expect(
      (await importStatement(db, statement, { name: 'sample', choices: [{ joinLookalikes: true }] })).added,
    ).toBe(0);
  });

  test('a row that was entered by hand, which then outlives the import', async () => {
    const { accountIds } = await bring(db, ['02-01 -1.00 FIRST']);
    await addTransaction(db, BY_USER, {
      accountId: accountIds[0],
      date: '2026-03-04',
      amount: -450,
      payee: 'Fern Cafe',
      note: 'With Sam',
    });
    const { added, importId } = await bring(db, [COFFEE]);
    expect(added).toBe(0);
    await undoImport(db, importId);
    expect((await rowOf(db, 'Fern')).note).toBe('With Sam');
  });
});

describe('drops nothing', () => {
  test.each(['csv', 'ofx'])('equal amounts to different payees, from %s', async (layout) => {
    await bring(
      db,
      [
        '03-05 -9.00 CITY CAB',
        '03-05 -20.00 ZELLE TO JO SMITH',
        '03-05 -12.00 UBER TRIP',
        '03-05 -50.00 CHECK 101',
      ].map((text) => row(text, { bankId: '7' })),
    );
    const others = [
      '03-05 -9.00 CITY BAKERY',
      '03-05 -20.00 ZELLE TO JO DOE',
      '03-05 -12.00 UBER EATS',
      '03-05 -50.00 CHECK 102',
    ];
    expect(
      (
        await bring(
          db,
          others.map((text) => row(text, { bankId: '7' })),
          { layout },
        )
      ).added,
    ).toBe(4);
  });

  test.each(['csv', 'ofx'])('the same coffee on the next file’s first day, from %s', async (layout) => {
    await bring(db, [row('03-01 -4.50 FERN CAFE', { bankId: '1' }), '03-31 -4.50 FERN CAFE']);
    expect(
      (await bring(db, [row('04-01 -4.50 FERN CAFE', { bankId: '1' }), '04-30 -4.50 FERN CAFE'], { layout }))
        .added,
    ).toBe(2);
  });

  test.each([false, true])(
    'two coffees on either side of a statement’s close (reversed: %s)',
    async (reversed) => {
      const stated = (opening, closing) => ({
        opening: { amount: opening, date: null },
        closing: { amount: closing, date: null },
      });
      const files = [
        () => bring(db, ['03-01 -5.50 ELM', COFFEE], stated('100.00', '90.00')),
        () => bring(db, [COFFEE, '03-09 -5.50 ELM'], stated('90.00', '80.00')),
      ];
      for (const file of reversed ? files.toReversed() : files) await file();
      for (const file of files) expect((await file()).added).toBe(0);
      expect(await outline(db)).toHaveLength(4);
    },
  );

  test('the same rows in another account', async () => {
    await bring(db, MARCH);
    expect((await bring(db, MARCH, CARD)).added).toBe(5);
  });
});

describe('a pending row', () => {
  test('is replaced when it posts with a tip, keeps the user’s edits, and returns on Undo', async () => {
    await bring(db, [], pending('03-30 -40.00 TST* LUNA BISTRO'));
    await updateTransaction(db, BY_USER, (await rowOf(db, 'Luna')).id, {
      note: 'Birthday',
      categoryId: 'giving',
    });
    const { importId } = await bring(db, ['04-02 -48.00 LUNA BISTRO 0042']);
    await bring(db, [], pending('03-30 -40.00 TST* LUNA BISTRO'));
    expect(await outline(db)).toEqual(['04-02 -4800 Luna Bistro']);
    expect(await rowOf(db, 'Luna')).toMatchObject({ note: 'Birthday', categoryId: 'giving' });
    await undoImport(db, importId);
    expect(await outline(db)).toEqual(['03-30 -4000 Luna Bistro (pending)']);
  });

  test('is not taken for yesterday’s booked coffee, nor for another payee', async () => {
    await bring(db, [COFFEE]);
    await bring(db, [], pending('03-06 -4.50 FERN CAFE'));
    await bring(db, ['03-07 -4.50 ELM HARDWARE']);
    expect(await outline(db)).toHaveLength(3);
  });
});

describe('a re-import', () => {
  test('keeps edits and splits, even of a row moved to another year', async () => {
    await bring(db, MARCH);
    const splits = [
      { amount: -4000, categoryId: 'groceries' },
      { amount: -2500, categoryId: 'giving' },
    ];
    await updateTransaction(db, BY_USER, (await rowOf(db, 'Oak')).id, {
      payee: 'Corner shop',
      date: '2024-01-01',
      amount: -6500,
      splits,
    });
    expect((await bring(db, MARCH)).added).toBe(0);
    expect((await bring(db, MARCH, { layout: 'ofx' })).added).toBe(0);
    expect(await rowOf(db, 'Corner')).toMatchObject({ date: '2024-01-01', splits });
  });

  test('does not bring back a deleted row, of which no word or amount is left', async () => {
    await bring(db, MARCH);
    const { id } = await rowOf(db, 'Elm');
    await updateTransaction(db, BY_USER, id, { note: 'A secret gift', date: '2024-01-01' });
    await deleteTransaction(db, BY_USER, id);
    await deleteTransaction(db, BY_USER, (await rowOf(db, 'Fern')).id);
    expect(await everythingStored(db)).toMatch(/secret/);
    await purgeDeleted(db, Date.now() + 31_000);
    expect(await everythingStored(db)).not.toMatch(/hardware|secret|:-3107/i);
    expect((await bring(db, MARCH)).added).toBe(0);
    expect(
      (
        await bring(
          db,
          [...MARCH.slice(0, 4), '03-22 -31.07 POS ELM HARDWARE INC', '03-20 -31.07 PINE BOOKS'],
          { layout: 'ofx' },
        )
      ).added,
    ).toBe(1);
    expect(await outline(db)).toEqual([
      '03-01 -6000 Oak Grocers',
      '03-05 -450 Fern Cafe',
      '03-09 200000 Sample Co Payroll',
      '03-20 -3107 Pine Books',
    ]);
  });

  test('adds a deleted row back when asked to, and only once', async () => {
    await bring(db, [COFFEE]);
    await deleteTransaction(db, BY_USER, (await rowOf(db, 'Fern')).id);
    await importStatement(db, statementOf({ number: '1111', transactions: [row(COFFEE)] }, 'csv'), {
      name: 'sample',
      choices: [{ addAnyway: [0] }],
    });
    expect((await bring(db, [COFFEE, COFFEE])).added).toBe(1);
  });
});

test('overlapping pieces give the same ledger in any order and either format', async () => {
  const PAYEES = ['FERN CAFE', 'CITY CAB', 'CITY BAKERY', 'OAK GROCERS', 'TRANSFER TO SAVINGS'];
  const entry = fc.record({
    day: fc.nat(50),
    payee: fc.constantFrom(...PAYEES),
    amount: fc.constantFrom('4.50', '9.00', '20.00'),
  });
  const piece = fc.record({
    ends: fc.tuple(fc.nat(50), fc.nat(50)),
    layout: fc.constantFrom('csv', 'ofx'),
    number: fc.constantFrom('1111', '3333'),
  });
  const pieces = fc
    .array(piece, { minLength: 2, maxLength: 6 })
    .chain((all) => fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })));
  await fc.assert(
    fc.asyncProperty(
      fc.array(entry, { minLength: 10, maxLength: 70, size: 'max' }),
      pieces,
      async (entries, orders) => {
        const all = entries.flatMap(({ day, payee, amount }) => [
          { day, number: '1111', description: payee, amount: `-${amount}` },
          ...(payee.startsWith('TRANSFER')
            ? [{ day: day + 1, number: '3333', description: 'TRANSFER FROM CHECKING', amount }]
            : []),
        ]);
        const holds = ({ ends, number }, one) =>
          one.number === number && one.day >= Math.min(...ends) && one.day <= Math.max(...ends);
        const dateOf = (day) => addDays('2026-01-20', day);
        const expected = all
          .filter((one) => orders[0].some((part) => holds(part, one)))
          .map((one) => `${dateOf(one.day)} ${Number(one.amount) * 100} ${one.description}`);
        const ledgers = [];
        for (const order of orders) {
          const own = await dollarDatabase();
          for (const part of order) {
            const rows = all
              .filter((one) => holds(part, one))
              .map(({ day, amount, description }) => ({
                date: dateOf(day),
                amount,
                description: part.layout === 'ofx' ? `POS ${description} 00123` : description,
              }));
            await bring(own, rows, { layout: part.layout, number: part.number });
          }
          const rows = await readRows(own);
          expect(
            rows.map(({ date, amount, payee }) => `${date} ${amount} ${payee.toUpperCase()}`).sort(),
          ).toEqual(expected.sort());
          ledgers.push(
            rows
              .map((one) =>
                [
                  one.date,
                  one.amount,
                  one.payee,
                  one.categoryId,
                  rows.find(({ id }) => id === one.transferId)?.date,
                ].join(),
              )
              .sort(),
          );
        }
        expect(ledgers[1]).toEqual(ledgers[0]);
      },
    ),
    { seed: 4, numRuns: 40 },
  );
});
