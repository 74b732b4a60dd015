import { describe, expect, test } from 'vitest';
import { read, rowsOf, transactionsOf } from './support';

const BOTH = ['2025-03-03 -12.50', '2025-03-14 2000.00'];

describe('OFX', () => {
  const row = (day, amount, name, more = '', type = amount.startsWith('-') ? 'DEBIT' : 'CREDIT') =>
    `<STMTTRN><TRNTYPE>${type}<DTPOSTED>202503${day}<TRNAMT>${amount}<FITID>${day}<NAME>${name}${more}</STMTTRN>`;
  const ofx = (...rows) =>
    `<OFX><STMTRS><CURDEF>USD<BANKTRANLIST>${rows.join('')}</BANKTRANLIST></STMTRS></OFX>`;
  const ROWS = [row('03', '-12.50', 'Corner Bakery'), row('14', '2000.00', 'Sample Ltd')];

  test.each([
    [
      'balances among its rows',
      ofx(row('01', '500.00', 'Saldo Anterior'), ...ROWS, row('14', '2487.50', 'Saldo do dia')),
    ],
    [
      'a row that a later one replaces',
      ofx(
        row('02', '-21.50', 'Corner Bakery'),
        row('03', '-12.50', 'Corner Bakery', '<CORRECTFITID>02<CORRECTACTION>REPLACE'),
        ROWS[1],
      ),
    ],
    [
      'a row that a later one deletes',
      ofx(
        ...ROWS,
        row('20', '-5.00', 'Fee'),
        row('21', '-5.00', 'Fee', '<CORRECTFITID>20<CORRECTACTION>DELETE'),
      ),
    ],
    ['a namespace', ofx(...ROWS).replaceAll('OFX>', 'ofx:OFX>')],
    ['a loan', ofx(...ROWS).replaceAll('STMT', 'LOANSTMT')],
    ['its forerunner, OFC', ofx(...ROWS).replaceAll('OFX>', 'OFC>')],
  ])('with %s', async (_, file) => {
    const statement = await read(file);
    expect(rowsOf(statement)).toEqual(BOTH);
    expect(statement.warnings).toEqual([]);
  });

  test('with no signs, a payment goes out as a purchase does', async () => {
    const rows = ['POS', 'PAYMENT'].map((type) => row('03', '12.50', 'Bakery', '', type));
    expect(rowsOf(await read(ofx(...rows, ROWS[1])))).toEqual([BOTH[0], ...BOTH]);
  });

  test.each(['New Balance', 'Opening balance transfer', 'Low balance fee'])('%s is a payee', async (name) => {
    expect(rowsOf(await read(ofx(row('03', '-12.50', name), ROWS[1])))).toEqual(BOTH);
  });

  test('an amount in another currency warns, unless the bank says that it converted it', async () => {
    const warningsWith = async (tag) =>
      (await read(ofx(row('03', '-12.50', 'Bakery', `<${tag}><CURRATE>1.1<CURSYM>EUR</${tag}>`)))).warnings;
    expect(await warningsWith('CURRENCY')).toEqual([expect.stringContaining('“Bakery” in EUR')]);
    expect(await warningsWith('ORIGCURRENCY')).toEqual([]);
  });
});

describe('QIF', () => {
  const record = (date, amount, payee) => `D${date}\nT${amount}\nP${payee}\n^\n`;
  const BANK = `!Type:Bank\n${record('03/03/2025', '-12.50', 'Bakery')}${record('14/03/2025', '2000.00', 'Sample Ltd')}`;

  test.each([
    ['no carets', BANK.replaceAll('^\n', '')],
    ['carets before the next date', BANK.replaceAll('^\n', '^')],
    ['dates without marks', BANK.replaceAll('/', '')],
    [
      'an opening balance in French',
      BANK.replace('\n', `\n${record('01/03/2025', '500.00', 'Solde initial')}`),
    ],
  ])('with %s', async (_, file) => {
    expect(rowsOf(await read(file))).toEqual(BOTH);
  });

  test('a card whose purchases are positive asks, and one whose payments are does not', async () => {
    const card = (purchase, payment) =>
      read(
        `!Type:CCard\n${record('13/03/2025', purchase, 'Bakery').repeat(2)}${record('14/03/2025', payment, 'Payment, thank you').repeat(3)}`,
      );
    const [turned, usual] = [await card('12.50', '-90.00'), await card('-12.50', '90.00')];
    expect(turned.questions.map(({ id }) => id)).toEqual(['sign']);
    expect(usual.questions).toEqual([]);
    expect(rowsOf(turned)).toEqual(rowsOf(usual));
  });

  test.each(['200.00', '-200.00'])('a withdrawal of %s from a brokerage goes out', async (amount) => {
    expect(rowsOf(await read(`!Type:Invst\nD3/17/2025\nNXOut\nT${amount}\n^`))).toEqual([
      '2025-03-17 -200.00',
    ]);
  });
});

