import type { PdfLine, Phrase } from '../../documents/pdf-lines';
import { parseWrittenDate } from '../../finance/written-dates';
import { balancesIn } from '../facts';
import { MONEY_LABELS } from '../words/headers';
import type { Heading } from './header';
import { hasCents, overlap, takeDate } from './phrases';
import type { PageLine } from './sections';

const isDated = ({ phrases }: PdfLine): boolean => [0, 1].some((at) => takeDate([...phrases], at));

/** Parts a table from a box of other figures that stands to the right of its last column. */
export function withoutAside(
  lines: PageLine[],
  columns: Heading[],
): { lines: PageLine[]; aside: string[][] } {
  // The box's own titles may have been taken for headings.
  const hasText = columns.some(({ label }) => label === 'description');
  const last = columns.findLast(({ label }) => !hasText || (label && label !== 'ignore'));
  if (!last || !(MONEY_LABELS.includes(last.label) || last.label === 'balance')) return { lines, aside: [] };
  const aside: string[][] = [];
  const pages = [...Map.groupBy(lines, ({ page }) => page).values()].flatMap((page) => {
    const end = page.findLastIndex(
      (line) =>
        isDated(line) &&
        line.phrases.some((phrase) => hasCents(phrase.text) && overlap(phrase, last) > -line.size),
    );
    const isLabel = (phrase: Phrase, size: number): boolean =>
      phrase.left > last.right + size &&
      /\p{L}{4}/u.test(phrase.text) &&
      !hasCents(phrase.text) &&
      !/^(credit|debit)$/i.test(phrase.text);
    const edge = page
      .slice(0, end + 1)
      .flatMap(({ phrases, size }) => phrases.filter((phrase) => isLabel(phrase, size)))
      .reduce((least, { left }) => Math.min(least, left - 1), Infinity);
    return page.flatMap((line) => {
      const beside = line.phrases.filter(({ left }) => left > edge);
      if (beside.length === 0) return line;
      aside.push(beside.map(({ text }) => text));
      const phrases = line.phrases.filter(({ left }) => left <= edge);
      return phrases.length > 0 ? { ...line, phrases } : [];
    });
  });
  return { lines: pages, aside };
}

/** In a summary, each balance with the label that stands over it, perhaps on several lines. */
export function labelledFromAbove(line: PdfLine, above: PdfLine[]): string[][] {
  const isSum = line.phrases.some(({ text }) => text.endsWith(' ='));
  return line.phrases.flatMap((figure, at) => {
    const isLabelled = /\p{L}{4}/u.test(line.phrases[at - 1]?.text ?? '') && at === line.phrases.length - 1;
    if (isSum || isLabelled || !hasCents(figure.text)) return [];
    const over = above
      .filter(
        ({ y, phrases }, row) =>
          y <= line.y && line.y - y < 6 * line.size && (phrases.length > 1 || row === above.length - 1),
      )
      .flatMap(({ phrases }) =>
        phrases.filter((phrase) => overlap(phrase, figure) > 0).map(({ text }) => text),
      );
    const pair = [over.slice(over.findLastIndex(hasCents) + 1).join(' '), figure.text];
    return balancesIn(pair).length > 0 ? [pair] : [];
  });
}

/** The entries of a line that has only dates and figures, several abreast: checks, or daily balances. */
export function entriesAbreast(
  { phrases }: PdfLine,
  mayBeAlone: boolean,
): { date: string; amount: string; number: string }[] {
  const words = phrases.flatMap(({ text }) => text.split(' ')).filter((word) => !/^[$*^]$/.test(word));
  const kinds = words
    .map((word) =>
      hasCents(word) ? 'a' : /^#?\d+\W?$/.test(word) ? 'n' : parseWrittenDate(word) ? 'd' : 'x',
    )
    .join('');
  if (!/^((da){2,}|(nda)+|(dna){2,})$/.test(kinds) && !(mayBeAlone && kinds === 'dna')) return [];
  const size = kinds.indexOf('a') + 1;
  return Array.from({ length: words.length / size }, (_, entry) => {
    const wordOf = (kind: string): string =>
      kinds.includes(kind) ? (words[entry * size + kinds.indexOf(kind)] ?? '') : '';
    return { date: wordOf('d'), amount: wordOf('a'), number: wordOf('n') };
  });
}
