import { expect, test } from 'vitest';
import { previewImport } from '@/lib/ledger/import/preview';
import { dollarDatabase } from '../../support/money';
import { bring, outline } from './support';

const NO_NUMBER = { number: null };

async function preview(db, ...lines) {
  return (await previewImport(db, { name: 'sample', content: new Blob([lines.join('\n')]) })).preview;
}

test('a numbered file that shares only its first two rows goes to the same account', async () => {
  const db = await dollarDatabase();
  const shared = ['03-30 -81.22 KROGER', '03-31 -33.10 CITY WATER'];
  await bring(db, ['03-14 -4.50 FERN CAFE', ...shared], NO_NUMBER);
  await bring(db, [...shared, '04-12 -15.00 NETFLIX'], { layout: 'ofx' });
  expect([await db.accounts.count(), (await outline(db)).length]).toEqual([1, 4]);
});

test('the same rows under other names find their account, and each is known or pointed out', async () => {
  const db = await dollarDatabase();
  await bring(db, [
    '03-14 -4.50 SQ *BLUE FERN COF',
    '03-20 -140.10 PGANDE WEB ONLINE',
    '03-22 -17.00 NYTIMES',
    '03-23 -61.30 WF MKT',
    '03-25 -333.10 SOUTHWES 5262',
  ]);
  const { parts } = await preview(
    db,
    'Date,Description,Amount',
    '2026-03-14,Blue Fern Coffee,-4.50',
    '2026-03-20,Pacific Gas,-140.10',
    '2026-03-21,The New York Times,-17.00',
    '2026-03-23,Whole Foods,-61.30',
    '2026-03-25,Southwest Airlines,-333.10',
  );
  expect(parts).toMatchObject([{ isNewAccount: false, counts: { known: 2 }, lookalikes: { count: 3 } }]);
});

test.each([
  ['a replaced card', '2222', 'USD', /Checking 1111 seems to hold.*choose it here/],
  ['a currency that was guessed wrong', '1111', 'CAD', /is in USD. If it should be in CAD/],
])('%s is warned of before its rows count twice', async (_, number, currency, warning) => {
  const db = await dollarDatabase();
  const rows = ['03-14 -4.50 FERN', '03-20 -40.10 SHELL', '03-30 -81.22 KROGER'];
  await bring(db, rows);
  const lines = rows.map((row) => `99990000${number},${currency},2026-${row.replaceAll(' ', ',')}`);
  const { warnings } = await preview(db, 'Account number,Currency,Date,Amount,Description', ...lines);
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

test('an account is not named with its whole number', async () => {
  const db = await dollarDatabase();
  await bring(db, ['03-14 -4.50 FERN'], { name: 'Everyday (87654321)', number: '87654321' });
  expect(await db.accounts.toArray()).toMatchObject([{ name: 'Everyday 4321' }]);
});
