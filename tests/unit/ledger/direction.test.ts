import { expect, test } from 'vitest';
import { readLines } from '@/lib/ledger/lines';
import { dollarDatabase } from '../../support/money';
import { bring, row } from './support';

async function meanings(...rows) {
  const db = await dollarDatabase();
  await bring(db, rows);
  return (await readLines(db)).map(({ flow, categoryId }) => `${flow} ${categoryId}`);
}

test.each([
  ['210.00 TARGET CORP DIRECT DEP', undefined, 'income uncategorised'],
  ['3100.00 MERCY HOSPITAL', undefined, 'income uncategorised'],
  ['2100.00 WALMART PPD ID 123', 'Shopping', 'income uncategorised'],
  ['400.00 BRANCH COUNTER', 'ATM/Cash', 'income uncategorised'],
  ['23.99 AMZN MKTP US', undefined, 'spending shopping'],
  ['900.00 BEST BUY REFUND', undefined, 'spending shopping'],
  ['5000.00 TRANSFER FROM MONEY MARKET', undefined, 'transfer transfer'],
  ['-900.00 US TREASURY', 'Income Tax', 'spending taxes'],
  ['-60.00 FERN CAFE', 'Business income', 'spending dining'],
  ['-1500.00 ZELLE TO PAT SAMPLE', 'Transfers', 'spending uncategorised'],
  ['-1500.00 ZELLE TRANSFER TO PAT FROM CHECKING', undefined, 'spending uncategorised'],
  ['80.00 VENMO CASHOUT', 'Transfers', 'transfer transfer'],
  ['-650.00 ONLINE TRANSFER TO VISA SIGNATURE CARD', 'Transfers', 'spending card-payment'],
  ['-650.00 TRANSFER FROM CHECKING TO CREDIT CARD', undefined, 'spending card-payment'],
  ['-650.00 Online Banking payment to CRD 2222', undefined, 'spending card-payment'],
  ['-80.00 WF Credit Card AUTO PAY', undefined, 'spending card-payment'],
  ['-250.00 CITI AUTOPAY PAYMENT 1234', undefined, 'spending card-payment'],
  ['-110.00 Exchanged to EUR', undefined, 'transfer transfer'],
  ['100.00 Converted 110.00 USD to 100.00 EUR', undefined, 'transfer transfer'],
  ['-31.00 VISA DEBIT CARD PAYMENT TESCO', undefined, 'spending groceries'],
])('%s, filed by the bank under %s, is %s', async (text, category, meaning) => {
  expect(await meanings(row(`03-05 ${text}`, { category }))).toEqual([meaning]);
});

test('a large sum back is a refund when it mirrors a purchase there', async () => {
  expect(await meanings('03-05 -900.00 BEST BUY 12', '03-19 900.00 BEST BUY 12')).toEqual([
    'spending shopping',
    'spending shopping',
  ]);
});

test('a bank’s category first met on money in never makes purchases negative income', async () => {
  const filed = (text) => row(text, { category: 'Side work' });
  expect(await meanings(filed('03-05 900.00 SAMPLE CLIENT'), filed('03-06 -80.00 CRAFT BARN'))).toEqual([
    'income bank-side-work',
    'spending uncategorised',
  ]);
});

test.each([
  ['Online payment from CHK 1111', 'card'],
  ['INTERNET PAYMENT', 'checking'],
])('a card’s file that says only “%s” still pairs with its payment', async (wording, kind) => {
  const db = await dollarDatabase();
  await bring(db, ['03-14 -400.00 SAMPLE CREDIT CARD Bill Payment']);
  const { accountIds } = await bring(db, [`03-14 400.00 ${wording}`], { number: '2222' });
  expect((await readLines(db)).map(({ flow }) => flow)).toEqual(['transfer', 'transfer']);
  expect((await db.accounts.get(accountIds[0])).kind).toBe(kind);
});
