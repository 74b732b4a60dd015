import { readStatement } from '../../lib/statements/read';
import { pdfFile, xlsxFile } from '../../tests/support/files';
import { count, type Figure } from './figure';

type Rows = string[][];

const HEADER = ['Date', 'Description', 'Amount'];
const rowsOf = (length: number): Rows =>
  Array.from({ length }, (_, n) => [
    new Date(Date.UTC(2020, 0, 1 + Math.floor((n / length) * 1500))).toISOString().slice(0, 10),
    `Sample merchant ${n % 700}`,
    `-${(n % 900) + 1}.25`,
  ]);
const text = (rows: Rows, line: (row: string[]) => string, head: string, tail = ''): Buffer =>
  Buffer.from(`${head}\n${rows.map(line).join('\n')}\n${tail}`);

const FORMATS: Array<[name: string, rows: number, make: (rows: Rows) => Uint8Array | Promise<Uint8Array>]> = [
  ['CSV', 10_000, (rows) => text(rows, String, String(HEADER))],
  [
    'QIF',
    10_000,
    (rows) => text(rows, ([date, name, amount]) => `D${date}\nT${amount}\nP${name}\n^`, '!Type:Bank'),
  ],
  [
    'OFX',
    10_000,
    (rows) =>
      text(
        rows,
        ([date = '', name, amount]) =>
          `<STMTTRN><DTPOSTED>${date.replaceAll('-', '')}<TRNAMT>${amount}<NAME>${name}</STMTTRN>`,
        '<OFX><STMTRS><CURDEF>USD<BANKTRANLIST>',
        '</BANKTRANLIST></STMTRS></OFX>',
      ),
  ],
  ['XLSX', 5_000, (rows) => xlsxFile({ Sheet: [HEADER, ...rows] })],
  [
    'PDF',
    600,
    (rows) =>
      pdfFile(
        Array.from({ length: rows.length / 30 }, (_, page) => [
          HEADER,
          ...rows.slice(page * 30, page * 30 + 30),
        ]),
      ),
  ],
];

/** Processor time, which other work on the machine disturbs less than the clock. */
async function millisecondsFor(bytes: Uint8Array, rows: number): Promise<number> {
  const start = process.cpuUsage();
  const reading = await readStatement(Uint8Array.from(bytes));
  const { user, system } = process.cpuUsage(start);
  if (reading.outcome !== 'statement' || reading.accounts[0]?.transactions.length !== rows)
    throw new Error('The rows were not all read.');
  return Math.round((user + system) / 1000);
}

/** Ten times the input should cost about ten times the time. */
export async function measureFormats(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [name, rows, make] of FORMATS) {
    const [small, large] = [await make(rowsOf(rows)), await make(rowsOf(rows * 10))];
    await millisecondsFor(small, rows);
    const [short, long] = [await millisecondsFor(small, rows), await millisecondsFor(large, rows * 10)];
    figures.push({
      what: `Read ${count(rows)} rows of ${name}, then ten times as many`,
      measured: `${count(short)} ms, then ${count(long)} ms: ${(long / short).toFixed(1)} times as long`,
    });
  }
  return figures;
}
