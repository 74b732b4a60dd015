import type { PdfLine } from '../../documents/pdf-lines';
import { parseAmount } from '../amounts';
import { countOf } from '../text';
import { MONEY_LABELS } from '../words/headers';
import { type Header, type Heading, headerAt } from './header';
import { hasCents, overlap } from './phrases';

export interface PageLine extends PdfLine {
  page: number;
}

/** The lines from one header to the next. The first section has no header. */
export interface Section {
  header: Header | null;
  lines: PageLine[];
}

/** A box to the right of the table may put one of its labels and figures on the header's line. */
function headerBesideBox(lines: PdfLine[], at: number): Header | null {
  const phrases = lines[at]?.phrases ?? [];
  const figure = phrases.findIndex(({ text }) => /\d/.test(text));
  const start = /\p{L}{4}/u.test(phrases[figure]?.text ?? '') ? figure : figure - 1;
  const edge = phrases[start]?.left;
  if (start < 3 || edge === undefined) return null;
  const from = Math.max(0, at - 4);
  const clipped = lines
    .slice(from, at + 8)
    .map((line) => ({ ...line, phrases: line.phrases.filter(({ right }) => right < edge) }));
  const header = headerAt(clipped, at - from);
  return header?.kind === 'ledger' && countOf(header.columns, ({ label }) => label) >= 3 ? header : null;
}

/** A column that is named for one side, yet stands alone and has both signs, holds all the amounts. */
function withSignedColumn({ header, lines }: Section): Section {
  const [column, ...others] = header?.columns.filter(({ label }) => MONEY_LABELS.includes(label)) ?? [];
  if (!header || !column || others.length > 0 || !/^(debit|credit)$/.test(column.label ?? ''))
    return { header, lines };
  const signs = lines.flatMap(({ phrases }) =>
    phrases.flatMap((phrase) =>
      overlap(phrase, column) > 0 && hasCents(phrase.text) ? [parseAmount(phrase.text)?.sign] : [],
    ),
  );
  const minuses = countOf(signs, (sign) => sign === '-');
  if (minuses === 0 || minuses === signs.length) return { header, lines };
  const columns = header.columns.map(
    (other): Heading => (other === column ? { ...other, label: 'amount' } : other),
  );
  return { header: { ...header, columns }, lines };
}

/** Where amounts have one column, a plus or minus may stand well before each. Elsewhere a dash is an empty cell. */
function withJoinedSigns({ header, lines }: Section): Section {
  const figures = countOf(
    header?.columns ?? [],
    ({ label }) => MONEY_LABELS.includes(label) || label === 'balance',
  );
  const signOf = ({ phrases }: PageLine): string | undefined =>
    hasCents(phrases.at(-1)?.text ?? '') ? phrases.at(-2)?.text.match(/^[-+]$/)?.[0] : undefined;
  if (figures !== 1 || !lines.some((line) => signOf(line) === '+')) return { header, lines };
  const join = (line: PageLine): PageLine => {
    const [sign, amount] = [signOf(line), line.phrases.at(-1)];
    return sign && amount
      ? { ...line, phrases: [...line.phrases.slice(0, -2), { ...amount, text: sign + amount.text }] }
      : line;
  };
  return { header, lines: lines.map(join) };
}

export function splitSections(pages: PdfLine[][]): Section[] {
  let section: Section = { header: null, lines: [] };
  const sections = [section];
  // A header that is known only by the dates under it may be repeated above rows that have none.
  const known = new Map<string, Header>();
  pages.forEach((lines, index) => {
    for (let at = 0; at < lines.length; at++) {
      const line = lines[at];
      const words = line?.phrases.map(({ text }) => text).join(' ') ?? '';
      const header = headerAt(lines, at) ?? headerBesideBox(lines, at) ?? known.get(words);
      if (header) {
        if (header.above + header.below === 0) known.set(words, header);
        section.lines.length = Math.max(0, section.lines.length - header.above);
        section = { header, lines: [] };
        sections.push(section);
        at += header.below;
      } else if (line) section.lines.push({ ...line, page: index + 1 });
    }
  });
  return sections.map(withJoinedSigns).map(withSignedColumn);
}
