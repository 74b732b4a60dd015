import { afterEach, describe, expect, test, vi } from 'vitest';
import { readStatement, readStatementTable } from '@/lib/statements/read';
import { dateCell, pdfFile, pngFile, xlsxFile, zipFile } from '../../support/files';
import { fixture, read, rowsOf, transactionsOf } from './support';

const HEADER = 'Date,Description,Amount\n';
afterEach(() => vi.unstubAllEnvs());

describe('a question', () => {
  test('about the date order has a guess, and is not asked once answered', async () => {
    const file = `${HEADER}03/04/2025,Bakery,-12.50`;
    expect((await read(file)).questions).toMatchObject([
      { id: 'date-order', chosen: 'mdy', options: [{ value: 'dmy' }, { value: 'mdy' }] },
    ]);
    const answered = await read(file, { answers: { 'date-order': 'dmy' } });
    expect([answered.questions, rowsOf(answered)]).toEqual([[], ['2025-04-03 -12.50']]);
  });

  test('is not put when one row settles the order for all, whatever was remembered', async () => {
    const statement = await read(`${HEADER}03/04/2025,A,-1.00\n13/04/2025,B,-2.00`, {
      answers: { 'date-order': 'mdy' },
    });
    expect(rowsOf(statement)).toEqual(['2025-04-03 -1.00', '2025-04-13 -2.00']);
  });

  test.each([
    ['sign', `${HEADER}2025-03-03,Oak Street,12.50`, 'as-printed', '-12.50', '12.50'],
    ['decimal-mark', `${HEADER}2025-03-03,Oak Street,-1.250`, '.', '-1250.00', '-1.25'],
    ['fee', 'Date,Description,Amount,Fee\n2025-03-03,Cash,-100.00,1.00', 'included', '-101.00', '-100.00'],
  ])('about the %s changes the amount', async (id, file, answer, guessed, answered) => {
    const first = await read(file);
    expect(first.questions.map((question) => question.id)).toEqual([id]);
    expect(transactionsOf(first)[0].amount).toBe(guessed);
    expect(transactionsOf(await read(file, { answers: { [id]: answer } }))[0].amount).toBe(answered);
  });

  test('about the year is put when nothing states one', async () => {
    const file = `${HEADER}30 Dec,A,-1.00\n2 Jan,B,-2.00`;
    const [{ id, options }] = (await read(file)).questions;
    const year = Number(options[2].value);
    expect(rowsOf(await read(file, { answers: { [id]: String(year) } }))).toEqual([
      `${year - 1}-12-30 -1.00`,
      `${year}-01-02 -2.00`,
    ]);
  });
});

test('the fingerprint follows the layout, not the rows', async () => {
  const [march, april, other] = await Promise.all(
    [
      `${HEADER}2025-03-03,A,-1.00`,
      `${HEADER}2025-04-13,B,-9.00\n2025-04-14,C,5.00`,
      'Date,Payee,Amount\n2025-03-03,A,-1.00',
    ].map((file) => read(file)),
  );
  expect(april.fingerprint).toBe(march.fingerprint);
  expect(other.fingerprint).not.toBe(march.fingerprint);
});

test('columns can be named by hand, even where no statement was found', async () => {
  const file = 'Q,W,E\n2025-03-03,Bakery,12\n2025-03-04,Bus,3';
  const { outcome, table } = await readStatement(Buffer.from(file));
  expect([outcome, table.columns.map(({ header }) => header), table.sample[0]]).toEqual([
    'not-statement',
    ['Q', 'W', 'E'],
    ['2025-03-03', 'Bakery', '12'],
  ]);
  expect(rowsOf(await read(file, { columns: ['date', 'payee', 'debit'] }))).toEqual([
    '2025-03-03 -12.00',
    '2025-03-04 -3.00',
  ]);
});

test('a row that cannot be read is listed, with a warning', async () => {
  const statement = await read(
    `${HEADER}2025-03-03,A,-1.00\n2025-02-31,B,-2.00\n2025-03-05,C,1.2.3\n2025-03-06,D,-4.00`,
  );
  expect(statement.skipped).toEqual([
    { place: 'Line 3', text: '2025-02-31 | B | -2.00', reason: 'Its date could not be read.' },
    { place: 'Line 4', text: '2025-03-05 | C | 1.2.3', reason: 'Its amount could not be read.' },
  ]);
  expect(statement.warnings).toHaveLength(2);
});

test.each([
  ['Transaction Date,Posting Date', (bought, posted) => `${bought},${posted}`],
  ['Posting Date,Transaction Date', (bought, posted) => `${posted},${bought}`],
])('a purchase keeps its own day, however many rows have only a posting date: %s', async (header, cells) => {
  const statement = await read(
    [
      `${header},Description,Amount`,
      `${cells('', '2025-02-27')},Payment received,10.00`,
      `${cells('2025-02-28', '2025-03-03')},Cinema,-12.50`,
      `${cells('2025-03-04', '2025-03-05')},Bakery,-3.00`,
      `${cells('', '2025-03-06')},Payment received,20.00`,
      `${cells('', '2025-03-07')},Interest,-0.40`,
    ].join('\n'),
  );
  expect([rowsOf(statement), statement.warnings]).toEqual([
    ['2025-02-27 10.00', '2025-02-28 -12.50', '2025-03-04 -3.00', '2025-03-06 20.00', '2025-03-07 -0.40'],
    [],
  ]);
});

