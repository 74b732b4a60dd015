import type { PdfLine, Phrase } from '../../documents/pdf-lines';
import { readStatedDates } from '../stated-dates';
import { describeColumns } from '../table/columns';
import { detectRoles } from '../table/roles';
import { countOf } from '../text';
import { summaryOfLine, summaryOfRow } from '../words/summaries';
import { entriesAbreast } from './asides';
import type { Header, Heading } from './header';
import { cellsOf, hasCents, takeDate, withWholeAmounts } from './phrases';
import type { PageLine } from './sections';

const startsWithDate = (phrases: Phrase[]): boolean => takeDate([...phrases], 0) !== '';
const hasAmount = ({ phrases }: PdfLine): boolean =>
  phrases.some(({ text }) => hasCents(text.slice(text.lastIndexOf(' ') + 1)) || hasCents(text));

/** Puts each row's date first, where a serial number stands before it or a line above gives the day. */
export function withLeadingDates(lines: PageLine[]): PageLine[] {
  const rows = lines.filter(hasAmount);
  const isNumbered = ({ phrases: [first, ...rest] }: PdfLine): boolean =>
    /^\d{1,12}\.?$/.test(first?.text ?? '') && startsWithDate(rest);
  const dated = countOf(rows, ({ phrases }) => startsWithDate(phrases));
  if (countOf(rows, isNumbered) > dated)
    return lines.map((line) => (isNumbered(line) ? { ...line, phrases: line.phrases.slice(1) } : line));
  const dayIn = ({ phrases }: PdfLine): string => {
    const rest = [...phrases];
    const day = takeDate(rest, 0);
    return rest.length === 0 ? day : '';
  };
  if (countOf(lines, dayIn) <= Math.max(1, dated)) return lines;
  let [day, sinceRow] = ['', 0];
  return lines.flatMap((line) => {
    // Prose ends the list.
    sinceRow = dayIn(line) || hasAmount(line) ? 0 : sinceRow + 1;
    day = dayIn(line) || (sinceRow > 4 ? '' : day);
    if (dayIn(line)) return [];
    const phrases = line.phrases.filter(({ text }) => !/^\d\d?:\d\d(:\d\d)? ?([ap]m)?$/i.test(text));
    const isRow = day && hasAmount(line) && !summaryOfLine(phrases[0]?.text ?? '');
    return isRow ? { ...line, phrases: [{ text: day, left: -40, right: -15 }, ...phrases] } : line;
  });
}

/** The first line that a date leads, and that has an amount or stands just above one. */
export function tableStart(lines: PageLine[]): number {
  const isRow = (line: PageLine, at: number): boolean =>
    startsWithDate(line.phrases) &&
    !readStatedDates([cellsOf(line)]).period &&
    lines.slice(at, at + 4).some(hasAmount);
  return Math.max(0, lines.findIndex(isRow));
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
    const rest =
      date && entriesAbreast(line, true).length === 0 ? withWholeAmounts({ ...line, phrases }) : [];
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
