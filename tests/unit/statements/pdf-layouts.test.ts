import { expect, test } from 'vitest';
import { japanesePdfFile } from '../../support/files';
import { read, readChecked, rowsOf, transactionsOf } from './support';

const ONE_AMOUNT = ['Date', 'Description', 'Amount'];
const MARCH = 'Statement period 1 March 2025 to 31 March 2025';

test.each([
  ['below the header', []],
  ['from the header on', ['Credit limit', '5,000.00']],
])('a box of figures beside the table, %s', async (_, besideHeader) => {
  const statement = await readChecked(
    [
      [
        MARCH,
        'Previous balance 100.00',
        [...ONE_AMOUNT, ...besideHeader],
        ['3 Mar', 'Corner Bakery', '12.50', 'Minimum payment', '10.00'],
        ['', '', '', 'New balance', '42.50'],
        ['14 Mar', 'Payment, thank you', '-100.00', '', '19.99'],
        ['21 Mar', 'Sample Books', '30.00'],
      ],
    ],
    { columns: [40, 110, -350, 390, -560] },
  );
  expect(rowsOf(statement)).toEqual(['2025-03-03 -12.50', '2025-03-14 100.00', '2025-03-21 -30.00']);
  expect(transactionsOf(statement)[0].description).toBe('Corner Bakery');
});

test("a card's debt tells the sign where most rows are credits", async () => {
  const statement = await readChecked([
    [
      MARCH,
      'Credit limit 5,000.00',
      ONE_AMOUNT,
      ['', 'Previous balance', '900.00'],
      ['3 Mar', 'Payment by phone', '(400.00)'],
      ['14 Mar', 'Sample Books', '(30.00)'],
      ['21 Mar', 'Corner Bakery', '12.50'],
      ['', 'Total amount due', '482.50'],
    ],
  ]);
  expect(rowsOf(statement)).toEqual(['2025-03-03 400.00', '2025-03-14 30.00', '2025-03-21 -12.50']);
});

test('lists by kind that repeat a table with a running balance', async () => {
  const statement = await readChecked([
    [
      MARCH,
      ['Date', 'Description', 'Debits', 'Credits', 'Balance'],
      ['1 Mar', 'Opening balance', '', '', '500.00'],
      ['3 Mar', 'Corner Bakery', '12.50', '', '487.50'],
      ['14 Mar', 'Sample Ltd', '', '2,000.00', '2,487.50'],
      'Debits',
      ONE_AMOUNT,
      ['3 Mar', 'Corner Bakery', '12.50'],
      'Credits',
      ONE_AMOUNT,
      ['14 Mar', 'Sample Ltd', '2,000.00'],
    ],
  ]);
  expect(rowsOf(statement)).toEqual(['2025-03-03 -12.50', '2025-03-14 2000.00']);
});

test('checks and daily balances set abreast, with no header', async () => {
  const statement = await readChecked([
    [
      MARCH,
      'Beginning balance 500.00',
      'Ending balance 2,430.00',
      '------ Deposits ------',
      ['03/14', 'Sample Ltd', '2,000.00'],
      '------ Checks ------',
      '101 03/17 30.00 102 03/21 40.00',
      'Daily balances',
      '03/14 2,500.00 03/17 2,470.00',
      ['03/21', '', '2,430.00'],
    ],
  ]);
  expect(rowsOf(statement)).toEqual(['2025-03-14 2000.00', '2025-03-17 -30.00', '2025-03-21 -40.00']);
});

test('amounts that run on from the text, under a header that places nothing', async () => {
  const statement = await readChecked([
    [
      MARCH,
      'Minimum payment $10.00',
      'Previous balance $100.00',
      'New balance $42.50',
      'Date Description Amount',
      'Mar 3 Corner Bakery on Sample Street in Sampletown $12.50',
      'Mar 14 Autopay from the account ending in 0000, with our thanks to you - $100.00',
      'Mar 21 Sample Books and Stationery Limited $30.00',
    ],
  ]);
  expect(rowsOf(statement)).toEqual(['2025-03-03 -12.50', '2025-03-14 100.00', '2025-03-21 -30.00']);
});

test('one row between two balances, with its year in the title', async () => {
  const statement = await readChecked([
    [
      'Kontoauszug 3/2025',
      ['', 'Saldo letzte Abrechnung', '500,00'],
      ['03.03.', 'Bäckerei', '-12,50'],
      ['', 'Neuer Saldo', '487,50'],
    ],
  ]);
  expect(rowsOf(statement)).toEqual(['2025-03-03 -12.50']);
});

test('dates right of the text, and the balances of each account after its rows', async () => {
  const header = ['Description', 'Date', 'Amount'];
  const statement = await readChecked(
    [
      [
        'From MAR 1/25 - MAR 31/25',
        header,
        ['Corner Bakery', 'MAR03', '-12.50'],
        ['To savings', 'MAR14', '-50.00'],
      ],
      ['Previous balance 500.00', 'New balance 437.50'],
      [header, ['From the main account', 'MAR14', '+50.00']],
      ['Previous balance 10.00', 'New balance 60.00'],
    ],
    { columns: [40, 300, -480] },
  );
  expect(statement.accounts.map(({ closing }) => closing.amount)).toEqual(['437.50', '60.00']);
  expect(rowsOf(statement)).toEqual(['2025-03-03 -12.50', '2025-03-14 -50.00', '2025-03-14 50.00']);
});

