import { expect, test } from 'vitest';
import { pdfFile } from '../../support/files';
import { read, readChecked, rowsOf, transactionsOf } from './support';

const TWO_SIDES = ['Date', 'Description', 'Paid out', 'Paid in', 'Balance'];

const descriptionsOf = (statement) => transactionsOf(statement).map(({ description }) => description);

test('the year comes from the statement, not from the day it was printed', async () => {
  const rows = [
    TWO_SIDES,
    ['30 Dec', 'Bakery', '12.50', '', '487.50'],
    ['2 Jan', 'Bus', '3.00', '', '484.50'],
  ];
  for (const stated of ['Statement date 01/15/25', 'From 16 December 2024 to 15 January 2025']) {
    const statement = await readChecked([
      ['12/20/26, 1:35 AM', 'Terms of January 5, 2023', stated, '', ...rows],
    ]);
    expect(rowsOf(statement)).toEqual(['2024-12-30 -12.50', '2025-01-02 -3.00']);
  }
  const unsure = await read(pdfFile([['January 5, 2023', 'January 9, 2025', '', ...rows]]));
  expect(unsure.questions.map(({ id }) => id)).toEqual(['year']);
});

test('a date broken over lines, under headings that touch', async () => {
  const statement = await readChecked(
    [
      [
        ['Date', 'Details', 'Debit', 'Credit', 'Balance'],
        ['3 Mar', 'Corner', '12.50', '', '487.50'],
        ['2025', 'Bakery'],
        ['14-Mar-', 'Sample Ltd', '', '200.00', '687.50'],
        ['2025'],
      ],
    ],
    { columns: [40, 110, -480, -520, -556] },
  );
  expect(rowsOf(statement)).toEqual(['2025-03-03 -12.50', '2025-03-14 200.00']);
  expect(descriptionsOf(statement)).toEqual(['Corner Bakery', 'Sample Ltd']);
});

test('days as headings, one of them at the foot of a page', async () => {
  const header = ['Description', 'Amount', 'Balance'];
  const statement = await readChecked(
    [
      [header, '3 March 2025', ['Bakery', '-12.50', '487.50'], ['Bus', '-3.00', '484.50'], '14 March 2025'],
      [header, ['Sample Ltd', '+2,000.00', '2,484.50']],
    ],
    { columns: [40, -480, -560] },
  );
  expect(rowsOf(statement)).toEqual(['2025-03-03 -12.50', '2025-03-03 -3.00', '2025-03-14 2000.00']);
});

test("a date under each row's text", async () => {
  const statement = await readChecked(
    [
      [
        ['Description', 'Incoming', 'Outgoing', 'Amount'],
        ['Sample Ltd', '2,000.00', '', '2,487.50'],
        '14 March 2025',
        ['Bakery', '', '-12.50', '487.50'],
        '3 March 2025',
      ],
    ],
    { columns: [40, -400, -480, -560] },
  );
  expect(rowsOf(statement)).toEqual(['2025-03-03 -12.50', '2025-03-14 2000.00']);
});
