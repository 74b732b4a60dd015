import type { PdfLine } from '../documents/pdf-lines';

const CHARACTER = 6;
const LINE = 12;
const MOST_LINES = 20_000;

const TAB = 8;

function withoutTabs(line: string): string {
  return line
    .split('\t')
    .reduce((before, part) => before.padEnd(before.length + TAB - (before.length % TAB)) + part);
}

/** Text whose columns are lined up with spaces, as the page that it would print. */
export function asPrintedPage(text: string): PdfLine[] | null {
  const lines = text.split('\n', MOST_LINES + 1);
  if (!/\S {2,99}\S/.test(text) || lines.length > MOST_LINES || lines.some((line) => line.length > 400))
    return null;
  return lines.flatMap((line, at) => {
    const phrases = [...withoutTabs(line).matchAll(/\S+(?: \S+)*/g)].map(({ 0: words, index }) => ({
      text: words,
      left: index * CHARACTER,
      right: (index + words.length) * CHARACTER,
    }));
    return /[\p{L}\d]/u.test(line) ? { y: at * LINE, size: 10, phrases } : [];
  });
}

/** Records written as "Label: value" lines, as a table with the other lines above it. */
export function labelledRecords(text: string): string[][] | null {
  const fields = text.split('\n').flatMap((line): [string, string][] => {
    const [, label, value = ''] = /^(\p{L}[^:,;\t]{1,30}):(.*)/u.exec(line) ?? [];
    return label ? [[label, value]] : [];
  });
  const byLabel = Map.groupBy(fields, ([label]) => label);
  const header = [...byLabel].flatMap(([label, uses]) => (uses.length > 1 ? label : []));
  if (header.length < 3 || header.length > 30) return null;
  const records: string[][] = [];
  for (const [label, value] of fields) {
    const at = header.indexOf(label);
    if (at === 0) records.push(header.map(() => ''));
    const record = records.at(-1);
    if (record && at >= 0) record[at] = value;
  }
  return [...fields.filter(([label]) => !header.includes(label)), header, ...records];
}
