import { isAmount, isDate, isDayHeading } from './figures';

function dayOf(row: string[]): string | null {
  const [first, ...rest] = row.filter(Boolean);
  return first && rest.length === 0 && isDayHeading(first) ? first : null;
}

export function isHeading(row: string[]): boolean {
  return row.filter(Boolean).length > 1 && !row.some((text) => isAmount(text) || isDate(text));
}

/** Rows under day headings get their day as a first column, unless they have dates of their own. */
function withDays(cells: string[][]): string[][] {
  if (!cells.some(dayOf)) return cells;
  const rows = cells.filter((row) => !dayOf(row));
  if (rows.filter((row) => row.some(isDate)).length >= rows.length / 2) return cells;
  let current = '';
  return cells.flatMap((row, index) => {
    const day = dayOf(row);
    current = day ?? current;
    return day ? [] : [[index === 0 && isHeading(row) ? 'Date' : current, ...row]];
  });
}

/** A rectangle with no empty column. */
export function tidyTable(cells: string[][]): string[][] {
  const rows = withDays(cells);
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const columns = Array.from({ length: width }, (_, column) => column);
  const used = columns.filter((column) => rows.some((row) => row[column]));
  return rows.map((row) => used.map((column) => row[column] ?? ''));
}

export function tableText(cells: string[][]): string {
  const lines = cells.map((row) => `| ${row.map((text) => text.replaceAll('|', '\\|')).join(' | ')} |`);
  const [first] = cells;
  if (first && first.length > 2 && isHeading(first)) lines.splice(1, 0, `|${'---|'.repeat(first.length)}`);
  return lines.join('\n');
}
