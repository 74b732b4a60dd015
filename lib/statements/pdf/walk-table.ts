import { parseAmount } from '../amounts';
import type { Findings } from '../draft';
import type { Row } from '../rows/row';
import { countOf } from '../text';
import { sideOfHeading } from '../words/directions';
import { DATE_LABELS } from '../words/headers';
import { type Summary, summaryOfLine, summaryOfRow } from '../words/summaries';
import { entriesAbreast, withoutAside } from './asides';
import type { Heading } from './header';
import { type ParsedLine, parseLine } from './line';
import { joinWrappedDates, raiseDates } from './mend-dates';
import { hasCents, raiseMarks } from './phrases';
import type { PageLine } from './sections';

/** Choices that no single line can settle. */
export interface Reading {
  isCard: boolean;
  /** A line with an amount and no date, right after a row, is another row of that day. */
  takesUndated: boolean;
  /** A section's title gives its rows their sign. */
  usesHeadings: boolean;
  /** Each account's balances stand after its rows, so a closing balance ends it. */
  endsAtClosing: boolean;
  /** Interest that is listed with no date is charged on the closing day. */
  takesInterest: boolean;
  /** A total stands above its rows, and names their side. */
  totalsLead: boolean;
}

export interface Sink {
  readonly reading: Reading;
  /** Some table of the file has a running balance. */
  readonly hasRunningBalance: boolean;
  addText(line: PageLine): void;
  addAside(cells: string[]): void;
  addSummary(row: Row): void;
  addRow(row: Row, isEcho: boolean): void;
}

interface Placed {
  line: PageLine;
  row: ParsedLine;
  next: ParsedLine | undefined;
  gapAbove: number;
  gapBelow: number;
  /** Its text starts right of the dates, as a row's does. */
  isIndented: boolean;
}

// Gaps between baselines, as shares of the font size.
const WRAPPED = 1.9;
const NEXT_ROW = 3.6;

function gapBetween(line: PageLine | undefined, next: PageLine | undefined): number {
  return line && next?.page === line.page
    ? Math.abs(next.y - line.y) / Math.min(line.size, next.size)
    : Infinity;
}

function append(row: Row, text: string): void {
  row.description += row.description && text ? ` ${text}` : text;
}

/** Under a row's amount may stand what the shop charged in its own currency. */
function isInOtherCurrency(line: Row, row: Row): boolean {
  const [own, booked] = [line, row].map(
    ({ amount, debit, credit }) => parseAmount(amount ?? debit ?? credit ?? '')?.currency,
  );
  return !line.date && !line.balance && own !== undefined && booked !== undefined && own !== booked;
}

/** Joins the lines under one header into rows. */
class Walk {
  private last: ParsedLine | null = null;
  /** The start of a row whose amount is still to come. */
  private waiting: ParsedLine | null = null;
  /** False once a gap, a total or prose has ended the run of rows. */
  private isInRows = true;

  constructor(
    private readonly table: { isEcho: boolean; endsWithAmount: boolean },
    private readonly sink: Sink,
    private readonly findings: Findings,
  ) {}

  step(placed: Placed): void {
    const { row, gapAbove, gapBelow, isIndented } = placed;
    if (gapAbove > NEXT_ROW) this.isInRows = false;
    const summary = row.date ? summaryOfRow(row.description) : summaryOfLine(row.description);
    if (row.hasAmount || row.balance) {
      const isNothing = !/[1-9]/.test(`${row.amount}${row.debit}${row.credit}`);
      const goesOn = this.waiting?.date || !row.hasAmount || (this.sink.reading.takesUndated && !isNothing);
      const isBareSum =
        !row.date && !this.waiting && hasCents(row.description) && !!(row.credit || row.balance);
      if (isBareSum) this.leave(placed);
      else if (this.isUndatedInterest(row)) this.sink.addRow({ ...row, isOnClosingDay: true }, false);
      else if (this.last && gapAbove < WRAPPED && isInOtherCurrency(row, this.last))
        append(this.last, row.cells.join(' '));
      else if (summary && (row.date || this.isInRows)) this.addSummary(row, summary);
      else if (row.date || (this.isInRows && isIndented && goesOn)) this.addFigures(row);
      else if (this.last && isIndented && gapAbove < WRAPPED && !isNothing)
        append(this.last, row.cells.join(' '));
      else this.leave(placed);
    } else if (!row.description && row.date.includes(':')) {
      // A browser prints the day and time at the top of each page.
      this.leave(placed);
    } else if (row.date && (this.isInRows || gapBelow < NEXT_ROW)) {
      this.dropWaiting();
      [this.last, this.waiting, this.isInRows] = [null, row, true];
    } else if (!this.addWords(placed)) this.leave(placed);
  }

  private isUndatedInterest({ date, description, amount = '' }: Row): boolean {
    const isInterest = !date && /^interest charge[ds]? (on|to|for)\b/i.test(description);
    return this.sink.reading.takesInterest && isInterest && /[1-9]/.test(amount);
  }

  private addSummary(row: ParsedLine, summary: Summary): void {
    this.dropWaiting();
    this.sink.addSummary(row);
    this.last = null;
    this.isInRows =
      this.sink.reading.totalsLead ||
      summary === 'opening' ||
      summary === 'balance' ||
      !!row.date ||
      !!(row.balance && row.hasAmount);
  }

