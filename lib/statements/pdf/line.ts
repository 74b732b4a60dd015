import type { PdfLine, Phrase } from '../../documents/pdf-lines';
import { parseWrittenDate } from '../../finance/written-dates';
import { parseAmount } from '../amounts';
import type { Row } from '../rows/row';
import { bestOf } from '../text';
import { directionOf } from '../words/directions';
import { DATE_LABELS, MONEY_LABELS } from '../words/headers';
import { type Heading, overlap } from './header';

/** A phrase cut in two after some of its words, with the edge estimated from the letters. */
function cut(phrase: Phrase, count: number): [Phrase, Phrase] {
  const head = phrase.text.split(' ').slice(0, count).join(' ');
  const edge = phrase.left + ((phrase.right - phrase.left) * head.length) / phrase.text.length;
  return [
    { ...phrase, text: head, right: edge },
    { ...phrase, text: phrase.text.slice(head.length + 1), left: edge },
  ];
}

/** Takes a date off the front of the phrase at `at`. It may be part of one phrase, or spread over three. */
export function takeDate(phrases: Phrase[], at: number): string {
  const phrase = phrases[at];
  if (!phrase) return '';
  const clean = (text: string): string => text.replace(/\*+$/, '');
  if (!parseWrittenDate(clean(phrase.text))) {
    for (let count = Math.min(5, phrase.text.split(' ').length - 1); count > 0; count--) {
      const [head, rest] = cut(phrase, count);
      // In "3 Mar 24 HOUR GYM" the number is no year, and in "3 Mar 04 Mar" it starts the next date.
      if (
        !parseWrittenDate(clean(head.text)) ||
        (count > 2 && /\p{L}\.? \d\d?$|\p{L} \d\d? \d\d?$/u.test(head.text))
      )
        continue;
      phrases[at] = rest;
      return clean(head.text);
    }
  }
  for (const count of [1, 3, 2]) {
    const text = clean(
      phrases
        .slice(at, at + count)
        .map((part) => part.text)
        .join(' '),
    );
    if (!parseWrittenDate(text)) continue;
    phrases.splice(at, count);
    return text;
  }
  return '';
}

export const hasCents = (text: string): boolean =>
  /\d[.,]\d\d(?!\d)\D*$/.test(text) && parseAmount(text) !== null;

/** Joins a sign, CR or currency to its number, and parts amounts that stand too close to other text. */
export function withWholeAmounts({ phrases, size }: PdfLine): Phrase[] {
  const result: Phrase[] = [];
  for (const phrase of phrases) {
    const last = result.at(-1);
    const gap = last ? (phrase.left - last.right) / size : Infinity;
    const joined = `${last?.text} ${phrase.text}`;
    const isSuffix =
      last &&
      hasCents(last.text) &&
      (/^(CR|DR|DB|OD)\.?$/i.test(phrase.text)
        ? gap < 7
        : /^([-+SHCD€]|[A-Z]{3})$/.test(phrase.text) && gap < 1.6);
    const isPrefix =
      last &&
      /^[-+−–$€£(]{1,2}$/.test(last.text) &&
      gap < (/[$€£]/.test(last.text) ? 8 : 1.6) &&
      hasCents(phrase.text);
    if (last && (isSuffix || isPrefix) && parseAmount(joined)) {
      result[result.length - 1] = { ...(isSuffix ? last : phrase), text: joined };
      continue;
    }
    const pieces = [phrase];
    for (let first = phrase; pieces.length < 4 && !parseAmount(first.text); ) {
      const words = first.text.split(' ').length;
      const parts = [1, 2]
        .filter((count) => count < words)
        .map((count) => cut(first, words - count))
        .find(([, tail]) => hasCents(tail.text));
      if (!parts) break;
      pieces.splice(0, 1, ...parts);
      [first] = parts;
    }
    result.push(...pieces);
  }
  return result;
}

/** The heading that a phrase stands under. */
export function columnOf(phrase: Phrase, columns: Heading[], size: number): Heading | undefined {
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
  const row: ParsedLine = {
    place,
    cells: line.phrases.map(({ text }) => text),
    date,
    otherDate,
    description: '',
    hasAmount: false,
    textLeft: null,
  };
  const hasNet = columns.some(({ label }) => label === 'net');
  const words: string[] = [];
  for (const phrase of withWholeAmounts({ ...line, phrases })) {
    const column = columnOf(phrase, columns, line.size);
    const label = column?.label === 'amount' && hasNet ? null : column?.label;
    const field = label && label in FIELDS ? FIELDS[label as keyof typeof FIELDS] : null;
    const isAligned = column && (hasCents(phrase.text) || overlap(column, phrase) > -line.size);
    if (field && isAligned && parseAmount(phrase.text)) {
      if (row[field]) words.push(row[field]);
      row[field] = phrase.text;
      row.hasAmount ||= field !== 'balance' && field !== 'fee';
    } else if ((label === 'direction' || label === 'type') && directionOf(phrase.text))
      row.direction = phrase.text;
    else if (label === 'category' && column && overlap(column, phrase) > 0) row.category = phrase.text;
    else if (!field || /[\p{L}\d]/u.test(phrase.text)) {
      words.push(phrase.text);
      row.textLeft ??= phrase.left;
    }
  }
  row.description = words.join(' ');
  return row;
}
