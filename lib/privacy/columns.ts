import { type Kind, kindUnder } from './labels';
import type { Span } from './spans';

export type KindAt = (position: number) => Kind | null;
type Heading = { delimiter: string; kinds: (Kind | null)[] };

/** Two spaces stand for the gaps between a PDF's columns. */
const GAP = '  ';
const DELIMITERS = ['\t', '|', ';', ',', GAP];

function cellsOf(line: string, delimiter: string): Span[] {
  if (delimiter === GAP) {
    return Array.from(line.matchAll(/\S+(?: \S+){0,40}/g), (cell) => ({
      start: cell.index,
      end: cell.index + cell[0].length,
    }));
  }
  const cells: Span[] = [];
  let start = 0;
  let quoted = false;
  for (let end = 0; end < line.length; end++) {
    const character = line[end];
    if (character === '"' && delimiter !== '|' && delimiter !== '\t') quoted = !quoted;
    if (character !== delimiter || quoted || line[end - 1] === '\\') continue;
    cells.push({ start, end });
    start = end + 1;
  }
  return [...cells, { start, end: line.length }];
}

function headingOf(line: string): Heading | null {
  if (/\d{3}|\d[.,/]\d/.test(line.replace(/\b20\d\d\b/g, ''))) return null;
  const delimiter = DELIMITERS.find((candidate) => line.trim().includes(candidate));
  if (!delimiter) return null;
  const kinds = cellsOf(line, delimiter).map(({ start, end }) => kindUnder(line.slice(start, end).trim()));
  return kinds.some(Boolean) ? { delimiter, kinds } : null;
}

function fits(cells: Span[], { delimiter, kinds }: Heading): boolean {
  // Banks' CSV files often add or drop a trailing delimiter.
  const slack = delimiter === GAP || delimiter === '|' || kinds.length < 3 ? 0 : 1;
  return Math.abs(cells.length - kinds.length) <= slack;
}

/** Finds the tables in a text (CSV, TSV, Markdown, PDF columns) and tells what each cell's heading says. */
export function readColumns(text: string): { kindAt: KindAt; commas: Span[] } {
  const commas: Span[] = [];
  const known: (Span & { kind: Kind })[] = [];
  let heading: Heading | null = null;
  let lastRowEnd = 0;
  for (const { 0: line, index } of text.matchAll(/[^\r\n]+/g)) {
    const cells: Span[] = heading ? cellsOf(line, heading.delimiter) : [];
    const isRow: boolean = heading !== null && fits(cells, heading);
    const continues = isRow && !/\n\r?\n|\S/.test(text.slice(lastRowEnd, Math.min(index, lastRowEnd + 4)));
    const next = headingOf(line);
    // A row of words inside a table ("Card payment, Pending") is not a new heading.
    if (next && (!continues || next.kinds.filter(Boolean).length > 1)) heading = next;
    else if (isRow) {
      const surplus = cells[heading?.kinds.length ?? 0];
      const isCsv = heading?.delimiter === ',' && (!surplus || surplus.start === surplus.end);
      for (const [column, { start, end }] of cells.entries()) {
        const kind = heading?.kinds[column];
        if (isCsv && end < line.length) {
          commas.push({ start: index + end, end: index + end + 1 });
        }
        if (kind) known.push({ start: index + start, end: index + end, kind });
      }
    } else continue;
    lastRowEnd = index + line.length;
  }
  const kindAt: KindAt = (position) => {
    let low = 0;
    let high = known.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((known[middle]?.end ?? 0) <= position) low = middle + 1;
      else high = middle;
    }
    const cell = known[low];
    return cell && cell.start <= position ? cell.kind : null;
  };
  return { kindAt, commas };
}
