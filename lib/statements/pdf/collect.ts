import type { PdfLine } from '../../documents/pdf-lines';
import { parseAmount, type Side } from '../amounts';
import type { Findings } from '../draft';
import { accountNumberIn, balancesIn } from '../facts';
import type { Block, Row } from '../rows/row';
import { sideOfHeading, statusOf, usualSide } from '../words/directions';
import { DATE_LABELS } from '../words/headers';
import { summaryOfLine } from '../words/summaries';
import { labelledFromAbove } from './asides';
import { cellsOf, hasCents } from './phrases';
import type { PageLine, Section } from './sections';
import type { Choices, Sink } from './walk';
import { walkTable } from './walk-table';

const TITLE_REACH = 5;
const BROUGHT_FORWARD = /brought forward|balance forward|b\/f/i;
const DAILY_BALANCES = /daily (\w+ )?balance|balance (summary|by date)/i;

/** Walks a PDF's lines in order, and gathers a block of rows for each account. */
export class Collector implements Sink {
  private block: Block = { rows: [], around: [] };
  readonly blocks = [this.block];
  /** Rows of side tables, such as a list of checks, which may repeat the main table. */
  readonly echoes = new Set<Row>();
  private opening: string | null = null;
  private number: string | null = null;
  /** Where in `around` the lines begin that would belong to a new account. */
  private boundary = 0;
  isContinued = false;
  private hasEntries = false;
  /** The balances stated since the last row, each with where it ends in `around`. */
  private readonly endings = new Map<string, number>();
  private page = 0;
  /** No row has come since the last header. */
  private isNewTable = false;
  /** The last few lines of text, which may label the figures in the next. */
  private above: PdfLine[] = [];
  private side: Side | null = null;
  private title = '';
  private linesSinceTitle = 0;

  constructor(
    readonly choices: Choices,
    readonly hasRunningBalance: boolean,
    private readonly findings: Findings,
  ) {}