  private addFigures(row: ParsedLine): void {
    if (!row.date && !row.hasAmount && this.last && !this.last.balance) {
      this.last.balance = row.balance;
      append(this.last, row.description);
      return;
    }
    const { waiting } = this;
    if (waiting && !(row.date && waiting.date)) {
      append(waiting, row.description);
      row.description = waiting.description;
      row.date ||= waiting.date;
      row.otherDate ||= waiting.otherDate;
    } else this.dropWaiting();
    this.sink.addRow(row, this.table.isEcho);
    [this.last, this.waiting, this.isInRows] = [row, null, true];
  }

  /** Gives wrapped text to the nearer row, or, where the amount ends a row, to the next one. */
  private addWords({ row, next, gapAbove, gapBelow, isIndented }: Placed): boolean {
    const isSubheading =
      gapAbove > 1.6 &&
      /^\D{1,45}$/.test(row.description) &&
      row.cells.length === 1 &&
      sideOfHeading(row.description, this.sink.reading.isCard) !== undefined;
    if (!this.isInRows || !isIndented || isSubheading) return false;
    const isNearNext = gapBelow < WRAPPED && (!this.last || gapBelow < gapAbove * 0.8);
    const leadsNext = this.table.endsWithAmount
      ? !next?.date && gapBelow < WRAPPED
      : next?.hasAmount && isNearNext;
    const owner = this.waiting ?? (leadsNext ? null : this.last);
    if (owner && (gapAbove < WRAPPED || next?.hasAmount)) append(owner, row.description);
    else if (leadsNext) this.waiting = row;
    else return false;
    return true;
  }

  private leave({ line, row }: Placed): void {
    this.dropWaiting();
    if (row.cells.some(hasCents)) this.findings.skip(row.place, row.cells, 'It is not a row of the table.');
    this.sink.addText(line);
    this.last = null;
    this.isInRows &&= !row.hasAmount && !row.balance && row.description.length < 60;
  }

  dropWaiting(): void {
    const { waiting } = this;
    // A day that starts at the foot of a page still dates the rows on the next.
    if (waiting?.date && (!waiting.description || this.table.endsWithAmount))
      this.sink.addRow({ ...waiting, description: '' }, false);
    else if (waiting) this.findings.skip(waiting.place, waiting.cells, 'It has no amount.');
    this.waiting = null;
  }
}

/** Lists that repeat "Date, Amount" across the page, such as checks. */
function walkSideBySide(lines: PageLine[], columns: Heading[], groups: number, sink: Sink): void {
  const size = columns.length / groups;
  const edge = (group: number): number =>
    group === 0 ? -Infinity : (columns[group * size]?.left ?? Infinity);
  for (const line of lines) {
    const rows = Array.from({ length: groups }, (_, group) => {
      const phrases = line.phrases.filter(({ right }) => right > edge(group) && right <= edge(group + 1));
      return parseLine(
        { ...line, phrases },
        columns.slice(group * size, (group + 1) * size),
        `Page ${line.page}`,
      );
    }).filter((row) => row.date && row.hasAmount);
    if (rows.length === 0) sink.addText(line);
    for (const row of rows) sink.addRow(row, true);
  }
}

export function walkTable(printed: PageLine[], columns: Heading[], sink: Sink, findings: Findings): void {
  const parted = withoutAside(printed, columns);
  for (const cells of parted.aside) sink.addAside(cells);
  const lines = joinWrappedDates(raiseMarks(parted.lines), columns);
  const [first] = columns;
  const groups = countOf(columns, ({ label }) => label === 'amount');
  if (groups > 1 && columns[columns.length / groups]?.text === first?.text) {
    walkSideBySide(lines, columns, groups, sink);
    return;
  }
  const parsed = lines.map((line) => ({ line, row: parseLine(line, columns, `Page ${line.page}`) }));
  if (!columns.some(({ label }) => DATE_LABELS.includes(label))) raiseDates(parsed.map(({ row }) => row));
  const dated = parsed.filter(({ row }) => row.date && row.description && !summaryOfRow(row.description));
  const hasBalance = columns.some(({ label }) => label === 'balance');
  const isPlain = !hasBalance && countOf(columns, ({ label }) => DATE_LABELS.includes(label)) === 1;
  const table = {
    isEcho:
      (sink.hasRunningBalance && !hasBalance) ||
      columns.every(({ label }) => label === 'amount' || label === 'check' || DATE_LABELS.includes(label)),
    endsWithAmount: countOf(dated, ({ row }) => !row.hasAmount) > dated.length / 5,
  };
  const textEdge = first && DATE_LABELS.includes(first.label) ? first.left + 12 : -Infinity;
  const walk = new Walk(table, sink, findings);
  for (const [at, { line, row }] of parsed.entries()) {
    const abreast = isPlain && groups === 1 ? entriesAbreast(line) : [];
    for (const { date, amount, number } of abreast)
      sink.addRow(
        { place: row.place, cells: [number, date, amount], date, amount, description: number },
        true,
      );
    if (abreast.length > 0) continue;
    walk.step({
      line,
      row,
      next: parsed[at + 1]?.row,
      gapAbove: at === 0 ? 0 : gapBetween(lines[at - 1], line),
      gapBelow: gapBetween(line, lines[at + 1]),
      isIndented: row.textLeft === null || row.textLeft > textEdge,
    });
  }
  walk.dropWaiting();
}
