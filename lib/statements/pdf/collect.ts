import type { Side } from '../amounts';
import type { Findings } from '../draft';
import { accountNumberIn, balancesIn } from '../facts';
import type { Block, Row } from '../rows/row';
import { countOf } from '../text';
import { sideOfHeading, statusOf } from '../words/directions';
import { DATE_LABELS } from '../words/headers';
import { summaryOfLine, summaryOfRow } from '../words/summaries';
import type { Heading } from './header';
import { hasCents, type ParsedLine, parseLine } from './line';
import type { PageLine, Section } from './sections';

export interface Reading {
  isCard: boolean;
  /** Whether a line with an amount and no date, right after a row, is another row of that day. */
  takesUndated: boolean;
}

// Gaps between baselines, as shares of the font size.
const WRAPPED = 1.9;
const NEXT_ROW = 3.6;
const TITLE_REACH = 5;

const cellsOf = (line: PageLine): string[] => line.phrases.map(({ text }) => text);

/** Walks a PDF's lines in order, and gathers a block of rows for each account. */
export class Collector {
  private block: Block = { rows: [], around: [] };
  readonly blocks = [this.block];
  /** Rows of side tables, such as a list of checks, which may repeat the main table. */
  readonly echoes = new Set<Row>();
  private opening: string | null = null;
  private number: string | null = null;
  /** Where in `around` the lines begin that would belong to a new account. */
  private boundary = 0;
  private page = 0;
  private side: Side | null = null;
  private title = '';
  private linesSinceTitle = 0;

  constructor(
    private readonly reading: Reading,
    private readonly findings: Findings,
  ) {}

