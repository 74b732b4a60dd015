import type { CellObject, WorkBook } from 'xlsx';
import { DocumentError } from './extraction';
import { checkLimit, LIMITS } from './limits';
import { LOCKED_OFFICE_FILE } from './sniff';

export interface Sheet {
  name: string;
  rows: string[][];
}

type Xlsx = typeof import('xlsx');

const two = (value: number): string => String(value).padStart(2, '0');

function numberText(value: number): string {
  // Fifteen digits are all that a spreadsheet keeps; the rest is binary noise.
  const text = String(Math.abs(value) < 1e-6 ? 0 : Number(value.toPrecision(15)));
  // 1.234 could be taken for a thousand beside text cells with decimal commas; 1.2340 cannot.
  return /^-?[1-9]\d{0,2}\.\d{3}$/.test(text) ? `${text}0` : text;
}

function cellText(cell: CellObject | undefined, { SSF }: Xlsx, date1904: boolean): string {
  if (cell?.v === undefined || cell.t === 'z') return '';
  if (cell.t === 'e') return '#ERROR';
  if (typeof cell.v !== 'number') return String(cell.v);
  const format = typeof cell.z === 'string' ? cell.z : '';
  const moment =
    format && format !== 'General' && SSF.is_date(format) && SSF.parse_date_code(cell.v, { date1904 });
  if (moment) {
    const [day, time] = [
      `${moment.y}-${two(moment.m)}-${two(moment.d)}`,
      `${two(moment.H)}:${two(moment.M)}`,
    ];
    if (cell.v < 1) return time;
    return time === '00:00' ? day : `${day} ${time}`;
  }
  if (format.endsWith('%')) return `${numberText(cell.v * 100)}%`;
  // Accounting packages keep the side in the number's format.
  const side = format.includes(';') ? undefined : /"\s*([DC]r)"/i.exec(format)?.[1];
  return side ? `${numberText(cell.v)} ${side}` : numberText(cell.v);
}

function parse(xlsx: Xlsx, source: Uint8Array | string): WorkBook {
  try {
    const type = typeof source === 'string' ? 'string' : 'array';
    // `nodim`: some writers state a wrong size for the sheet.
    return xlsx.read(source, {
      type,
      dense: true,
      nodim: true,
      cellNF: true,
      cellText: false,
      cellHTML: false,
      cellFormula: false,
      sheetRows: LIMITS.rows + 1,
      WTF: false,
    });
  } catch (cause) {
    if (!(cause instanceof Error) || !/password|encrypt/i.test(cause.message)) throw cause;
    throw new DocumentError('unsupported', LOCKED_OFFICE_FILE, { cause });
  }
}

/** Numbers have a decimal point and dates are `YYYY-MM-DD`, whatever the sheet shows. */
export async function readSheets(source: Uint8Array | string): Promise<Sheet[]> {
  const xlsx = await import('xlsx');
  const book = parse(xlsx, source);
  const date1904 = Boolean(book.Workbook?.WBProps?.date1904);
  let cells = 0;
  return book.SheetNames.map((name) => {
    const sheet = book.Sheets[name];
    // The library drops a sheet that it cannot parse, and says nothing.
    if (!sheet) throw new Error(`The sheet ${name} could not be parsed.`);
    const data = sheet['!data'] ?? [];
    checkLimit('rows', data.length);
    const rows = Array.from(data, (row = []) => {
      const width = row.findLastIndex((cell) => cell?.v !== undefined && cell.v !== '') + 1;
      cells += width;
      checkLimit('columns', width);
      checkLimit('cells', cells);
      return Array.from({ length: width }, (_, at) => cellText(row[at], xlsx, date1904));
    });
    return { name, rows: rows.slice(0, rows.findLastIndex((row) => row.length > 0) + 1) };
  });
}
