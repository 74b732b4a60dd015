import { parseWrittenDate } from '../../finance/written-dates';
import { countOf } from '../text';
import { DATE_LABELS } from '../words/headers';
import { summaryOfLine } from '../words/summaries';
import type { Heading } from './header';
import type { ParsedLine } from './line';
import { overlap } from './phrases';
import type { PageLine } from './sections';

const hasYear = (text: string): boolean => (parseWrittenDate(text)?.parts[2] ?? null) !== null;

/** A narrow column breaks a date over two or three lines. This puts it whole on the first. */
export function joinWrappedDates(printed: PageLine[], columns: Heading[]): PageLine[] {
  const lines = printed.map((line) => ({ ...line, phrases: [...line.phrases] }));
  for (const column of columns.filter(({ label }) => DATE_LABELS.includes(label))) {
    const pieces = lines.flatMap((line) => {
      const phrase = line.phrases.find(
        (phrase) => overlap(phrase, column) > -line.size / 2 && phrase.text.length < 12,
      );
      return phrase ? { line, phrase } : [];
    });
    // Where few dates have a year under them, it heads the rows of that year.
    const yearless = pieces.flatMap(({ phrase }, at) =>
      parseWrittenDate(phrase.text)?.parts[2] === null ? at : [],
    );
    const headsRows =
      countOf(yearless, (at) => /^\d+$/.test(pieces[at + 1]?.phrase.text ?? '')) < yearless.length / 2;
    for (const [at, { line, phrase }] of pieces.entries()) {
      if (headsRows && yearless.includes(at)) continue;
      if (hasYear(phrase.text) || !line.phrases.includes(phrase)) continue;
      for (const rest of [pieces.slice(at + 1, at + 2), pieces.slice(at + 1, at + 3)]) {
        const text = [phrase, ...rest.map((piece) => piece.phrase)].map((part) => part.text).join(' ');
        const isClose = rest.every(
          (piece, step) =>
            piece.line.page === line.page && piece.line.y - line.y < 1.6 * (step + 1) * line.size,
        );
        if (!isClose || !hasYear(text) || rest.some((piece) => parseWrittenDate(piece.phrase.text))) continue;
        line.phrases[line.phrases.indexOf(phrase)] = { ...phrase, text };
        for (const piece of rest)
          piece.line.phrases = piece.line.phrases.filter((other) => other !== piece.phrase);
        break;
      }
    }
  }
  return lines.filter(({ phrases }) => phrases.length > 0);
}

/** A row's second date may stand under its first. This moves each up, so that it starts no row. */
export function pairDates(parsed: { line: PageLine; row: ParsedLine }[]): void {
  const marked = parsed.filter(({ row }) => row.date || row.hasAmount);
  const isWhole = (row: ParsedLine): boolean => row.hasAmount && row.date !== '';
  const pairs = marked.flatMap(({ line, row }, at) => {
    const [under, after] = [marked[at + 1], marked[at + 2]];
    const isUnder = under?.line.page === line.page && under.line.y - line.y < 1.6 * line.size;
    const standsAlone = !after || after.row.date || summaryOfLine(after.row.description);
    return isWhole(row) && isUnder && !under.row.hasAmount && !under.row.balance && standsAlone
      ? { row, under: under.row }
      : [];
  });
  if (pairs.length < 0.6 * countOf(marked, ({ row }) => isWhole(row))) return;
  for (const { row, under } of pairs) [row.otherDate, under.date] = [row.otherDate || under.date, ''];
}

/** With no column for them, dates may stand under each row's text. This moves each up to its row. */
export function raiseDates(rows: ParsedLine[]): void {
  const marked = rows.filter((row) => row.hasAmount !== (row.date !== ''));
  const pairs = marked.flatMap((row, at) => {
    const next = marked[at + 1];
    return row.hasAmount && next?.date ? { row, next } : [];
  });
  if (!marked[0]?.hasAmount || pairs.length < 0.8 * countOf(rows, ({ hasAmount }) => hasAmount)) return;
  for (const { row, next } of pairs) [row.date, next.date] = [next.date, ''];
}
