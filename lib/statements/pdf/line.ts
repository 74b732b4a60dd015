import type { PdfLine, Phrase } from '../../documents/pdf-lines';
import { parseWrittenDate } from '../../finance/written-dates';
import { parseAmount } from '../amounts';
import type { Row } from '../rows/row';
import { bestOf } from '../text';
import { directionOf, statusOf } from '../words/directions';
import { DATE_LABELS, MONEY_LABELS } from '../words/headers';
import type { Heading } from './header';
import { hasCents, overlap, takeDate, withWholeAmounts } from './phrases';

/** The heading that a phrase stands under. */
function columnOf(phrase: Phrase, all: Heading[], size: number): Heading | undefined {
  // A wide figure may reach under the heading of the dates beside it.
  const isFigure = hasCents(phrase.text) && !parseWrittenDate(phrase.text);
  const follows = (at: number): boolean => MONEY_LABELS.includes(all[at + 1]?.label ?? null);
  const columns = all.filter(
    ({ label }, at) => !(isFigure && at > 0 && DATE_LABELS.includes(label) && follows(at)),
  );
  const nearest = bestOf(columns, (column) => overlap(column, phrase));
  if (!nearest || overlap(nearest, phrase) > 0) return nearest;
  // Figures are set flush right, so one that misses every heading has run past its own.
  const before = columns.findLast((column) => column.left <= phrase.left);
  const isMoney = (column?: Heading): boolean =>
    !!column && (MONEY_LABELS.includes(column.label) || column.label === 'balance');
  return isMoney(before) || overlap(nearest, phrase) < -2 * size ? (before ?? nearest) : nearest;
}

export interface ParsedLine extends Row {
  hasAmount: boolean;
  /** Where its text starts. */
  textLeft: number | null;
}

const FIELDS = {
  amount: 'amount',
  net: 'amount',
  worth: 'amount',
  debit: 'debit',
  credit: 'credit',
  balance: 'balance',
  fee: 'fee',
} as const;

/** For screen readers, some banks write an invisible word in each empty cell. */
const isFiller = (text: string): boolean => /^blank\.?$/i.test(text);

/** Sorts a line's phrases by the heading above each. */
export function parseLine(line: PdfLine, columns: Heading[], place: string): ParsedLine {
  const phrases = [...line.phrases];
  const [first, second] = columns.filter(({ label }) => DATE_LABELS.includes(label));
  const under = (column: Heading): number =>
    phrases.findIndex(
      (phrase) =>
        overlap(phrase, column) > -line.size &&
        phrase.left > column.left - 4 * line.size &&
        phrase.left < column.right,
    );
  const dateAt = first ? under(first) : 0;
  const date = takeDate(phrases, dateAt);
  const follows =
    date &&
    !parseAmount(phrases[dateAt]?.text ?? '') &&
    (second || parseWrittenDate(phrases[dateAt]?.text ?? ''));
  const otherDate =
    (second ? takeDate(phrases, under(second)) : '') || (follows ? takeDate(phrases, dateAt) : '');
  // As in a table, the day of the purchase comes before the day it was booked.
  const isTurned = date && otherDate && first?.label !== 'date' && second?.label === 'date';
  const row: ParsedLine = {
    place,
    cells: line.phrases.map(({ text }) => text),
    date: isTurned ? otherDate : date,
    otherDate: isTurned ? date : otherDate,
    description: '',
    hasAmount: false,
    textLeft: null,
  };
  const hasNet = columns.some(({ label }) => label === 'net');
  const words: string[] = [];
  let textRight = Number.NaN;
  for (const phrase of withWholeAmounts({ ...line, phrases })) {
    const column = columnOf(phrase, columns, line.size);
    const label = hasNet && (column?.label === 'amount' || column?.label === 'fee') ? null : column?.label;
    const field = label && label in FIELDS ? FIELDS[label as keyof typeof FIELDS] : null;
    // A figure that ends a run of text is an amount only if it reaches the column.
    const isInText = Math.abs(phrase.left - textRight) < 0.01;
    const isAligned =
      column &&
      (isInText
        ? phrase.right > column.left + line.size
        : hasCents(phrase.text) || overlap(column, phrase) > -line.size);
    if (field && isAligned && parseAmount(phrase.text)) {
      if (row[field]) words.push(row[field]);
      row[field] = phrase.text;
      row.hasAmount ||= field !== 'balance' && field !== 'fee';
    } else if ((label === 'direction' || label === 'type') && directionOf(phrase.text))
      row.direction = phrase.text;
    else if (label === 'status' && statusOf(phrase.text)) row.status = phrase.text;
    else if (label === 'category' && column && overlap(column, phrase) > 0) row.category = phrase.text;
    else if (!field || (/[\p{L}\d]/u.test(phrase.text) && !isFiller(phrase.text))) {
      words.push(phrase.text);
      row.textLeft ??= phrase.left;
      textRight = phrase.right;
    }
  }
  row.description = words.join(' ');
  return row;
}
