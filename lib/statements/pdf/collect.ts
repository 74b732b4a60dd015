import type { Side } from '../amounts';
import type { Findings } from '../draft';
import { accountNumberIn, balancesIn } from '../facts';
import type { Block, Row } from '../rows/row';
import { sideOfHeading, statusOf } from '../words/directions';
import { DATE_LABELS } from '../words/headers';
import { summaryOfLine } from '../words/summaries';
import { hasCents } from './phrases';
import type { PageLine, Section } from './sections';
import { type Reading, type Sink, walkTable } from './walk-table';

const TITLE_REACH = 5;
const DAILY_BALANCES = /daily (\w+ )?balance|balance (summary|by date)/i;

const cellsOf = (line: PageLine): string[] => line.phrases.map(({ text }) => text);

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
  private page = 0;
  private side: Side | null = null;
  private title = '';
  private linesSinceTitle = 0;

  constructor(
    readonly reading: Reading,
    readonly hasRunningBalance: boolean,
    private readonly findings: Findings,
  ) {}

  private startAccount(): void {
    this.block = { rows: [], around: this.block.around.splice(this.boundary) };
    this.blocks.push(this.block);
    [this.opening, this.number, this.boundary, this.side] = [null, null, 0, null];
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
    this.block.around.push(cells);
    if (balancesIn(cells).some(({ kind }) => kind === 'closing')) {
      this.boundary = this.block.around.length;
      if (this.reading.endsAtClosing && this.block.rows.length > 0) this.startAccount();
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
    const side = sideOfHeading(text, this.reading.isCard);
    const isTitle =
      side !== undefined || /balance|transactions|activity|summary|pending|^reverted|^declined/i.test(text);
    if (isTitle && !/\.$/.test(text)) [this.side, this.title, this.linesSinceTitle] = [side ?? null, text, 0];
  }

  addAside(cells: string[]): void {
    this.block.around.push(cells);
  }

  addSummary(row: Row): void {
    this.watchForAccount([row.description, row.balance || row.amount || '']);
    // Its words may hold the only date with a year.
    this.block.around.push([row.description]);
    if (this.reading.totalsLead) this.side = sideOfHeading(row.description, this.reading.isCard) ?? this.side;
    this.addRow(row, false);
  }

  addRow(row: Row, isEcho: boolean): void {
    if (DAILY_BALANCES.test(this.title) && !row.balance && !/\p{L}/u.test(row.description)) {
      this.findings.skip(row.place, row.cells, 'It states a balance.');
      return;
    }
    row.heading = this.reading.usesHeadings ? this.side : null;
    if (statusOf(this.title) === 'pending') row.status = 'pending';
    else if (/^(reverted|declined)/i.test(this.title)) row.status = 'declined';
    if (isEcho) this.echoes.add(row);
    this.block.rows.push(row);
    this.boundary = this.block.around.length;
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