test('filler words and a line of bare sums stay out of the rows', async () => {
  const statement = await readChecked([
    [
      MARCH,
      ['Date', 'Type and details', 'Paid out', 'Paid in', 'Balance'],
      ['3 Mar', 'Corner Bakery', '12.50', 'blank', '487.50'],
      ['14 Mar', 'Sample Ltd', 'blank', '2,000.00', '2,487.50'],
      ['', '-12.50', '', '2,000.00', '2,487.50'],
    ],
  ]);
  expect(transactionsOf(statement).map(({ description }) => description)).toEqual([
    'Corner Bakery',
    'Sample Ltd',
  ]);
});

test('a Japanese PDF that names its character map and does not carry it', async () => {
  const statement = await read(
    japanesePdfFile([
      ['日付', '摘要', '出金', '入金', '残高'],
      ['2025/03/03', 'パン屋', '1,250', '', '48,750'],
      ['2025/03/14', '給与', '', '200,000', '248,750'],
    ]),
  );
  expect(transactionsOf(statement).map(({ description, amount }) => [description, Number(amount)])).toEqual([
    ['パン屋', -1250],
    ['給与', 200_000],
  ]);
});

test('CR under its amount, and balances set as a sum under their labels', async () => {
  const statement = await readChecked([
    [
      MARCH,
      'Minimum repayment 5.00',
      ['Previous closing balance', '', 'Movements', '', 'Closing balance'],
      ['100.00', '-', '87.50', '=', '12.50'],
      ONE_AMOUNT,
      ['3 Mar', 'Corner Bakery', '12.50'],
      ['14 Mar', 'Sample Bank transfer', '100.00'],
      ['', '', 'CR'],
    ],
  ]);
  expect(rowsOf(statement)).toEqual(['2025-03-03 -12.50', '2025-03-14 100.00']);
});

test('interest with no date belongs to the closing day', async () => {
  const statement = await readChecked([
    [
      MARCH,
      'Minimum payment 5.00',
      'Previous balance 100.00',
      'New balance 114.10',
      ONE_AMOUNT,
      ['3 Mar', 'Corner Bakery', '12.50'],
      ['Total for this period', '', '12.50'],
      ['Interest charge on purchases', '', '1.60'],
      ['Interest charge on cash advances', '', '0.00'],
    ],
  ]);
  expect(rowsOf(statement)).toEqual(['2025-03-03 -12.50', '2025-03-31 -1.60']);
});

test("the shop's own currency under an amount, and a list of reverted payments", async () => {
  const statement = await readChecked([
    [
      ['Product', 'Opening balance', 'Money out', 'Money in', 'Closing balance'],
      ['Current', '€500.00', '€12.50', '€200.00', '€687.50'],
      '',
      ['Date', 'Description', 'Money out', 'Money in', 'Balance'],
      ['3 Mar 2025', 'Corner Bakery', '€12.50', '', '€487.50'],
      ['', 'At the daily rate', '$13.50'],
      ['14 Mar 2025', 'Sample Ltd', '', '€200.00', '€687.50'],
      '',
      'Reverted',
      ['Date', 'Description', 'Money out', 'Money in'],
      ['10 Mar 2025', 'Sample Taxi', '€9.00'],
    ],
  ]);
  expect(rowsOf(statement)).toEqual(['2025-03-03 -12.50', '2025-03-14 200.00']);
});

test("each day's totals above their rows", async () => {
  const statement = await readChecked([
    [
      'Saldo inicial 500,00',
      'Saldo final 2.387,50',
      ['03 MAR 2025', 'Total de saídas', '- 12,50'],
      ['', 'Padaria', '12,50'],
      ['14 MAR 2025', 'Total de entradas', '+ 2.000,00'],
      ['', 'Exemplo Ltda', '2.000,00'],
      ['', 'Total de saídas', '- 100,00'],
      ['', 'Aluguel', '100,00'],
    ],
  ]);
  expect(rowsOf(statement)).toEqual(['2025-03-03 -12.50', '2025-03-14 2000.00', '2025-03-14 -100.00']);
});

test('a list of serial numbers is checks, whatever title came before', async () => {
  const statement = await readChecked([
    [
      MARCH,
      'Beginning balance 500.00',
      'Ending balance 2,425.00',
      'Deposits',
      ONE_AMOUNT,
      ['03/14', 'Sample Ltd', '2,000.00'],
      ['Date', 'Serial no.', 'Amount'],
      ['03/20', '101', '75.00'],
    ],
  ]);
  expect(rowsOf(statement)).toEqual(['2025-03-14 2000.00', '2025-03-20 -75.00']);
});

test("a box whose first label stands on the header's line is no second balance column", async () => {
  const statement = await readChecked(
    [
      [
        MARCH,
        ['Date', 'Description', 'Amount', 'Balance', 'Start balance'],
        ['3 Mar', 'Corner Bakery', '-12.50', '487.50', 'Money out', '42.50'],
        ['21 Mar', 'Sample Books', '-30.00', '457.50', 'Money in', '0.00'],
      ],
    ],
    { columns: [40, 110, -300, -370, 400, -560] },
  );
  expect(transactionsOf(statement).map(({ description }) => description)).toEqual([
    'Corner Bakery',
    'Sample Books',
  ]);
});
