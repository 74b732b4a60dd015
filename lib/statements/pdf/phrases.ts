import type { PdfLine, Phrase } from '../../documents/pdf-lines';
import { parseWrittenDate } from '../../finance/written-dates';
import { parseAmount } from '../amounts';

/** Negative when they lie apart. */
export const overlap = (a: Phrase, b: Phrase): number =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left);

export const cellsOf = ({ phrases }: PdfLine): string[] => phrases.map(({ text }) => text);

/** A phrase cut in two after some of its words, with the edge estimated from the letters. */
export function cut(phrase: Phrase, count: number): [Phrase, Phrase] {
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
  const clean = (text: string): string => text.replace(/\*+$/, '').replace(/^\((\d+[-/].*)\)$/, '$1');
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
      (/^(CR|DR|DB|OD|Af|Bij)\.?$/i.test(phrase.text)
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
      const parts = (/ [-+] [$€£]\S+$| \d{1,3} \d{3},\d\d$/.test(first.text) ? [2] : [1, 2])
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

/** Some cards print CR on the line under its amount. This puts it beside the amount. */
export function raiseMarks<Line extends PdfLine>(printed: Line[]): Line[] {
  const lines = printed.map((line) => ({ ...line, phrases: [...line.phrases] }));
  lines.forEach((line, at) => {
    const [above, mark] = [lines[at - 1], line.phrases.at(-1)];
    if (!above || !mark || !/^(CR|DR)$/.test(mark.text) || Math.abs(line.y - above.y) > 2 * line.size) return;
    const amount = above.phrases.at(-1);
    if (!amount || !hasCents(amount.text) || !/\d$/.test(amount.text) || overlap(amount, mark) < -line.size)
      return;
    if (
      hasCents(line.phrases.at(-2)?.text ?? '') &&
      mark.left - (line.phrases.at(-2)?.right ?? 0) < 7 * line.size
    )
      return;
    above.phrases.splice(-1, 1, { ...amount, text: `${amount.text} ${mark.text}` });
    line.phrases.pop();
  });
  return lines.filter(({ phrases }) => phrases.length > 0);
}
