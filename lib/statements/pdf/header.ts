import type { PdfLine, Phrase } from '../../documents/pdf-lines';
import { findWrittenDates } from '../../finance/written-dates';
import { isHoldingsHeader } from '../table/find-tables';
import { bestOf, countOf } from '../text';
import { DATE_LABELS, type Label, labelOf, MONEY_LABELS } from '../words/headers';
import { summaryOfRow } from '../words/summaries';
import { cut, hasCents, overlap, takeDate } from './phrases';

export interface Heading extends Phrase {
  label: Label | null;
}

export interface Header {
  kind: 'ledger' | 'holdings' | 'other';
  columns: Heading[];
  /** How many lines above and below it also takes. */
  above: number;
  below: number;
}

const NEIGHBOURS = /^(date description|(debit|credit|amount) balance|debit credit|credit debit)$/;

/** Headings set close together arrive as one phrase, such as "Withdrawals Deposits Balance". */
function separate(phrase: Phrase, isAfterSides = false): Phrase[] {
  const labels = phrase.text
    .split(' ')
    .map((word) => (word.length > 3 && !word.includes('/') ? labelOf(word) : null));
  const pairAt = (at: number): string => `${labels[at]} ${labels[at + 1]}`;
  const at = labels.findIndex(
    (_, at) => NEIGHBOURS.test(pairAt(at)) || (isAfterSides && /^(debit|credit) amount$/.test(pairAt(at))),
  );
  if (at < 0) return [phrase];
  const [head, rest] = cut(phrase, at + 1);
  return [head, ...separate(rest, /^(debit credit|credit debit)$/.test(pairAt(at)))];
}

/** A list of positions may name the days of its prices and values. */
const isWords = ({ phrases }: PdfLine, mayHaveDates: boolean): boolean =>
  phrases.length < 30 &&
  phrases.every(
    ({ text }) =>
      text.length < 45 && (findWrittenDates(text).length > 0 ? mayHaveDates : !/\d[.,/]\d|\d{5}/.test(text)),
  );

/** Some headings mean one thing alone, and another beside certain others. */
function relabelByNeighbours(headings: Heading[]): void {
  const has = (label: Label): boolean => headings.some((heading) => heading.label === label);
  for (const [at, heading] of headings.entries()) {
    // Beside amounts, this is the value date. Where it is the currency, no date is found under it.
    if (
      /^(valuta|valeur)(\/value)?$/i.test(heading.text) &&
      !has('quantity') &&
      MONEY_LABELS.some((label) => label && has(label))
    )
      heading.label = 'valueDate';
    // Beside "Charges" the payments come in; beside "Deposits" they go out.
    if (/^payments?\b/i.test(heading.text) && !heading.label && has('debit') !== has('credit'))
      heading.label = has('debit') ? 'credit' : 'debit';
    // Left of an amount column, a lone "Payments and credits" heads the text.
    if (
      (heading.label === 'debit' || heading.label === 'credit') &&
      has('debit') !== has('credit') &&
      headings.at(-1)?.label === 'amount'
    )
      heading.label = 'description';
    // After money in and money out, a last "Amount" is what is left.
    if (
      heading.label === 'amount' &&
      heading === headings.at(-1) &&
      has('debit') &&
      has('credit') &&
      !has('balance')
    )
      heading.label = 'balance';
    // After an amount and its fee, the total is what was booked.
    if (
      /^total\b/i.test(heading.text) &&
      headings[at - 1]?.label === 'fee' &&
      headings[at - 2]?.label === 'amount'
    )
      heading.label = 'net';
    // A lone "Debit/Credit" holds the amounts, and "Check Description" the text.
    if (heading.label === 'direction' && !MONEY_LABELS.some((label) => label && has(label)))
      heading.label = 'amount';
    if ((heading.label === 'check' || heading.label === 'type') && /descr|details/i.test(heading.text))
      heading.label = 'description';
  }
}

