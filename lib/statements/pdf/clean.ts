import type { PdfLine, Phrase } from '../../documents/pdf-lines';
import { parseAmount } from '../amounts';
import { hasCents } from './phrases';

/** A character's usual width, as a share of the font size. */
const CHARACTER = 0.52;

/** Dots that lead the eye from a text to its amount would join the two. */
function withoutLeaders(phrase: Phrase, size: number): Phrase[] {
  const [head = '', ...rest] = phrase.text.split(/ ?(?:\. ?){5,}/);
  if (rest.length === 0) return [phrase];
  const tail = rest.filter(Boolean).join(' ');
  const width = (text: string): number =>
    Math.min(text.length * size * CHARACTER, phrase.right - phrase.left);
  return [
    { text: head, left: phrase.left, right: phrase.left + width(head) },
    { text: tail, left: phrase.right - width(tail), right: phrase.right },
  ].filter(({ text }) => text);
}

const MARKED = /^([-+] ?)?([^\d\s]) ?(\d.*)$/u;

/** A font may draw its currency sign in the place of another character, which then leads most amounts. */
function strayCurrencySign(phrases: Phrase[]): string | undefined {
  const signs = phrases.flatMap(({ text }) => {
    const [, , sign, figure = ''] = MARKED.exec(text) ?? [];
    return sign && hasCents(figure) && !parseAmount(text) ? sign : [];
  });
  const [commonest = []] = [...Map.groupBy(signs, (sign) => sign).values()].sort(
    (a, b) => b.length - a.length,
  );
  const plain = phrases.filter(({ text }) => hasCents(text));
  return commonest.length > Math.max(2, plain.length / 4) ? commonest[0] : undefined;
}

const USUAL_LEADING = 1.4;

/** What brings an airy document's closest lines to the usual distance, by which wrapped text is known. */
function leadingScale(pages: PdfLine[][]): number {
  const gaps = pages
    .flatMap((lines) => lines.slice(1).map((line, at) => (line.y - (lines[at]?.y ?? 0)) / line.size))
    .filter((gap) => gap > 1)
    .sort((a, b) => a - b);
  const closest = gaps[Math.floor(gaps.length / 10)] ?? USUAL_LEADING;
  return Math.max(0.6, Math.min(1, USUAL_LEADING / closest));
}

/** Takes out what is printed only for the eye. */
export function cleanPages(pages: PdfLine[][]): PdfLine[][] {
  const stray = strayCurrencySign(pages.flat().flatMap(({ phrases }) => phrases));
  const scale = leadingScale(pages);
  const clean = (phrase: Phrase): Phrase => ({
    ...phrase,
    text: phrase.text
      .replace(MARKED, (whole, plus = '', sign, figure) =>
        sign === stray && hasCents(figure) ? plus + figure : whole,
      )
      .replace(/(?<=\d) ?\| ?(?=\d\d:\d\d)/, ' ')
      .replace(/^(\d\d\.\d\d\.)\/(?=\d\d\.\d\d\.$)/, '$1 '),
  });
  return pages.map((lines) =>
    lines.flatMap((line) => {
      const phrases = line.phrases
        .flatMap((phrase) => withoutLeaders(phrase, line.size))
        .filter(({ text }) => text !== stray)
        .map(clean);
      return phrases.length > 0 ? { ...line, y: line.y * scale, phrases } : [];
    }),
  );
}
