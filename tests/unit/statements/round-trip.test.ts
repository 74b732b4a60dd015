import * as fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { toDecimal } from '@/lib/finance/money';
import { dateCell, pdfFile, xlsxFile } from '../../support/files';
import { read, transactionsOf } from './support';

const LANGUAGES = [
  { locale: 'en-US', heads: ['Date', 'Description', 'Amount', 'Withdrawals', 'Deposits', 'Balance'] },
  { locale: 'en-GB', heads: ['Date', 'Details', 'Value', 'Paid out', 'Paid in', 'Balance'] },
  { locale: 'en-IN', heads: ['Txn Date', 'Narration', 'Amount', 'Debit', 'Credit', 'Closing Balance'] },
  { locale: 'de-DE', heads: ['Buchungstag', 'Verwendungszweck', 'Betrag', 'Soll', 'Haben', 'Saldo'] },
  { locale: 'de-CH', heads: ['Datum', 'Buchungstext', 'Betrag', 'Belastung', 'Gutschrift', 'Saldo'] },
  { locale: 'fr-FR', heads: ['Date', 'Libellé', 'Montant', 'Débit', 'Crédit', 'Solde'] },
  { locale: 'es-ES', heads: ['Fecha', 'Concepto', 'Importe', 'Cargo', 'Abono', 'Saldo'] },
  { locale: 'it-IT', heads: ['Data', 'Descrizione', 'Importo', 'Uscite', 'Entrate', 'Saldo'] },
  { locale: 'pt-BR', heads: ['Data', 'Histórico', 'Valor', 'Débito', 'Crédito', 'Saldo'] },
  { locale: 'nl-NL', heads: ['Datum', 'Omschrijving', 'Bedrag', 'Af', 'Bij', 'Saldo'] },
  { locale: 'sv-SE', heads: ['Datum', 'Text', 'Belopp', 'Uttag', 'Insättning', 'Saldo'] },
  { locale: 'pl-PL', heads: ['Data', 'Opis', 'Kwota', 'Obciążenia', 'Uznania', 'Saldo'] },
  { locale: 'cs-CZ', heads: ['Datum', 'Popis', 'Částka', 'Výdaje', 'Příjmy', 'Zůstatek'] },
  { locale: 'tr-TR', heads: ['Tarih', 'Açıklama', 'Tutar', 'Borç', 'Alacak', 'Bakiye'] },
  { locale: 'ru-RU', heads: ['Дата', 'Описание', 'Сумма', 'Расход', 'Приход', 'Остаток'] },
  { locale: 'ja-JP', heads: ['日付', '摘要', '金額', '出金', '入金', '残高'] },
  { locale: 'zh-CN', heads: ['交易日期', '摘要', '金额', '支出', '收入', '余额'] },
];
const NAMES = [
  'Oak Street 12',
  'Smith, Jones & Co',
  'The "Blue" Door',
  'Ref 4471 of 12/03',
  'A; B',
  'Total Fitness',
];

const ledgers = fc
  .record({
    start: fc.integer({ min: 17_000, max: 20_400 }),
    rows: fc.array(
      fc.record({
        wait: fc.nat(9),
        cents: fc.integer({ min: 1, max: 30_000_000 }),
        isIn: fc.nat(3).map((n) => n === 0),
        name: fc.constantFrom(...NAMES),
      }),
      { minLength: 3, maxLength: 25 },
    ),
  })
  .map(({ start, rows }) => {
    let [day, balance] = [start, 123_456];
    return rows.map(({ wait, cents, isIn, name }) => {
      const minor = isIn ? cents : -cents;
      day += wait;
      balance += minor;
      return { date: new Date(day * 86_400_000).toISOString().slice(0, 10), minor, balance, name };
    });
  });

const layoutsIn = (languages) =>
  fc.record({
    language: fc.constantFrom(...languages),
    dateStyle: fc.constantFrom('short', 'medium', 'long', 'iso'),
    sign: fc.constantFrom('minus', 'trailing', 'parentheses', 'suffix', 'columns', 'letter'),
    isGrouped: fc.boolean(),
    hasBalance: fc.boolean(),
    hasTitle: fc.boolean(),
    isNewestFirst: fc.boolean(),
  });

