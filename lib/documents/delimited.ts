import Papa from 'papaparse';
import { checkLimit } from './limits';

const DELIMITERS = ['\t', ';', '|', ','];

function split(text: string, delimiter: string, quoteChar = '"'): Papa.ParseResult<string[]> {
  return Papa.parse<string[]>(text, { delimiter, quoteChar, newline: '\n' });
}

/** How well a delimiter cuts the sample into rows of one width, with no other delimiter left inside. */
function fit(sample: string, delimiter: string): number {
  const byWidth = new Map<number, number>();
  for (const row of split(sample, delimiter).data) {
    if (row.length < 2) continue;
    // Commas are common in amounts and prose, so a row that another delimiter cuts as well says little for them.
    const isRivalled = delimiter === ',' && (row.join('').match(/[;\t|]/g)?.length ?? 0) >= 2;
    byWidth.set(row.length, (byWidth.get(row.length) ?? 0) + (isRivalled ? 0.2 : 1));
  }
  let best = 0;
  for (const [width, rows] of byWidth) best = Math.max(best, rows * (width === 2 ? 0.4 : 1));
  return best + [...byWidth.values()].reduce((sum, rows) => sum + rows, 0) / 4;
}

/** Null for text that no delimiter cuts into columns. */
export function findDelimiter(text: string): string | null {
  const declared = /^"?sep=(.)"?\n/i.exec(text)?.[1];
  if (declared && DELIMITERS.includes(declared)) return declared;
  // A tab before a comma only stops a spreadsheet from rounding a long number.
  const sample = text.slice(0, 30_000).replaceAll('\t,', ',');
  const fits = DELIMITERS.map((delimiter) => fit(sample, delimiter));
  const best = Math.max(...fits);
  return best > 0 ? (DELIMITERS[fits.indexOf(best)] ?? null) : null;
}

/** One line's cells, for a file whose quotes are not balanced. A quote counts only around a whole cell. */
function splitLoosely(line: string, delimiter: string): string[] {
  const cells: string[] = [];
  for (let at = 0; at <= line.length; ) {
    let end = line[at] === '"' ? line.indexOf(`"${delimiter}`, at + 1) + 1 : 0;
    if (line[at] === '"' && end === 0 && line.endsWith('"')) end = line.length;
    const isQuoted = end > at + 1;
    if (!isQuoted) end = line.includes(delimiter, at) ? line.indexOf(delimiter, at) : line.length;
    checkLimit(
      'columns',
      cells.push(isQuoted ? line.slice(at + 1, end - 1).replaceAll('""', '"') : line.slice(at, end)),
    );
    at = end + 1;
  }
  return cells;
}

export function readDelimited(text: string, delimiter: string): string[][] {
  let lines = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) checkLimit('rows', ++lines);
  // The parser takes a quote after a space for text, and would cut "1,000.00" in two.
  const tidy = text.includes(`${delimiter} "`)
    ? text.replace(new RegExp(`[${delimiter}] +"(?![${delimiter}\\n])`, 'g'), `${delimiter}"`)
    : text;
  const { data, errors } = split(tidy, delimiter);
  // A stray quote would swallow the rows after it.
  const rows = errors.length > 0 ? tidy.split('\n').map((line) => splitLoosely(line, delimiter)) : data;
  // A spreadsheet that opened the file with the wrong delimiter saves each line as one quoted cell.
  const filled = rows.filter((row) => row.some(Boolean));
  const isWrapped =
    filled.length > 1 &&
    filled.filter((row) => row.length === 1 && row[0]?.includes(delimiter)).length > filled.length * 0.6;
  return isWrapped
    ? rows.map((row) => (row.length === 1 ? splitLoosely(row[0] ?? '', delimiter) : row))
    : rows;
}
