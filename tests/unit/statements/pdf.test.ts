import { expect, test } from 'vitest';
import { readStatement } from '@/lib/statements/read';
import { pdfFile, scannedPdfFile } from '../../support/files';
import { read, readChecked, rowsOf, transactionsOf } from './support';

const TWO_SIDES = ['Date', 'Description', 'Paid out', 'Paid in', 'Balance'];

const descriptionsOf = (statement) => transactionsOf(statement).map(({ description }) => description);

test('rows across New Year and a page break, with wrapped text and carried-forward lines', async () => {
  const statement = await readChecked([
    [
      'Sample Bank',
      'Statement period 15 December 2024 to 14 January 2025',
      '',
      TWO_SIDES,
      ['15 Dec', 'Balance brought forward', '', '', '500.00'],
      ['30 Dec', 'Corner Bakery', '12.50', '', '487.50'],
      ['', 'Card 0000, EUR 14.00 at 1.12'],
      ['', 'Balance carried forward', '', '', '487.50'],
      '',
      '',
      'Page 1 of 2',
    ],
    [
      'Sample Bank',
      '',
      TWO_SIDES,
      ['', 'Balance brought forward', '', '', '487.50'],
      ['2 Jan', 'Sample Ltd', '', '2,000.00', '2,487.50'],
      ['14 Jan', 'Balance carried forward', '', '', '2,487.50'],
    ],
  ]);
  expect(rowsOf(statement)).toEqual(['2024-12-30 -12.50', '2025-01-02 2000.00']);
  expect(descriptionsOf(statement)).toEqual(['Corner Bakery Card 0000, EUR 14.00 at 1.12', 'Sample Ltd']);
});

test('a date printed once a day, with each amount on the last line of its row', async () => {
  const statement = await readChecked([
    [
      'Opening balance 500.00',
      'Closing balance 2,480.50',
      '',
      TWO_SIDES,
      ['03 Mar 25', 'VIS Corner Bakery'],
      ['', 'London', '12.50'],
      ['', 'VIS City Bus'],
      ['', 'Leeds', '3.00', '', '484.50'],
      ['14 Mar 25', 'CR Sample Ltd', '', '2,000.00'],
    ],
    [TWO_SIDES, ['', 'DD Phone', '4.00', '', '2,480.50']],
  ]);
  expect(rowsOf(statement)).toEqual([
    '2025-03-03 -12.50',
    '2025-03-03 -3.00',
    '2025-03-14 2000.00',
    '2025-03-14 -4.00',
  ]);
  expect(descriptionsOf(statement)).toEqual([
    'VIS Corner Bakery London',
    'VIS City Bus Leeds',
    'CR Sample Ltd',
    'DD Phone',
  ]);
});

test("each section's heading gives the sign, and a list of daily balances is no section", async () => {
  const header = ['Date', 'Description', 'Amount'];
  const statement = await readChecked([
    [
      'March 1, 2025 through March 31, 2025',
      ['', 'Beginning Balance', '$500.00'],
      ['', 'Ending Balance', '$1,247.94'],
      '',
      'DEPOSITS AND ADDITIONS',
      header,
      ['03/14', 'Sample Ltd', '$2,000.00'],
      ['Total Deposits and Additions', '', '$2,000.00'],
      '',
      'CHECKS PAID',
      ['Check No.', 'Date Paid', 'Amount'],
      ['101', '03/21', '$1,234.56'],
      '',
      'ATM & DEBIT CARD WITHDRAWALS',
      header,
      ['03/03', '03/02 Corner Bakery', '$12.50'],
      '',
      'FEES',
      header,
      ['03/31', 'Monthly service', '5.00'],
      '',
      'DAILY ENDING BALANCE',
      ['Date', 'Amount', 'Date', 'Amount'],
      ['03/03', '487.50', '03/21', '1,252.94'],
      ['03/14', '2,487.50', '03/31', '1,247.94'],
    ],
  ]);
  expect(rowsOf(statement)).toEqual([
    '2025-03-03 -12.50',
    '2025-03-14 2000.00',
    '2025-03-21 -1234.56',
    '2025-03-31 -5.00',
  ]);
});

test('a card statement with two dates, subheadings and a table of interest rates', async () => {
  const statement = await readChecked(
    [
      [
        ['Previous Balance', '', '', '$2,000.00'],
        ['New Balance', '', '', '$1,250.06'],
        ['Minimum Payment Due', '', '', '$35.00'],
        'Opening/Closing Date 02/25/25 - 03/24/25',
        '',
        ['Trans Date', 'Post Date', 'Description', 'Amount'],
        'PAYMENTS AND OTHER CREDITS',
        ['Mar 14', 'Mar 14', 'Online payment', '- $2,000.00'],
        'PURCHASES',
        ['Mar 3', 'Mar 4', 'Corner Bakery', '$12.50'],
        ['Mar 21', 'Mar 22', 'NEW BALANCE 0042', '$1,234.56'],
        'INTEREST CHARGED',
        ['Mar 24', 'Mar 24', 'Interest on purchases', '$3.00'],
        ['', '', 'Total interest for this period', '$3.00'],
        '',
        ['', '', 'Total fees charged in 2025', '$0.00'],
        ['Purchases', '', '24.99%', '$144.00'],
      ],
    ],
    { columns: [40, 110, 180, -560] },
  );
  expect(rowsOf(statement)).toEqual([
    '2025-03-03 -12.50',
    '2025-03-14 2000.00',
    '2025-03-21 -1234.56',
    '2025-03-24 -3.00',
  ]);
  expect(statement.accounts[0]).toMatchObject({ kind: 'card', closing: { amount: '-1250.06' } });
});

