import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { maskIdentifiers } from '@/lib/privacy/mask';

/** «Guillemets» mark what must be cut to its last four characters. All else must stay. */
function check(marked, endings?) {
  const lastFour = (_, number) => `••••${number.replace(/[^A-Za-z\d]/g, '').slice(-4)}`;
  const expected = marked.replace(/«([^»]*)»/g, lastFour);
  expect(maskIdentifiers(marked.replace(/[«»]/g, ''), endings)).toBe(expected);
  expect(maskIdentifiers(expected, endings)).toBe(expected);
}

describe('identifiers', () => {
  test.each([
    'Paid with «4111111111111111» today',
    '«4111 1111 1111 1111» 12/28 250,00',
    '«4111-1111-1111-1111», «4111.1111.1111.1111», «3782 822463 10005»',
    '«4111\u00a01111\u00a01111\u00a01111» and «5500 - 0000 - 0000 - 0004»',
    '01/02/2026 «4111 1111 1111 1111» 1,200.00',
    '«4111 1111 1111 1111» «5555 5555 5555 4444»',
    'My card is «1234 5678 9012 3456».',
    'Card number\n«4111\n1111\n1111\n1111»',
    '"Kreditkarte:";"«1234********5678»";',
    'To «DE89 3704 0044 0532 0130 00» 250,00 EUR',
    '«FR14 2004 1010 0505 0001 3M02 606» 100,00',
    '«GB29NWBK60161331926819» and «gb29 nwbk 6016 1331 9268 19» too',
    '?31«DE89370400440532013000»?32NAME',
    'SSN «123-45-6789», ITIN «912 70 1234», social security number is «123456789»',
    'NI «QQ 12 34 56 C», «AB123456C»',
    'SIN: «130 692 544» or «046-454-286»',
    'PAN «ABCPE1234F», Aadhaar «2345 6789 0123»',
    '«123.456.789-09», «12.345.678/0001-95», «12345678Z», «X1234567L», DNI «12.345.678»',
    '«756.1234.5678.97» «RSSMRA85T10A562S» «S1234567D»',
    'Account number: «12345678» 1500',
    'Account #«12345» Acct. No. «12-3456-7» A/C «00123456»',
    '**Account number (checking):** «1234 5678 90»',
    'Account number «12345678» USD',
    'Account number «20120315»',
    'Account «12345678» $1,200.00',
    'Everyday Checking «12345678» 1,200.00',
    'Sort code 40-47-84 «70872490»',
    '0123 «45678901.23A»;CHF;Compte personnel',
    'Accounts «12345678» and «87654321», Checking - «12345678», Savings («12345678»)',
    'FRANK Account «666-666666-666»',
    'ZELLE TO «9876543210» 50.00',
    'Kontonummer\n«1234567»',
    'Numéro de compte :\r\n\r\n«123 456 789»',
    'Número de cuenta «1234567», conta corrente «12345-67», rekeningnummer «12.34.56.789»',
    'Compte Chèque n° «12345678901», cuenta corriente nº «123456», chèque n° 1234567',
    '口座番号：«1234567»',
    'Account number Statement date\n«12345678» 01/31/2026',
    'Balance   Account number\n15234567   «12345678»',
    'Date,Account Number,Amount\n20260131,«99966633»,152345678\n20260201,«99966633»,50,',
    'Amount\tKonto\n1234567891\t«123456»',
    'Name;"Card No.";Betrag\n"A;B";«1234567»;1234567891',
    '| Account | Balance |\n|---|---|\n| «Z90012345» | 1234567891 |',
    '| Type | Credit |\n| Account number | «12345678» |',
    '<BANKID>12345<ACCTID>«1234567»<DTPOSTED>20260131120000.000[-7:MST]<TRNAMT>-1234567891',
    '<Acct>\n  <Id>\n    <Othr>\n      <Id>«1234567»</Id>',
    ':25:«50880050/0194774600888»\n:60F:C130101EUR000000001000,00',
    'see {"accountNumber": "«1234567»"}',
    'statement_«12345678»_20260131.pdf, Acct«123456789»-2026-01-31.csv',
  ])('%j', (marked) => check(marked));
});

describe('amounts, dates and other numbers stay', () => {
  test.each([
    '1 234 567,89 and 12,34,567.00 and 1.234.567.890,12 and 1’234’567.50 and 123456789012.34',
    '15000000 IDR, Rp 1523456789, ₫1523456789, IDR1523456789, 1523456789円, 1.523.456.789',
    'Account balance: 1523456789',
    'The balance of my account is 15234567',
    'Savings: 15234567. Savings account 15000000. Card 1 234 567',
    'Account number\n1,234,567.89',
    'I have 152345678 and want 2500000000',
    '01/02/2026 Transfer 150250300 1250300451',
    '2026-01-02,Rent,-152345678,1250300451',
    'Account number ending 1234 500, account 401k 2500',
    'Opening 1234567890 Closing 2345678901',
    'Rent 1250 1275 1310 1340',
    'Card 1200 3400 5600 7800',
    'Account 2021 2022 2023 2024, 2023-2024-2025, card 2025-26',
    '1234.56 2345.67 3456.78 4567.89',
    '20260131 20260131120000 31012026 20260101-20260131 2026-01-31T12:00:00.123456789Z',
    'Account 01/01/2026-01/31/2026, card 01.02.26-28.02.26, account 15 Jan 2026',
    ':61:0709040904CR1234567891,08NMSCNONREF\n:62F:D070904EUR1237628123,23',
    'T1523456789\n^',
    'Rate 0.123456789012 or 1,234567891 and 100000-250000 or 123456.78-234567.89',
    'account 12345678-1234-4123-8123-123456789012',
    'US0378331005, CUSIP 037833100, e308f58246398a74c5250412345678905f05',
    'Call 1-800-555-0199, Portland 97228-6995, confirmation number 1234567890',
    'Card ending in 1234, XXXX-XXXX-XXXX-1234, account 401k',
    'Month,Checking,Savings,Credit card\n2026-01,1523456,15234567,152345',
  ])('%j', (marked) => check(marked));
});

