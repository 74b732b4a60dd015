import type { PdfLine, Phrase } from '../../documents/pdf-lines';
import { hasCents, takeDate } from './phrases';

/** Where each run of date, text and amount starts in a line. */
function rowStarts({ phrases }: PdfLine): number[] {
  return phrases.flatMap(({ left, text }, at) => {
    const rest = phrases.slice(at, at + 5);
    const isRow = !hasCents(text) && takeDate(rest, 0) && /\p{L}/u.test(rest[0]?.text ?? '');
    return isRow && rest.some((phrase) => hasCents(phrase.text)) ? left : [];
  });
}

const NARROWEST_COLUMN = 180;

/** A page that is set in two columns, like a newspaper, with the right one under the left. */
export function unfoldColumns(page: PdfLine[]): PdfLine[] {
  const starts = page.flatMap(rowStarts).sort((a, b) => a - b);
  const [first = 0] = starts;
  const second = starts.find((left) => left > first + NARROWEST_COLUMN);
  if (second === undefined) return page;
  const half = (isOwn: (phrase: Phrase) => boolean, shift: number): PdfLine[] =>
    page.flatMap((line) => {
      const phrases = line.phrases
        .filter(isOwn)
        .map(({ text, left, right }) => ({ text, left: left - shift, right: right - shift }));
      return phrases.length > 0 ? { ...line, phrases } : [];
    });
  const isRight = ({ left }: Phrase): boolean => left > second - 10;
  const below = (page.at(-1)?.y ?? 0) + 100;
  return [
    ...half((phrase) => !isRight(phrase), 0),
    ...half(isRight, second - first).map((line) => ({ ...line, y: line.y + below })),
  ];
}