test('CR after a card amount marks a credit', async () => {
  const statement = await readChecked(
    [
      [
        'Credit card statement, 24 March 2025',
        'Previous balance 100.00',
        'New balance 1,887.50 CR',
        '',
        ['Date', 'Details', 'Amount'],
        ['3 Mar', 'Corner Bakery', '12.50'],
        ['14 Mar', 'Bank transfer', '2,000.00', 'CR'],
      ],
    ],
    { columns: [40, 110, -500, 510] },
  );
  expect(rowsOf(statement)).toEqual(['2025-03-03 -12.50', '2025-03-14 2000.00']);
});

test('German rows with S and H, and dated balances', async () => {
  const statement = await readChecked(
    [
      [
        'Kontoauszug 3/2025',
        '',
        ['Bu-Tag', 'Wert', 'Vorgang', 'Betrag'],
        ['', '', 'alter Kontostand vom 28.02.2025', '500,00 H'],
        ['03.03.', '03.03.', 'Kartenzahlung', '12,50 S'],
        ['', '', 'Bäckerei EUR 12,50'],
        ['14.03.', '14.03.', 'Muster GmbH', '2.000,00 H'],
        ['', '', 'neuer Kontostand vom 31.03.2025', '2.487,50 H'],
      ],
    ],
    { columns: [40, 90, 140, -560] },
  );
  expect(rowsOf(statement)).toEqual(['2025-03-03 -12.50', '2025-03-14 2000.00']);
});

test('French rows with spaces in the amounts and the value date after the text', async () => {
  const statement = await readChecked([
    [
      'Relevé du 1 mars 2025 au 31 mars 2025',
      '',
      ['Date', 'Nature des opérations', 'Valeur', 'Débit', 'Crédit'],
      ['', 'SOLDE CREDITEUR AU 28.02.2025', '', '', '500,00'],
      ['03.03', 'Boulangerie', '03.03', '12,50'],
      ['14.03', 'Virement', '14.03', '', '2 000,00'],
      ['', 'TOTAL DES OPERATIONS', '', '12,50', '2 000,00'],
      ['', 'SOLDE CREDITEUR AU 31.03.2025', '', '', '2 487,50'],
    ],
  ]);
  expect(rowsOf(statement)).toEqual(['2025-03-03 -12.50', '2025-03-14 2000.00']);
});

test('with no known header, the running balance shows the columns', async () => {
  const statement = await readChecked([
    [
      ['Siku', 'Maelezo', 'Toka', 'Ingia', 'Salio'],
      ['03.03.2025', 'Mkate', '12,50', '', '487,50'],
      ['14.03.2025', 'Mshahara', '', '2.000,00', '2.487,50'],
      ['21.03.2025', 'Kodi', '1.234,56', '', '1.252,94'],
    ],
  ]);
  expect(rowsOf(statement)).toEqual(['2025-03-03 -12.50', '2025-03-14 2000.00', '2025-03-21 -1234.56']);
});

test('a missing row shows as a difference', async () => {
  const statement = await read(
    pdfFile([
      ['Opening balance 500.00', 'Closing balance 480.00', '', TWO_SIDES, ['3 Mar 2025', 'Bakery', '12.50']],
    ]),
  );
  expect(statement.accounts[0].check).toEqual({ status: 'mismatch', difference: '-7.50' });
  expect(statement.warnings).toEqual([expect.stringContaining('-7.50')]);
});

test('positions', async () => {
  const statement = await read(
    pdfFile([
      [
        'Holdings as of March 31, 2025',
        '',
        ['Symbol', 'Description', 'Quantity', 'Price', 'Market Value'],
        ['SMPL', 'Sample Fund', '10.000', '110.00', '1,100.00'],
        ['', 'Total', '', '', '1,100.00'],
      ],
    ]),
  );
  expect(statement.accounts[0].holdings).toMatchObject([
    { symbol: 'SMPL', quantity: '10.000', value: '1100.00', asOf: '2025-03-31' },
  ]);
});

test('a letter, an invoice and a scan are not statements', async () => {
  const letter = await pdfFile([['Dear customer,', 'From 1 March 2025 the fee is 5.00 a month.']]);
  const invoice = await pdfFile([
    ['Invoice 17', '', ['Date', 'Description', 'Amount'], ['3 Mar 2025', 'Repair', '80.00']],
  ]);
  expect(await readStatement(letter)).toMatchObject({ outcome: 'not-statement', scanned: false });
  expect(await readStatement(invoice)).toMatchObject({ outcome: 'not-statement' });
  expect(await readStatement(await scannedPdfFile())).toMatchObject({
    outcome: 'not-statement',
    scanned: true,
  });
});
