import { parseAmount } from '../amounts';
import type { Findings } from '../draft';
import type { Row } from '../rows/row';
import { sideOfHeading } from '../words/directions';
import { mentionsBalance, type Summary, summaryOfLine, summaryOfRow } from '../words/summaries';
import type { ParsedLine } from './line';
import { hasCents } from './phrases';
import type { PageLine } from './sections';

/** Choices that no single line can settle. */
export interface Choices {
  isCard: boolean;
  /** A line with an amount and no date, right after a row, is another row of that day. */
  takesUndated: boolean;
  /** What gives a row its side: its section's title, a total above it, its usual words, or only its own sign. */
  sidesFrom: 'titles' | 'totals' | 'words' | 'rows';
  /** Each account's balances stand after its rows, so a closing balance ends it. */
  endsAtClosing: boolean;
  /** Interest that is listed with no date is charged on the closing day. */
  takesInterest: boolean;
}

export interface Sink {
  readonly choices: Choices;
  /** Some table of the file has a running balance. */
  readonly hasRunningBalance: boolean;
  /** The table goes on from the page before. */
  readonly isContinued: boolean;
  addText(line: PageLine): void;
  addAside(cells: string[]): void;
  addSummary(row: Row): void;
  addRow(row: Row, isEcho: boolean): void;
  /** Adds text to the last row of an earlier table. False if there is none. */
  continueRow(text: string): boolean;
}

export interface Placed {
  line: PageLine;
  row: ParsedLine;
  next: ParsedLine | undefined;
  gapAbove: number;
  gapBelow: number;
  /** Its text starts right of the dates, as a row's does. */
  isIndented: boolean;
  /** It lies closer to the amount below it than to the line above. */
  isNearNext: boolean;
}

const PAGE_NUMBER = /\b(page|seite|blatt|p[aá]gina|blad) \d+ ?(of|von|sur|de|di|van|\/) ?\d+$/i;
const INTEREST = /^interest charge[ds]?( (on|to|for)\b| ?[-–:])/i;

// Gaps between baselines, as shares of the font size.
export const WRAPPED = 1.9;
const NEXT_ROW = 3.6;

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
export class Walk {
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
      const goesOn = this.waiting?.date || !row.hasAmount || (this.sink.choices.takesUndated && !isNothing);
      // After a page's end, a row may go on with no date.
      const isWholeRow = !summary && row.hasAmount && !!row.balance && !!row.description;
      const isBareSum =
        !row.date && !this.waiting && hasCents(row.description) && !!(row.credit || row.balance);
      const isDoubted =
        !row.date && !summary && !this.sink.choices.takesUndated && mentionsBalance(row.description);
      if (isBareSum || isDoubted || (isNothing && !row.date && INTEREST.test(row.description)))
        this.leave(placed);
      else if (this.isUndatedInterest(row)) this.sink.addRow({ ...row, isOnClosingDay: true }, false);
      else if (this.last && gapAbove < WRAPPED && isInOtherCurrency(row, this.last))
        append(this.last, row.cells.join(' '));
      else if (summary && (row.date || this.isInRows)) this.addSummary(row, summary);
      else if (row.date || ((this.isInRows || isWholeRow) && isIndented && goesOn)) this.addFigures(row);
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
    const isInterest = !date && INTEREST.test(description);
    return this.sink.choices.takesInterest && isInterest && /[1-9]/.test(amount);
  }

  private addSummary(row: ParsedLine, summary: Summary): void {
    this.dropWaiting();
    this.sink.addSummary(row);
    this.last = null;
    this.isInRows =
      this.sink.choices.sidesFrom === 'totals' ||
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
  private addWords({ line, row, next, gapAbove, gapBelow, isIndented, isNearNext }: Placed): boolean {
    const isSubheading =
      gapAbove > 1.6 &&
      /^\D{1,45}$/.test(row.description) &&
      row.cells.length === 1 &&
      sideOfHeading(row.description, this.sink.choices.isCard) !== undefined;
    const isUnderText =
      gapAbove < WRAPPED && line.phrases.some(({ left }) => Math.abs(left - (this.last?.textLeft ?? -9)) < 1);
    if (!this.isInRows || !(isIndented || isUnderText) || isSubheading || PAGE_NUMBER.test(row.description))
      return false;
    const leadsNext = this.table.endsWithAmount
      ? !next?.date && gapBelow < WRAPPED
      : isNearNext || (!this.last && next?.hasAmount && gapBelow < WRAPPED);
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