test.each(['Pacific/Kiritimati', 'Pacific/Pago_Pago'])('a date is the same day in %s', async (zone) => {
  vi.stubEnv('TZ', zone);
  const days = ['2025-03-03', '2025-03-14', '2025-03-21'];
  const sheet = xlsxFile({
    Sheet: [['Date', 'Payee', 'Amount'], ...days.map((day) => [dateCell(day), 'A', -1])],
  });
  for (const file of [fixture('unclosed-fields.ofx'), fixture('batch-and-reversal.xml'), sheet]) {
    expect(transactionsOf(await read(file)).map(({ date }) => date)).toEqual(days);
  }
});

test('a number cell keeps its value beside text cells with decimal commas', async () => {
  const sheet = xlsxFile({
    Sheet: [
      ['Datum', 'Text', 'Betrag'],
      ['03.03.2025', 'A', '-12,50'],
      ['04.03.2025', 'B', -1.234],
      ['05.03.2025', 'C', '-1.234'],
    ],
  });
  expect(transactionsOf(await read(sheet)).map(({ amount }) => amount)).toEqual([
    '-12.50',
    '-1.234',
    '-1234.00',
  ]);
});

test('payees, ids, categories and splits come through', async () => {
  const first = async (name) => transactionsOf(await read(fixture(name)))[0];
  expect(await first('unclosed-fields.ofx')).toMatchObject({ payee: 'Bread & Co', bankId: '1' });
  expect(await first('reversal.sta')).toMatchObject({
    payee: 'Baeckerei',
    description: 'Baeckerei KARTE Brot und Kuchen',
  });
  expect(await first('card-typed-rows.csv')).toMatchObject({
    payee: 'Bakery',
    category: 'Restaurants',
    otherDate: '2025-03-04',
  });
  expect((await first('two-accounts.qif')).splits).toEqual([
    { category: 'Food', amount: '-10.00' },
    { category: 'Home', amount: '-2.50' },
  ]);
  const batch = transactionsOf(await read(fixture('batch-and-reversal.xml')))[2];
  expect(batch.splits).toEqual([
    { memo: 'Miete', amount: '-1000.00' },
    { memo: 'Strom', amount: '-234.56' },
  ]);
});

test("a ZIP joins an account's following statements, but never a repeat", async () => {
  const april =
    ':20:X\n:25:10000000/1234567\n:60F:C250331EUR1252,94\n:61:250402D2,94NMSC\n:62F:C250430EUR1250,';
  const joined = await read(
    zipFile({ 'a.sta': april, 'b.sta': fixture('reversal.sta'), 'notes.txt': 'Hello' }),
  );
  expect(joined.accounts).toMatchObject([
    { opening: { amount: '500.00' }, closing: { amount: '1250.00' }, check: { status: 'matches' } },
  ]);
  expect(joined.warnings).toEqual([expect.stringContaining('notes.txt')]);
  expect((await read(zipFile({ 'a.sta': april, 'b.sta': april }))).accounts).toHaveLength(2);
});

test('a locked PDF is read with its password', async () => {
  const file = await pdfFile(
    [
      [
        ['Date', 'Description', 'Debit'],
        ['3 Mar 2025', 'Bakery', '12.50'],
      ],
    ],
    { password: 'sesame' },
  );
  await expect(readStatement(file)).rejects.toMatchObject({ fault: 'needs-password' });
  expect(rowsOf(await read(file, { password: 'sesame' }))).toEqual(['2025-03-03 -12.50']);
});

test('a table from a page takes its balances and its year from the options', () => {
  const cells = [
    ['Date', 'Description', 'Amount'],
    ['Today', 'Bus', '-$3.00'],
    ['Dec 30'],
    ['', 'Bakery', '-$12.50'],
    ['', 'Kiosk', '-$1.00'],
    ['Dec 29', 'Refund', '$5.00'],
  ];
  const statement = readStatementTable(cells, {
    referenceDate: '2025-01-02',
    opening: '100',
    closing: '88.50',
  });
  expect(rowsOf(statement)).toEqual([
    '2024-12-29 5.00',
    '2024-12-30 -1.00',
    '2024-12-30 -12.50',
    '2025-01-02 -3.00',
  ]);
  expect(statement).toMatchObject({
    questions: [],
    warnings: [],
    accounts: [{ check: { status: 'matches' } }],
  });
});

test.each([
  ['prose', 'Dear customer,\nOn 3 March 2025, we paid you 12.50, as agreed.\nThanks, and regards.'],
  [
    'prices',
    'Date,Open,High,Low,Close\n2025-03-03,10.10,10.50,10.00,10.40\n2025-03-04,10.40,10.90,10.30,10.80',
  ],
  ['a list of people', 'Name,Born,Height\nSample One,1990-03-03,1.80\nSample Two,1985-07-21,1.65'],
  ['a budget', 'Category,Amount\nFood,400.00\nRent,900.00'],
  ['an order', 'Item,Quantity,Price,Amount\nBolt,10,0.50,5.00\nNut,10,0.20,2.00'],
  ['a history of balances', 'Date,Account,Balance\n2025-01-31,Savings,100.00\n2025-02-28,Savings,150.00'],
  ['JSON', '{"date": "2025-03-03", "name": "A",\n"amount": 12.5, "b": 1}'],
  ['an image', pngFile()],
])('%s is not a statement', async (_, file) => {
  expect(await readStatement(Buffer.from(file))).toMatchObject({ outcome: 'not-statement' });
});
