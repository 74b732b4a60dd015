import { parseWrittenDate } from '../../finance/written-dates';
import { parseAmount } from '../amounts';
import { bestOf, countOf, remembered } from '../text';
import { DATE_LABELS, type Label, labelOf, MONEY_LABELS } from '../words/headers';

export interface Line {
  place: string;
  cells: string[];
}

export interface Table {
  /** The lines between the table before and this one's header. */
  above: Line[];
  header: string[] | null;
  body: Line[];
}

const filled = (cells: string[]): number => countOf(cells, Boolean);

export function isHoldingsHeader(labels: (Label | null)[]): boolean {
  const has = (...wanted: Label[]): boolean => wanted.some((label) => labels.includes(label));
  const isDated = labels.some((label) => DATE_LABELS.includes(label));
  if (has('value'))
    return (
      (has('quantity', 'symbol', 'price', 'cost') || (!isDated && has('description', 'payee'))) &&
      !(isDated && has('amount', 'net', 'debit', 'credit'))
    );
  if (has('worth') && has('quantity', 'symbol')) return !isDated || (has('cost') && !has('amount', 'net'));
  return (
    !isDated &&
    has('quantity') &&
    (has('symbol') ? has('amount', 'price', 'balance') : has('valueDate') || (has('price') && has('balance')))
  );
}

/** How many kinds of column a header names; 0 if they make no statement. */
function headerScore(labels: (Label | null)[]): number {
  const isLedger =
    labels.some((label) => DATE_LABELS.includes(label)) &&
    labels.some((label) => MONEY_LABELS.includes(label));
  return isLedger || isHoldingsHeader(labels)
    ? new Set(labels.filter((label) => label && label !== 'ignore')).size
    : 0;
}

function stack(upper: string[], lower: string[]): string[] {
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, at) =>
    `${upper[at] ?? ''} ${lower[at] ?? ''}`.trim(),
  );
}

const isFigure = (cell: string): boolean =>
  /\d/.test(cell) && (parseAmount(cell) !== null || parseWrittenDate(cell) !== null);
/** From the right, where the amounts stand, which are quicker to tell than dates. */
const hasFigure = (cells: string[]): boolean => cells.findLast(isFigure) !== undefined;

/** With no known header: the table starts at the first row that has a date and a number, and the usual width. */
function unlabelledTable(lines: Line[]): Table {
  const dateAt = ({ cells }: Line): number =>
    cells.findIndex(
      (cell) => parseWrittenDate(cell)?.parts[2] || (!parseAmount(cell) && parseWrittenDate(cell)),
    );
  const isRecord = (line: Line): boolean => {
    const [date, { cells }] = [dateAt(line), line];
    return date >= 0 && cells.some((cell, at) => at !== date && parseAmount(cell));
  };
  const records = lines.slice(0, 500).filter(isRecord);
  const width = records.map(({ cells }) => filled(cells)).sort((a, b) => a - b)[records.length >> 1] ?? 0;
  const usual = records[records.length >> 1];
  const first = records.find(
    (line) => filled(line.cells) > width / 2 && usual && dateAt(line) === dateAt(usual),
  );
  const start = first ? lines.indexOf(first) : Math.min(1, lines.length);
  const before = lines[start - 1]?.cells ?? [];
  const isHeader = filled(before) >= Math.max(2, width - 1) && !hasFigure(before);
  return {
    above: lines.slice(0, isHeader ? start - 1 : start),
    header: isHeader ? before : null,
    body: lines.slice(start),
  };
}

/** Cuts lines into tables, one at each header. */
export function findTables(lines: Line[]): Table[] {
  const label = remembered(labelOf);
  const isWords = (cells: string[]): boolean => filled(cells) >= 2 && !hasFigure(cells);
  const tables: Table[] = [];
  let body: Line[] = [];
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at];
    if (!line) break;
    // Deep in a file, only a line with figures soon after it is worth looking up as a header.
    const mayLead = (): boolean =>
      at < 50 || lines.slice(at + 1, at + 4).some(({ cells }) => hasFigure(cells));
    if (!isWords(line.cells) || !mayLead()) {
      body.push(line);
      continue;
    }
    const next = lines[at + 1]?.cells ?? [];
    const readings = [{ header: line.cells, takes: 0 }];
    if (isWords(next) && headerScore(next.map(label)) === 0)
      readings.push({ header: stack(line.cells, next), takes: 1 });
    const previous = body.at(-1)?.cells ?? [];
    if (isWords(previous) && headerScore(line.cells.map(label)) > 0)
      readings.push({ header: stack(previous, line.cells), takes: -1 });
    const best = bestOf(readings, ({ header }) => headerScore(header.map(label)));
    if (!best || headerScore(best.header.map(label)) === 0) {
      body.push(line);
      continue;
    }
    if (best.takes < 0) body.pop();
    else at += best.takes;
    // After a table, the short lines at its end introduce the next one.
    const width = filled(tables.at(-1)?.header ?? []);
    const end =
      tables.length === 0
        ? 0
        : body.findLastIndex(
            ({ cells }) =>
              filled(cells) > Math.min(2, width - 1) ||
              (parseWrittenDate(cells[0] ?? '') && filled(cells) > 1),
          ) + 1;
    const above = body.splice(end);
    body = [];
    tables.push({ above, header: best.header, body });
  }
  return tables.length > 0 ? tables : [unlabelledTable(lines)];
}