test('JSON stays JSON, and text inside it is read as text', () => {
  const sums = { groceries: '152345678', p50: 1523456789, createdAt: 1766192913123, series: [1523456789] };
  const record = (number, short) => ({
    ...sums,
    account: { number },
    text: `Date,Account,Amount\n2026-01-02,${short},152345678`,
    pairs: [{ label: 'Account number', value: short }],
    cells: [
      ['Amount', 'Note', 'Account'],
      ['152345678', null, short],
    ],
  });
  const masked = maskIdentifiers(JSON.stringify(record(12345678, '7654321')));
  expect(JSON.parse(masked)).toEqual(record('••••5678', '••••4321'));
});

describe('properties', () => {
  const digits = (minLength, maxLength) =>
    fc.string({ unit: fc.constantFrom(...'0123456789'), minLength, maxLength });
  const locale = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'en-IN', 'de-CH', 'sv-SE', 'pt-BR');
  const amount = fc
    .tuple(fc.integer({ min: -1e14, max: 1e14 }), locale, fc.boolean())
    .map(([cents, name, useGrouping]) =>
      (cents / 100).toLocaleString(name, { minimumFractionDigits: 2, useGrouping }),
    );
  const date = fc
    .tuple(fc.date({ min: new Date('1990'), max: new Date('2060'), noInvalidDate: true }), locale)
    .map(([day, name]) => day.toLocaleDateString(name));
  const gap = fc.constantFrom(' ', '  ', '\t', ' | ', ';', '\n');
  const label = fc.constantFrom('Account', 'Account number', 'Card', 'Balance', 'Coffee');

  test('a row of amounts, dates and UUIDs is never altered', async () => {
    const cells = fc.array(fc.oneof(amount, date, fc.uuid()), { maxLength: 6 });
    await fc.assert(
      fc.property(label, cells, gap, (first, rest, between) => check([first, ...rest].join(between))),
      { seed: 1 },
    );
  });

  test('a labelled number is masked, and the amount and date beside it are not', async () => {
    await fc.assert(
      fc.property(digits(7, 19), amount, date, gap, (number, sum, day, between) =>
        check([day, 'Account number', `«${number}»`, sum].join(between)),
      ),
      { seed: 1 },
    );
  });

  test('masking twice changes nothing more', async () => {
    const piece = fc.oneof(digits(1, 5), digits(4, 4), digits(6, 20), label, gap, amount, date, fc.string());
    const joint = fc.constantFrom('', ' ', '-', '.', ',', '\n', '••••', 'DE', '"');
    await fc.assert(
      fc.property(fc.array(fc.tuple(piece, joint), { maxLength: 20 }), (pieces) => {
        const once = maskIdentifiers(pieces.flat().join(''));
        expect(maskIdentifiers(once)).toBe(once);
      }),
      { seed: 1 },
    );
  });
});

test.each([
  'Account number: «87654321»\nDate  Amount\n«87654321» Page 2 of 3',
  'IBAN «GB29NWBK60161331926819»\nMrs Sample «31926819» Sheet 2',
  'J SMITH 20-11-33 «87654321»',
  'J SMITH 201133 «87654321»',
  'TFR TO «87654321», then Everyday Saver («12348765»)',
  '«SSN123-45-6789» paid «ACCT87654321», not INV87654322',
  '20-11-25 87654321',
  'Account «87654321» holds ₩87654321',
  'Result: 135802458',
  'Result, rounded: 135802458',
  'The loan is 850250125, with savings of 125500750',
])('a bare number is judged by what else the text says: %s', (marked) => check(marked));

test.each([
  'Move it from «87654321» to «8765-4321» or «8765 4321», not to 87654322',
  '03/14/2025 STANDING ORDER «87654321» 250.00, ref «07654321»',
  '{"description":"TO «87654321»","groceries":87654321}',
  'Balance: 87654321, or ₩87654321, -87654321, 87654321.00, 87 654 321, 654321',
  'Date,Note,Amount\n2025-03-14,Rent,87654321',
  '03/14/2025 Rent 87654321',
  'Due 20250131, or 31012025',
])("an own account's ending gives a short number away, but no amount or date: %s", (marked) =>
  check(marked, ['4321', '0131', '2025']),
);
