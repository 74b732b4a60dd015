import type { PdfLine } from '../../documents/pdf-lines';
import { describeColumns } from '../table/columns';
import { detectRoles } from '../table/roles';
import { countOf } from '../text';
import { summaryOfRow } from '../words/summaries';
import { entriesAbreast } from './asides';
import { type Header, type Heading, headerAt } from './header';
import { hasCents, takeDate, withWholeAmounts } from './phrases';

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
  return sections;
}

const SAME_EDGE = 14;

/** For a statement with no known header: columns from where the dated lines' amounts end. */
export function inferHeader(
  lines: PageLine[],
  fewestRows: number,
): { header: Header; areSidesGuessed: boolean } | null {
  const records = lines.flatMap((line) => {
    const phrases = [...line.phrases];
    const date = takeDate(phrases, 0);
    const rest = date && entriesAbreast(line).length === 0 ? withWholeAmounts({ ...line, phrases }) : [];
    const words = rest.slice(0, rest.findLastIndex(({ text }) => !hasCents(text)) + 1);
    const amounts = rest.slice(words.length);
    const isBalance = (summaryOfRow(words.map(({ text }) => text).join(' ')) ?? 'total') !== 'total';
    // The amount follows the text directly, wherever that ends.
    const isRunOn = amounts.length === 1 && amounts[0]?.left === words.at(-1)?.right;
    return amounts.length > 0 && words.length > 0 && !isBalance
      ? { date, left: line.phrases[0]?.left ?? 0, amounts, isRunOn }
      : [];
  });
  if (records.length < fewestRows) return null;
  const isRagged = countOf(records, ({ isRunOn }) => isRunOn) > records.length / 2;
  const stacks: Heading[] = [];
  for (const amount of records.flatMap(({ amounts }) => amounts).sort((a, b) => a.right - b.right)) {
    const last = stacks.at(-1);
    if (last && (isRagged || amount.right - last.right < SAME_EDGE || amount.left < last.right))
      Object.assign(last, { left: Math.min(last.left, amount.left), right: amount.right });
    else stacks.push({ ...amount, text: '', label: null });
  }
  const grid = records.map(({ date, amounts }) => [
    date,
    'text',
    ...stacks.map(
      (stack) => amounts.find(({ right }) => right > stack.left && right <= stack.right)?.text ?? '',
    ),
  ]);
  const { roles, areSidesGuessed } = detectRoles(describeColumns(null, grid));
  for (const [at, stack] of stacks.entries())
    stack.label =
      (['amount', 'debit', 'credit', 'balance'] as const).find((role) => role === roles[at + 2]) ?? 'ignore';
  if (countOf(stacks, ({ label }) => label !== 'ignore') === 0) return null;
  const left = records.map((record) => record.left).sort((a, b) => a - b)[records.length >> 1] ?? 0;
  const columns: Heading[] = [
    { text: '', label: 'date', left, right: left + 25 },
    { text: '', label: 'description', left: left + 26, right: (stacks[0]?.left ?? 0) - 10 },
    ...stacks,
  ];
  return { header: { kind: 'ledger', columns, above: 0, below: 0 }, areSidesGuessed };
}
