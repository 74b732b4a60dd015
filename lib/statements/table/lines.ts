import { undefused } from '../../documents/formulas';
import { checkLimit } from '../../documents/limits';
import { tidy } from '../text';
import type { Line } from './find-tables';

export interface Grid {
  /** Set for a sheet of a workbook that has several. */
  name?: string;
  rows: string[][];
}

const DATE_PARTS = [/^(year|jahr|年|년)$/i, /^(month|monat|月|월)$/i, /^(day|tag|日|일)$/i];

/** Puts a date that is spread over year, month and day columns into the first of them. */
function joinDateColumns(lines: Line[]): void {
  const partsIn = ({ cells }: Line): number[] =>
    DATE_PARTS.map((part) => cells.findIndex((cell) => part.test(cell)));
  const header = lines.slice(0, 50).find((line) => !partsIn(line).includes(-1));
  if (!header) return;
  const [year = 0, month = 0, day = 0] = partsIn(header);
  for (const { cells } of lines) {
    const date = cells === header.cells ? 'Date' : `${cells[year]}-${cells[month]}-${cells[day]}`;
    if (/^(Date|\d{4}-\d\d?-\d\d?)$/.test(date)) [cells[year], cells[month], cells[day]] = [date, '', ''];
  }
}

/** ="0012" and '-12.00 are how exports stop a spreadsheet from changing a cell. */
function tidyCell(cell: string): string {
  if (!/[=']|[^\S ]| {2}|^ | $/.test(cell)) return cell;
  return undefused(tidy(cell).replace(/^="(.*)"$|^'(?=\d[^']*$)/, '$1'));
}

/** The rows that hold anything, with tidy cells. */
export function toLines({ name, rows }: Grid, unit: string): Line[] {
  checkLimit('rows', rows.length);
  const lines: Line[] = [];
  rows.forEach((row, at) => {
    checkLimit('columns', row.findLastIndex(Boolean) + 1);
    const cells = row.map(tidyCell);
    if (cells.some(Boolean))
      lines.push({ place: name ? `Sheet ${name}, row ${at + 1}` : `${unit} ${at + 1}`, cells });
  });
  joinDateColumns(lines);
  return lines;
}