function stack(lines: PdfLine[]): Heading[] {
  const columns: Phrase[] = [];
  for (const phrase of lines.flatMap((line) => line.phrases).flatMap((phrase) => separate(phrase))) {
    const column = bestOf(
      columns.filter((other) => overlap(other, phrase) > 0),
      (other) => overlap(other, phrase),
    );
    if (!column) columns.push({ ...phrase });
    else
      Object.assign(column, {
        text: `${column.text} ${phrase.text}`,
        left: Math.min(column.left, phrase.left),
        right: Math.max(column.right, phrase.right),
      });
  }
  const headings = columns
    .sort((a, b) => a.left - b.left)
    .map((column) => ({ ...column, label: labelOf(column.text) }));
  relabelByNeighbours(headings);
  // The title of a box beside the table is no column.
  const [before = null, last = ''] = [headings.at(-2)?.label, headings.at(-1)?.text];
  const isBox =
    before === 'balance'
      ? summaryOfRow(last) === 'opening'
      : MONEY_LABELS.includes(before) && / (summary|information)$/i.test(last);
  return isBox && headings.slice(0, -2).some(({ label }) => label === 'description')
    ? headings.slice(0, -1)
    : headings;
}

function kindOf(columns: Heading[], leadsDates: boolean): Header['kind'] | null {
  const labels = columns.map(({ label }) => label);
  if (isHoldingsHeader(labels)) return 'holdings';
  const [dates, money] = [
    countOf(labels, (label) => DATE_LABELS.includes(label)),
    countOf(labels, (label) => MONEY_LABELS.includes(label)),
  ];
  // Opening balance, money out, money in: the sums of each account.
  if (dates === 0 && columns.some(({ text }) => summaryOfRow(text) === 'opening'))
    return money > 0 ? 'other' : null;
  if (
    money > 0 &&
    (dates > 0 || ((money > 1 || leadsDates) && (labels.includes('description') || labels.includes('payee'))))
  )
    return 'ledger';
  return dates > 0 && labels.includes('balance') ? 'other' : null;
}

/** The header whose main line is this one, with the lines above and below that finish its words. */
export function headerAt(lines: PdfLine[], at: number): Header | null {
  const line = lines[at];
  if (!line || line.phrases.some(({ text }) => hasCents(text))) return null;
  const countsUnits = line.phrases.some(({ text }) => labelOf(text) === 'quantity');
  if (
    !isWords(line, countsUnits) ||
    line.phrases.flatMap((phrase) => separate(phrase)).length < 2 ||
    !line.phrases.some(({ text }) => labelOf(text))
  )
    return null;
  const reach = (step: number): number => {
    let count = 0;
    for (; count < 4; count++) {
      const [near, far] = [lines[at + step * count], lines[at + step * (count + 1)]];
      if (!near || !far || !isWords(far, countsUnits) || Math.abs(far.y - near.y) > 1.6 * line.size) break;
      // One phrase at the left is a section's heading, or the first words of a row.
      if (
        far.phrases.length === 1 &&
        (far.phrases[0]?.left ?? 0) < (line.phrases[1]?.right ?? 0) &&
        !DATE_LABELS.includes(labelOf(far.phrases[0]?.text ?? ''))
      )
        break;
      // So is one in the middle that stands over no column.
      const [only] = far.phrases.length === 1 ? far.phrases : [];
      if (only && !labelOf(only.text) && line.phrases.every((phrase) => overlap(phrase, only) < 0)) break;
    }
    return count;
  };
  const [up, down] = [reach(-1), reach(1)];
  const readings = [
    [0, 0],
    [up, 0],
    [0, down],
    [up, down],
    [Math.min(up, 1), 0],
    [0, Math.min(down, 1)],
  ].flatMap(([above = 0, below = 0]) => {
    const columns = stack(lines.slice(at - above, at + below + 1));
    const leadsDates = lines
      .slice(at + below + 1, at + below + 3)
      .some((next) => takeDate([...next.phrases], 0));
    const kind = kindOf(columns, leadsDates);
    return kind ? { kind, columns, above, below } : [];
  });
  const known = ({ columns }: Header): number =>
    new Set(columns.flatMap(({ label }) => (label && label !== 'ignore' ? label : []))).size;
  return bestOf(readings, (header) => known(header) + (header.above + header.below) / 10) ?? null;
}