  private startAccount(boundary = this.boundary): void {
    this.block = { rows: [], around: this.block.around.splice(boundary) };
    this.blocks.push(this.block);
    [this.opening, this.number, this.boundary, this.side] = [null, null, 0, null];
    this.hasEntries = false;
    this.endings.clear();
  }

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
    if (isNew && this.block.rows.length > 0) this.startAccount();
    if (this.block.rows.length === 0)
      [this.opening, this.number] = [opening ?? this.opening, number ?? this.number];
  }

  addText(line: PageLine): void {
    const cells = cellsOf(line);
    if (line.page !== this.page) [this.page, this.boundary] = [line.page, this.block.around.length];
    this.watchForAccount(cells);
    this.noteEndings(cells);
    this.block.around.push(cells, ...labelledFromAbove(line, this.above));
    this.above = [...this.above.slice(-3), line];
    if (balancesIn(cells).some(({ kind }) => kind === 'closing')) {
      this.boundary = this.block.around.length;
      if (this.choices.endsAtClosing && this.block.rows.length > 0) this.startAccount();
    }
    // A title may be set between rules of dashes.
    const words = cells.map((cell) => cell.replace(/^[-=*_ ]+|[-=*_ ]+$/g, '')).filter(Boolean);
    const [text = ''] = words;
    this.linesSinceTitle++;
    const isRuled = /^[-=*_]{4}/.test(cells[0] ?? '');
    if (
      text.length > 70 ||
      (words.length > 3 && !isRuled) ||
      cells.some(hasCents) ||
      summaryOfLine(text) === 'total'
    )
      return;
    const side = sideOfHeading(text, this.choices.isCard);
    const isTitle =
      side !== undefined || /balance|transactions|activity|summary|pending|^reverted|^declined/i.test(text);
    if (isTitle && !/\.$/.test(text)) [this.side, this.title, this.linesSinceTitle] = [side ?? null, text, 0];
  }

  continueRow(text: string): boolean {
    const last = this.block.rows.findLast(({ description }) => !summaryOfLine(description));
    if (last) last.description += ` ${text}`;
    return last !== undefined;
  }

  addAside(cells: string[]): void {
    this.block.around.push(cells);
  }

  /** A balance has ended the rows, and a different one is brought forward or starts the next table. */
  private isNextAccount({ description, balance, amount, debit, credit }: Row): boolean {
    const begun = parseAmount(balance || amount || credit || debit || '')?.digits;
    const isStart =
      (this.isNewTable || BROUGHT_FORWARD.test(description)) && summaryOfLine(description) !== 'total';
    return (
      this.choices.endsAtClosing && isStart && !!begun && this.endings.size > 0 && !this.endings.has(begun)
    );
  }

  private noteEndings(cells: string[]): void {
    if (this.hasEntries)
      for (const { amount } of balancesIn(cells))
        this.endings.set(amount.digits, this.block.around.length + 1);
  }

  addSummary(row: Row): void {
    if (this.isNextAccount(row)) this.startAccount(Math.max(this.boundary, ...this.endings.values()));
    this.watchForAccount([row.description, row.balance || row.amount || '']);
    this.noteEndings([row.description, row.balance || row.amount || row.credit || row.debit || '']);
    // Its words may hold the only date with a year.
    this.block.around.push([row.description]);
    if (this.choices.sidesFrom === 'totals')
      this.side = sideOfHeading(row.description, this.choices.isCard) ?? this.side;
    this.keep(row);
  }

  addRow(row: Row, isEcho: boolean): void {
    if (isEcho) this.echoes.add(row);
    this.hasEntries = true;
    this.endings.clear();
    this.keep(row);
  }

  private keep(row: Row): void {
    if (DAILY_BALANCES.test(this.title) && !row.balance && !/\p{L}/u.test(row.description)) {
      this.findings.skip(row.place, row.cells, 'It states a balance.');
      return;
    }
    const { sidesFrom, isCard } = this.choices;
    if (sidesFrom === 'words') row.heading = usualSide(row.description, isCard) ?? 'out';
    else row.heading = sidesFrom === 'rows' ? null : this.side;
    if (statusOf(this.title) === 'pending') row.status = 'pending';
    else if (/^(reverted|declined)/i.test(this.title)) row.status = 'declined';
    this.block.rows.push(row);
    [this.isNewTable, this.above] = [false, []];
    this.boundary = this.block.around.length;
  }

  add({ header, lines }: Section): void {
    const columns = header?.columns ?? [];
    if (header) {
      this.block.around.push(columns.map(({ text }) => text));
      this.isNewTable = true;
      this.isContinued = this.block.rows.at(-1)?.place === `Page ${(lines[0]?.page ?? 0) - 1}`;
      this.above = header.kind === 'other' && lines[0] ? [{ ...lines[0], phrases: columns }] : [];
    }
    // A title far above a header is small print, and the table goes on as it was.
    if (this.linesSinceTitle > TITLE_REACH)
      [this.side, this.title] = [this.block.rows.at(-1)?.heading ?? null, ''];
    // The column of text may itself be headed "Purchases".
    const named = columns.flatMap(({ label, text }) =>
      !label || label === 'description' ? (sideOfHeading(text, this.choices.isCard) ?? []) : [],
    );
    const listsChecks =
      columns.some(({ label, text }) => label === 'check' && /check|cheque|serial/i.test(text)) &&
      columns.every(({ label }) => label === 'check' || label === 'amount' || DATE_LABELS.includes(label));
    this.side = listsChecks ? 'out' : (named[0] ?? this.side);
    const isBalanceList =
      /balance/i.test(this.title) &&
      columns.every(({ label }) => label === 'amount' || DATE_LABELS.includes(label));
    if (header?.kind !== 'ledger' || isBalanceList) for (const line of lines) this.addText(line);
    else walkTable(lines, columns, this, this.findings);
  }
}