describe('MT940', () => {
  const FILE = [
    ':20:SAMPLE',
    ':25:123456',
    ':60F:C250228EUR500,00',
    ':61:250303D12,50NTRF',
    ':61:250314C2000,00NTRF',
    ':62F:C250331EUR2487,50',
  ].join('\n');

  test.each([
    ['@@ for line ends', FILE.replaceAll('\n', '@@')],
    ['an indent', FILE.replace(/^/gm, '  ')],
    ['thousands grouped', FILE.replace('2000', '2.000').replace('2487', '2.487')],
    ['no account', FILE.replace(':25:123456\n', '')],
  ])('with %s', async (_, file) => {
    const statement = await read(file);
    expect(rowsOf(statement)).toEqual(BOTH);
    expect(statement.accounts[0].check.status).toBe('matches');
  });
});

describe('CAMT', () => {
  const money = (amount, currency) =>
    `<Amt Ccy="${currency}">${Math.abs(amount)}</Amt><CdtDbtInd>${amount < 0 ? 'DBIT' : 'CRDT'}</CdtDbtInd>`;
  const balance = (code, day, amount, currency = 'EUR') =>
    `<Bal><Tp><CdOrPrtry><Cd>${code}</Cd></CdOrPrtry></Tp>${money(amount, currency)}<Dt><Dt>2025-03-${day}</Dt></Dt></Bal>`;
  const entry = (day, amount, currency = 'EUR', details = '') =>
    `<Ntry>${money(amount, currency)}<BookgDt><Dt>2025-03-${day}</Dt></BookgDt><NtryDtls><TxDtls>${details}</TxDtls></NtryDtls></Ntry>`;
  const camt = (...parts) =>
    `<?xml version="1.0"?><Document><BkToCstmrStmt><Stmt>${parts.join('')}</Stmt></BkToCstmrStmt></Document>`;
  const FIRST = [balance('OPBD', '03', 500), balance('CLBD', '03', 487.5), entry('03', -12.5)];
  const SECOND = [balance('OPBD', '14', 487.5), balance('CLBD', '14', 2487.5), entry('14', 2000)];

  test.each([
    ["each day's balances", camt(...FIRST, ...SECOND), ['EUR 2487.50']],
    ['two documents', `${camt(...FIRST)}\n${camt(...SECOND)}`, ['EUR 2487.50']],
    [
      'two currencies',
      camt(...FIRST, ...SECOND.map((part) => part.replace('EUR', 'USD'))),
      ['EUR 487.50', 'USD 2487.50'],
    ],
  ])('with %s', async (_, file, closings) => {
    const statement = await read(file);
    expect(rowsOf(statement)).toEqual(BOTH);
    expect(statement.warnings).toEqual([]);
    expect(statement.accounts.map(({ currency, closing }) => `${currency} ${closing.amount}`)).toEqual(
      closings,
    );
  });

  test.each(['UltmtCdtr', 'Dbtr'])('a payment that names only its %s has that name', async (party) => {
    const statement = await read(
      camt(entry('03', -12.5, 'EUR', `<RltdPties><${party}><Nm>Bakery</Nm></${party}></RltdPties>`)),
    );
    expect(transactionsOf(statement)[0].description).toBe('Bakery');
  });
});