function table(
  ledger,
  { language: { locale, heads }, dateStyle, sign, isGrouped, hasBalance, hasTitle, isNewestFirst },
) {
  const numbers = new Intl.NumberFormat(locale, { minimumFractionDigits: 2, useGrouping: isGrouped });
  const dates = dateStyle === 'iso' ? null : new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' });
  const money = (minor) => {
    const [size, isOut] = [numbers.format(Math.abs(minor) / 100), minor < 0];
    return {
      minus: [numbers.format(minor / 100)],
      trailing: [isOut ? `${size}-` : size],
      parentheses: [isOut ? `(${size})` : size],
      suffix: [`${size} ${isOut ? 'DR' : 'CR'}`],
      columns: isOut ? [size, ''] : ['', size],
      letter: [size, isOut ? 'D' : 'C'],
    }[sign];
  };
  const moneyHeads = { columns: heads.slice(3, 5), letter: [heads[2], 'D/C'] }[sign] ?? [heads[2]];
  const rows = ledger.map((row) => [
    dates?.format(Date.parse(row.date)) ?? row.date,
    row.name,
    ...money(row.minor),
    ...(hasBalance ? [numbers.format(row.balance / 100)] : []),
  ]);
  return [
    ...(hasTitle ? [['Sample Bank'], ['']] : []),
    [heads[0], heads[1], ...moneyHeads, ...(hasBalance ? [heads[5]] : [])],
    ...(isNewestFirst ? rows.toReversed() : rows),
  ];
}

/** The ledger must come back whole: at once, or once any question has its true answer. */
async function expectSame(file, ledger, { language }) {
  let statement = await read(file);
  if (statement.questions.length > 0) {
    const order = language.locale === 'en-US' ? 'mdy' : 'dmy';
    const truth = { sign: 'as-printed', 'date-order': order };
    statement = await read(file, { answers: truth });
  }
  expect(statement.questions).toEqual([]);
  expect(statement.warnings).toEqual([]);
  const got = transactionsOf(statement).map(({ date, amount, description }) =>
    [date, amount, description].join(),
  );
  expect(got.sort()).toEqual(
    ledger.map(({ date, minor, name }) => [date, toDecimal(minor, 'EUR'), name].join()).sort(),
  );
}

const SEED = Number(process.env.SEED ?? 1);

test('a ledger in any layout and locale reads back the same from CSV', async () => {
  const property = fc.asyncProperty(
    ledgers,
    layoutsIn(LANGUAGES),
    fc.constantFrom(',', ';', '\t', '|'),
    fc.constantFrom('utf8', 'utf16le'),
    (ledger, layout, delimiter, encoding) =>
      expectSame(
        Buffer.from(`\ufeff${Papa.unparse(table(ledger, layout), { delimiter })}`, encoding),
        ledger,
        layout,
      ),
  );
  await fc.assert(property, { seed: SEED, numRuns: 600 });
});

test('from a spreadsheet with real dates and numbers', async () => {
  const property = fc.asyncProperty(
    ledgers,
    fc.constantFrom(...LANGUAGES),
    fc.constantFrom('xlsx', 'xls', 'ods'),
    (ledger, language, type) => {
      const rows = ledger.map(({ date, name, minor, balance }) => [
        dateCell(date),
        name,
        minor / 100,
        balance / 100,
      ]);
      return expectSame(
        xlsxFile({ Sheet: [[...language.heads.slice(0, 3), language.heads[5]], ...rows] }, type),
        ledger,
        { language },
      );
    },
  );
  await fc.assert(property, { seed: SEED, numRuns: 30 });
});

test('from a PDF', async () => {
  // The built-in fonts hold only Western letters.
  const layouts = layoutsIn(LANGUAGES.slice(0, 10).filter(({ locale }) => locale !== 'fr-FR')).map(
    (layout) => ({ ...layout, hasBalance: true }),
  );
  const property = fc.asyncProperty(ledgers, layouts, async (ledger, layout) =>
    expectSame(
      await pdfFile([table(ledger, layout)], { columns: [30, 150, -380, -470, -560] }),
      ledger,
      layout,
    ),
  );
  await fc.assert(property, { seed: SEED, numRuns: 60 });
});
