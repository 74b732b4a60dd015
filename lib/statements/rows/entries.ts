import type { CalendarDate } from '../../finance/dates';
import { type DecimalMark, isNegative, isZero, toDecimalText, type WrittenAmount } from '../amounts';
import { currencyNamed } from '../currencies';
import type { Findings } from '../draft';
import { joinText, remembered, rememberedByWords } from '../text';
import { statusOf } from '../words/directions';
import { couldBeShop, type Summary, summaryOfLine, summaryOfRow } from '../words/summaries';
import { type Figures, type Movement, movementReader, toBalance } from './figures';
import type { Balance, Entry, Layout, Row } from './row';
import { isNear } from './running-balance';

export interface DatedRow {
  row: Row;
  figures: Figures;
  date: CalendarDate | null;
  otherDate: CalendarDate | null;
}

interface Line extends DatedRow {
  movement: Movement | null;
  text: string;
  isPending: boolean;
  /** A dated row comes after it. */
  isFollowed: boolean;
}

const isBlank = (cell = ''): boolean => /^([-–—.*\s$€£]*|n\/?a|null|none)$/i.test(cell);
const isUnread = (cell: string | undefined, figure: WrittenAmount | null): boolean =>
  !!cell && !figure && !isBlank(cell);

/** Sorts rows, in order, into transactions, balances, wrapped text and lines to skip. */
class Sorter {
  readonly entries: Entry[] = [];
  readonly balances: Balance[] = [];
  private readonly status = remembered(statusOf);
  private readonly summary = rememberedByWords(summaryOfRow);
  private readonly sums = { in: 0, out: 0 };
  private readonly lastDated: number;
  private readonly firstDate: CalendarDate | null;
  /** The file prints a date only on each day's first row. */
  private readonly omitsDates: boolean;
  private day: CalendarDate | null = null;
  /** The entry that wrapped text would continue. */
  private open: Entry | null = null;

  constructor(
    rows: DatedRow[],
    private readonly mark: DecimalMark,
    private readonly layout: Layout,
    private readonly findings: Findings,
  ) {
    this.lastDated = rows.findLastIndex(({ date }) => date);
    this.firstDate = rows.find(({ date }) => date)?.date ?? findings.options.referenceDate ?? null;
    this.omitsDates = rows.slice(0, Math.max(0, this.lastDated)).some(({ row, figures }) => {
      const text = row.description || row.payee;
      return !row.date && text && (figures.amount ?? figures.debit ?? figures.credit) && !summaryOfLine(text);
    });
  }

  add({ row, figures, date: printedDate, otherDate }: DatedRow, movement: Movement | null, at: number): void {
    const isPending =
      this.status(row.status ?? '') === 'pending' || (!printedDate && this.status(row.date) === 'pending');
    const date = printedDate ?? (isPending || isBlank(row.date) ? otherDate : null);
    const text = row.description || row.payee || row.type || '';
    const line: Line = {
      row,
      figures,
      date,
      otherDate,
      movement,
      text,
      isPending,
      isFollowed: at < this.lastDated,
    };
    const isVoid = this.status(row.status ?? '') === 'void' || row.direction?.toLowerCase() === 'memo';
    const isUnreadable =
      isUnread(row.amount, figures.amount) ||
      isUnread(row.debit, figures.debit) ||
      isUnread(row.credit, figures.credit);
    const summary = this.summaryOf(line);
    const previous = this.open;
    this.open = null;
    if (summary) this.addSummary(line, summary);
    else if (isVoid) this.findings.skip(row.place, row.cells, 'Its status says that no money moved.');
    else if (movement && !(isUnreadable && isZero(movement.amount))) this.addEntry(line, movement);
    else if (isUnreadable && (date || /\d/.test(row.date)))
      this.findings.lose(row.place, row.cells, 'amount');
    else if (previous && text && !date && !isUnreadable && isBlank(row.date)) {
      const more = joinText([row.payee, row.description || row.type]);
      previous.description += previous.description ? ` ${more}` : more;
      this.open = previous;
    } else {
      this.findings.skip(row.place, row.cells, date ? 'It has no amount.' : 'It is not a transaction.');
      // A broker lists splits and transfers of shares, which have none.
      if (date && text && !isPending && !summaryOfRow(text) && this.layout.kind !== 'investment') {
        this.findings.warn('Some dated rows have no amount, and were left out. See the skipped lines.');
      }
    }
    this.day = date ?? this.day;
  }

