import { parseWrittenDate } from '../../finance/written-dates';
import { parseAmount, toDecimalText, type WrittenAmount } from '../amounts';
import { currencyNamed } from '../currencies';
import { countOf } from '../text';
import { directionOf, statusOf } from '../words/directions';
import { DATE_LABELS, type Label, labelOf } from '../words/headers';

/** A column's heading, and the shape of its values in a sample of the rows. */
export interface Column {
  index: number;
  header: string;
  label: Label | null;
  cells: string[];
  amounts: (WrittenAmount | null)[];
  /** Rough values, to weigh evidence by. */
  numbers: (number | null)[];
  filled: number;
  distinct: number;
  /** Shares of the filled cells. */
  dates: number;
  numeric: number;
  /** Has decimals, a sign or a currency. */
  moneyLike: number;
  currencies: number;
  directions: number;
  words: number;
}

const SAMPLE_ROWS = 600;
const EXCEL_EPOCH = Date.UTC(1899, 11, 30);

/** Under a date heading, bare digits are a date too: 311224, 31122024, or a spreadsheet's day number. */
export function spellDate(cell: string): string {
  if (!/^\d{5}/.test(cell) || (cell.length !== 5 && parseWrittenDate(cell))) return cell;
  if (/^[2-6]\d{4}([.,]\d+)?$/.test(cell))
    return new Date(EXCEL_EPOCH + Number.parseInt(cell, 10) * 86_400_000).toISOString().slice(0, 10);
  return cell
    .replace(/^(\d\d?)(\d\d)(\d{4})$/, (whole, a, b, c) => (whole.length > 6 ? `${a}/${b}/${c}` : whole))
    .replace(/^(\d\d)(\d\d)(\d\d)$/, '$1/$2/$3');
}

function isPlaceholder(cell: string, label: Label | null): boolean {
  if (DATE_LABELS.includes(label) && /^\D+$/.test(cell) && statusOf(cell) === 'pending') return true;
  return /^(-+|n\/a)$/i.test(cell) && label !== 'direction';
}

/** A heading over two cells, a currency and a number, belongs to the number. */
function alignHeadings(header: string[], records: string[][]): string[] {
  const aligned = [...header];
  header.forEach((heading, at) => {
    if (!heading || header[at + 1] || labelOf(heading) === 'currency') return;
    const pairs = records.filter((cells) => cells[at]);
    const isPair = (cells: string[]): unknown =>
      currencyNamed(cells[at] ?? '') && parseAmount(cells[at + 1] ?? '');
    if (pairs.length > 0 && pairs.every(isPair)) [aligned[at], aligned[at + 1]] = ['', heading];
  });
  return aligned;
}

export function describeColumns(printed: string[] | null, rows: string[][]): Column[] {
  const width = rows.reduce(
    (widest, cells) => Math.max(widest, cells.findLastIndex(Boolean) + 1),
    printed?.length ?? 0,
  );
  const ends = rows.length > SAMPLE_ROWS ? [...rows.slice(0, SAMPLE_ROWS - 100), ...rows.slice(-100)] : rows;
  // Footers and wrapped text would blur the shapes.
  const figured = ends.filter(
    (cells) => countOf(cells, Boolean) > 1 && cells.some((cell) => parseAmount(cell)),
  );
  const dated = figured.filter((cells) => cells.some((cell) => !parseAmount(cell) && parseWrittenDate(cell)));
  const records = dated.length > figured.length * 0.7 ? dated : figured;
  const header = printed && alignHeadings(printed, records);
  return Array.from({ length: width }, (_, index) => {
    const label = labelOf(header?.[index] ?? '');
    const cells = records.map((row) => (isPlaceholder(row[index] ?? '', label) ? '' : (row[index] ?? '')));
    const values = cells.filter(Boolean);
    const share = (test: (cell: string) => unknown): number => countOf(values, test) / (values.length || 1);
    const amounts = cells.map(parseAmount);
    const isDate = (cell: string): unknown =>
      DATE_LABELS.includes(label)
        ? parseWrittenDate(spellDate(cell))
        : !/^\d+[.,]\d+$|^\d-\d+$/.test(cell) && parseWrittenDate(cell);
    return {
      index,
      label,
      cells,
      amounts,
      header: header?.[index] ?? '',
      numbers: amounts.map(
        (amount) => amount && Number(toDecimalText(amount, amount.digits.includes(',') ? '.' : ',')),
      ),
      filled: values.length,
      distinct: new Set(values).size,
      dates: share(isDate),
      numeric: countOf(amounts, Boolean) / (values.length || 1),
      moneyLike:
        countOf(
          amounts,
          (amount) => amount && (amount.mark || amount.sign || amount.side || amount.currency !== undefined),
        ) / (values.length || 1),
      currencies: share((cell) => cell.length > 1 && currencyNamed(cell.toUpperCase()) !== undefined),
      directions: share((cell) => !/\d/.test(cell) && directionOf(cell)),
      words: share(
        (cell) => /\p{L}{3}|[^\P{L}\p{ASCII}]/u.test(cell) && !/^\S*\d\S*\d\S*\d\S*$/.test(cell.slice(0, 60)),
      ),
    };
  });
}