  /** A second opening balance, or another account number, starts the next account. */
  private watchForAccount(cells: string[]): void {
    const opening = balancesIn(cells).find(({ kind }) => kind === 'opening')?.amount.digits;
    const number =
      cells.length <= 4 && /^\W*(account (number|no|#)|iban|kontonummer)/i.test(cells[0] ?? '')
        ? accountNumberIn(cells)
        : null;
    const isNew =
      (opening && this.opening && opening !== this.opening) ||
      (number && this.number && number.slice(-4) !== this.number.slice(-4));
    if (isNew && this.block.rows.length > 0) {
      this.block = { rows: [], around: this.block.around.splice(this.boundary) };
      this.blocks.push(this.block);
      [this.opening, this.number, this.boundary, this.side] = [null, null, 0, null];
    }
    if (this.block.rows.length === 0)
      [this.opening, this.number] = [opening ?? this.opening, number ?? this.number];
  }

  private addText(line: PageLine): void {
    const cells = cellsOf(line);
    if (line.page !== this.page) [this.page, this.boundary] = [line.page, this.block.around.length];
    this.watchForAccount(cells);
    this.block.around.push(cells);
    if (balancesIn(cells).some(({ kind }) => kind === 'closing')) this.boundary = this.block.around.length;
    const [text = ''] = cells;
    this.linesSinceTitle++;
    if (text.length > 70 || cells.length > 3 || cells.some(hasCents) || summaryOfLine(text) === 'total')
      return;
    const side = sideOfHeading(text, this.reading.isCard);
    const isTitle = side !== undefined || /balance|transactions|activity|summary|pending/i.test(text);
    if (isTitle && !/\.$/.test(text)) [this.side, this.title, this.linesSinceTitle] = [side ?? null, text, 0];
  }

  private addRow(row: Row, isEcho: boolean): void {
    row.heading = this.side;
    if (statusOf(this.title) === 'pending') row.status = 'pending';
    if (isEcho) this.echoes.add(row);
    this.block.rows.push(row);
    this.boundary = this.block.around.length;
  }

  /** Lists that repeat "Date, Amount" across the page: checks, or daily balances. */
  private addSideBySide(lines: PageLine[], columns: Heading[], groups: number): void {
    const size = columns.length / groups;
    for (const line of lines) {
      const rows = Array.from({ length: groups }, (_, group) => {
        const [from, to] = [
          group === 0 ? -Infinity : (columns[group * size]?.left ?? 0),
          columns[(group + 1) * size]?.left ?? Infinity,
        ];
        const phrases = line.phrases.filter(({ right }) => right > from && right <= to);
        return parseLine(
          { ...line, phrases },
          columns.slice(group * size, (group + 1) * size),
          `Page ${line.page}`,
        );
      }).filter((row) => row.date && row.hasAmount);
      if (rows.length === 0) this.addText(line);
      else for (const row of rows) this.addRow(row, true);
    }
  }

  private addTable(lines: PageLine[], columns: Heading[]): void {
    const isEcho = !columns.some(
      ({ label }) => label !== 'amount' && label !== 'check' && !DATE_LABELS.includes(label),
    );
    const parsed = lines.map((line) => parseLine(line, columns, `Page ${line.page}`));
    const dated = parsed.filter(({ date, description }) => date && !summaryOfRow(description));
    const endsWithAmount = countOf(dated, ({ hasAmount }) => !hasAmount) > dated.length / 5;
    const dateColumn = columns.find(({ label }) => DATE_LABELS.includes(label));
    const textEdge = dateColumn === columns[0] && dateColumn ? dateColumn.left + 12 : -Infinity;
    const gapAfter = (at: number): number => {
      const [line, next] = [lines[at], lines[at + 1]];
      return line && next?.page === line.page ? (next.y - line.y) / Math.min(line.size, next.size) : Infinity;
    };
    let last: ParsedLine | null = null;
    let waiting: ParsedLine | null = null;
    let isInRows = true;

    for (const [at, row] of parsed.entries()) {
      const line = lines[at];
      if (!line) continue;
      const gap = at === 0 ? 0 : gapAfter(at - 1);
      const isIndented = row.textLeft === null || row.textLeft > textEdge;
      const summary = row.date ? summaryOfRow(row.description) : summaryOfLine(row.description);
      const hasFigure = row.hasAmount || !!row.balance;
      if (gap > NEXT_ROW) isInRows = false;
      if (hasFigure && summary && (row.date || isInRows)) {
        this.watchForAccount([row.description, row.balance || row.amount || '']);
        this.addRow(row, false);
        this.block.around.push([row.description]);
        [last, waiting, isInRows] = [
          null,
          null,
          summary === 'opening' || summary === 'balance' || !!row.date || !!(row.balance && row.hasAmount),
        ];
      } else if (
        hasFigure &&
        (row.date ||
          (isInRows && isIndented && (waiting?.date || !row.hasAmount || this.reading.takesUndated)))
      ) {
        if (!row.date && !row.hasAmount && last && !last.balance) {
          last.balance = row.balance;
          last.description = `${last.description} ${row.description}`.trim();
          continue;
        }
        if (waiting && !(row.date && waiting.date)) {
          Object.assign(row, {
            date: row.date || waiting.date,
            otherDate: row.otherDate || waiting.otherDate,
            description: `${waiting.description} ${row.description}`.trim(),
          });
        } else if (waiting) this.findings.skip(waiting.place, waiting.cells, 'It has no amount.');
        this.addRow(row, isEcho);
        [last, waiting, isInRows] = [row, null, true];
      } else if (
        row.date &&
        !hasFigure &&
        (isInRows || (gapAfter(at) < NEXT_ROW && parsed.slice(at + 1, at + 4).some((next) => next.hasAmount)))
      ) {
        if (waiting) this.findings.skip(waiting.place, waiting.cells, 'It has no amount.');
        this.block.around.push(row.cells);
        [last, waiting, isInRows] = [null, row, true];
      } else if (
        !hasFigure &&
        isInRows &&
        isIndented &&
        !this.isSubheading(row, gap) &&
        (gap < WRAPPED || parsed[at + 1]?.hasAmount) &&
        (last || waiting || gapAfter(at) < WRAPPED)
      ) {
        // Text belongs to the nearer row; where the amount ends a row, to the row that is still open.
        const next = parsed[at + 1];
        const leadsNext = endsWithAmount
          ? !next?.date && gapAfter(at) < WRAPPED
          : next?.hasAmount && gapAfter(at) < gap * 0.8;
        const owner: ParsedLine | null = waiting ?? (leadsNext ? null : last);
        if (owner) owner.description = `${owner.description} ${row.description}`.trim();
        else if (leadsNext) waiting = row;
        else this.addText(line);
      } else {
        if (row.cells.some(hasCents))
          this.findings.skip(
            row.place,
            row.cells,
            summary ? 'It is a total or a balance.' : 'It is not a row of the table.',
          );
        this.addText(line);
        [last, waiting, isInRows] = [null, null, isInRows && !hasFigure && row.description.length < 60];
      }
    }
  }

  private isSubheading(row: ParsedLine, gap: number): boolean {
    return (
      gap > 1.6 &&
      row.cells.length === 1 &&
      row.description.length < 45 &&
      !/\d/.test(row.description) &&
      sideOfHeading(row.description, this.reading.isCard) !== undefined
    );
  }

  add({ header, lines }: Section): void {
    const columns = header?.columns ?? [];
    if (header) this.block.around.push(columns.map(({ text }) => text));
    // A title far above a header is small print, and the table goes on as it was.
    if (this.linesSinceTitle > TITLE_REACH)
      [this.side, this.title] = [this.block.rows.at(-1)?.heading ?? null, ''];
    // The column of text may itself be headed "Purchases".
    const named = columns.flatMap(({ label, text }) =>
      !label || label === 'description' ? (sideOfHeading(text, this.reading.isCard) ?? []) : [],
    );
    this.side = named[0] ?? this.side;
    const [first] = columns;
    const groups = countOf(columns, ({ label }) => label === 'amount');
    const isSideBySide =
      groups > 1 && columns.length % groups === 0 && columns[columns.length / groups]?.text === first?.text;
    const isBalanceList =
      /balance/i.test(this.title) &&
      columns.every(({ label }) => label === 'amount' || DATE_LABELS.includes(label));
    if (header?.kind !== 'ledger' || isBalanceList) for (const line of lines) this.addText(line);
    else if (isSideBySide) this.addSideBySide(lines, columns, groups);
    else this.addTable(lines, columns);
  }
}