  /** Whether it is the sum of the rows so far, or of those on one side. */
  private isTotal({ amount }: Movement): boolean {
    const size = Math.abs(Number(amount));
    const { in: into, out } = this.sums;
    return (
      this.entries.length > 1 &&
      (isNear(into, size) || isNear(out, size) || isNear(Math.abs(into - out), size))
    );
  }

  /** A total with a date must also add up, and say so in words or by filling both sides. */
  private isDatedTotal({ debit, credit }: Figures, text: string, movement: Movement): boolean {
    const fillsBoth = !!debit && !!credit && !isZero(debit.digits) && !isZero(credit.digits);
    return this.isTotal(movement) && (fillsBoth || summaryOfLine(text) === 'total');
  }

  private summaryOf({ row, figures, date, movement, text, isPending, isFollowed }: Line): Summary | null {
    if (!movement && !figures.balance) return null;
    if (date) {
      if (movement && !isPending && this.isDatedTotal(figures, text, movement)) return 'total';
      const summary = this.summary(text || (row.cells.find((cell) => /^\p{L}{4}/u.test(cell)) ?? ''));
      if (!summary || !movement) return summary ?? (movement || text ? null : 'balance');
      const isShop =
        couldBeShop(text) &&
        !this.isTotal(movement) &&
        (summary === 'total' || isFollowed || this.balances.length === 0);
      return isShop ? null : summary;
    }
    const summary =
      summaryOfLine(joinText([row.date, text])) ??
      row.cells.map(summaryOfRow).find(Boolean) ??
      (text ? null : summaryOfLine(row.cells.join(' ')));
    if (!movement) return summary ?? (text ? null : 'balance');
    const isShop =
      summary === 'total' &&
      this.omitsDates &&
      figures.balance &&
      !summaryOfRow(text) &&
      !this.isTotal(movement);
    if (summary || isPending || isFollowed || this.omitsDates) return isShop ? null : summary;
    return this.isTotal(movement) || (figures.debit && figures.credit && !text) ? 'total' : null;
  }

  private addSummary({ row, figures, date, movement }: Line, kind: Summary): void {
    const figure = figures.balance ?? (movement && { ...movement.written, side: movement.side });
    if (kind !== 'total' && figure) this.balances.push({ kind, ...toBalance(figure, this.mark), date, row });
    this.findings.skip(row.place, row.cells, kind === 'total' ? 'It is a total.' : 'It states a balance.');
  }

  private addEntry(
    { row, figures, date: ownDate, otherDate, text, isPending, isFollowed }: Line,
    { amount, side, written }: Movement,
  ): void {
    const takesDay = isPending || (isBlank(row.date) && text);
    const date = ownDate ?? (takesDay ? this.day : null) ?? (isPending ? this.firstDate : null);
    if (!date) {
      this.findings.lose(row.place, row.cells, 'date');
      return;
    }
    if (!ownDate && !isPending && !this.omitsDates && !figures.balance)
      this.findings.warn('A row without a date was given the date of the row above it.');
    if (
      !isFollowed &&
      !side &&
      this.entries.length > 2 &&
      !isZero(amount) &&
      isNear(Number(amount), this.sums.in - this.sums.out)
    ) {
      this.findings.warn('The last row equals the sum of the others. Check that it is not a total.');
    }
    const balance = figures.balance && toBalance(figures.balance, this.mark);
    this.open = {
      row,
      date,
      otherDate,
      amount,
      side,
      isPending,
      description: row.description,
      hasPlus: written.sign === '+',
      fee: figures.fee && !isZero(figures.fee.digits) ? toDecimalText(figures.fee, this.mark) : null,
      balance: balance?.amount ?? null,
      isBalanceSigned: balance?.isSigned ?? false,
      currency: (row.currency ? currencyNamed(row.currency.toUpperCase()) : null) ?? written.currency ?? null,
    };
    this.entries.push(this.open);
    if (isNegative(amount)) this.sums.out -= Number(amount);
    else this.sums.in += Number(amount);
  }
}

export function readEntries(
  rows: DatedRow[],
  mark: DecimalMark,
  layout: Layout,
  findings: Findings,
): { entries: Entry[]; balances: Balance[] } {
  const sorter = new Sorter(rows, mark, layout, findings);
  const movementOf = movementReader(
    rows.map(({ figures }) => figures),
    mark,
  );
  rows.forEach((dated, at) => {
    sorter.add(dated, movementOf(dated.row, dated.figures), at);
  });
  return sorter;
}
