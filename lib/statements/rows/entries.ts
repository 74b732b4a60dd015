import type { CalendarDate } from '../../finance/dates';
import {
  type DecimalMark,
  isNegative,
  isZero,
  negate,
  parseAmount,
  type Side,
  sum,
  toDecimalText,
  type WrittenAmount,
  withSide,
} from '../amounts';
import { currencyNamed } from '../currencies';
import type { Findings } from '../draft';
import { countOf, joinText, remembered } from '../text';
import { directionOf, statusOf } from '../words/directions';
import { couldBeShop, type Summary, summaryOfLine, summaryOfRow } from '../words/summaries';
import type { Balance, Entry, Row } from './row';

const MONEY_FIELDS = ['amount', 'debit', 'credit', 'fee', 'balance'] as const;
export type Figures = Record<(typeof MONEY_FIELDS)[number], WrittenAmount | null>;

export function figuresOf(row: Row): Figures {
  const read = (cell?: string): WrittenAmount | null => (cell ? parseAmount(cell) : null);
  return {
    amount: read(row.amount),
    debit: read(row.debit),
    credit: read(row.credit),
    fee: read(row.fee),
    balance: read(row.balance),
  };
}

export interface ReadRow {
  row: Row;
  figures: Figures;
  date: CalendarDate | null;
  otherDate: CalendarDate | null;
}

export function toBalance(amount: WrittenAmount, mark: DecimalMark): Pick<Balance, 'amount' | 'isSigned'> {
  const text = toDecimalText(amount, mark);
  return { amount: amount.side ? withSide(text, amount.side) : text, isSigned: amount.side !== null };
}

const isBlank = (cell = ''): boolean => /^([-–—.*\s$€£]*|n\/?a|null|none|nan)$/i.test(cell);

/** Reads the amount of a debit and a credit column. A sign against a column's habit is a reversal. */
function twoColumnReader(rows: ReadRow[], mark: DecimalMark): (figures: Figures) => string {
  const isSigned = (field: 'debit' | 'credit'): boolean => {
    const filled = rows.flatMap(({ figures }) =>
      figures[field] && !isZero(figures[field].digits) ? figures[field] : [],
    );
    return countOf(filled, ({ sign }) => sign === '-') > filled.length / 2;
  };
  const [isDebitSigned, isCreditSigned] = [isSigned('debit'), isSigned('credit')];
  return ({ debit, credit }) => {
    const [out, into] = [
      debit ? toDecimalText(debit, mark) : '0',
      credit ? toDecimalText(credit, mark) : '0',
    ];
    const parts = [isDebitSigned ? out : negate(out), isCreditSigned ? negate(into) : into].filter(
      (part) => !isZero(part),
    );
    return parts.length > 1 ? sum(parts) : (parts[0] ?? '0');
  };
}

/** Whether a figure is the total of the rows so far, or of those on one side. */
function totalTester(): { add: (amount: string) => void; isTotal: (amount: string) => boolean } {
  let [ins, outs, count] = [0, 0, 0];
  return {
    add(amount) {
      if (isNegative(amount)) outs -= Number(amount);
      else ins += Number(amount);
      count++;
    },
    isTotal: (amount) =>
      count > 1 &&
      [ins, outs, ins - outs].some((total) => Math.abs(Math.abs(total) - Math.abs(Number(amount))) < 0.004),
  };
}

/** Sorts a block's rows into transactions, balances, wrapped text and lines to skip. */
export function readEntries(
  rows: ReadRow[],
  mark: DecimalMark,
  findings: Findings,
): { entries: Entry[]; balances: Balance[] } {
  const entries: Entry[] = [];
  const balances: Balance[] = [];
  const netOf = twoColumnReader(rows, mark);
  const [direction, status, rowSummary] = [
    remembered(directionOf),
    remembered(statusOf),
    remembered(summaryOfRow),
  ];
  const totals = totalTester();
  const lastDated = rows.findLastIndex(({ date }) => date);
  const areDatesOmitted = rows.some(
    ({ row, figures }, at) =>
      at < lastDated &&
      !row.date &&
      row.description &&
      (figures.amount ?? figures.debit ?? figures.credit) &&
      !summaryOfLine(row.description),
  );
  let day: CalendarDate | null = null;
  let open: Entry | null = null;

  for (const [at, { row, figures, date, otherDate }] of rows.entries()) {
    const written = figures.amount ?? figures.debit ?? figures.credit;
    const amount = figures.amount ? toDecimalText(figures.amount, mark) : written && netOf(figures);
    const text = row.description || row.payee || row.type || '';
    const isPending = status(row.status ?? '') === 'pending' || (!date && status(row.date) === 'pending');
    const ownDate = date ?? (isPending || isBlank(row.date) ? otherDate : null);
    const previous: Entry | null = open;
    open = null;

    let summary: Summary | null = ownDate
      ? rowSummary(text || (row.cells.find((cell) => /^\p{L}{4}/u.test(cell)) ?? ''))
      : summaryOfLine(joinText([row.date, text]) || row.cells.join(' '));
    if (summary && amount && (ownDate || areDatesOmitted) && !totals.isTotal(amount)) {
      const isShop = ownDate
        ? couldBeShop(text) && (summary === 'total' || at < lastDated || balances.length === 0)
        : summary === 'total' && !rowSummary(text) && figures.balance;
      if (isShop) summary = null;
    }
    if (!summary && !amount && figures.balance && !text) summary = 'balance';
    if (summary && (written || figures.balance)) {
      const figure = figures.balance ?? written;
      if (summary !== 'total' && figure) {
        const side = figures.balance
          ? null
          : figures.amount
            ? direction(row.direction ?? '')
            : figures.debit
              ? 'out'
              : 'in';
        balances.push({
          kind: summary,
          ...toBalance({ ...figure, side: figure.side ?? side }, mark),
          date: ownDate,
          row,
        });
      }
      day = ownDate ?? day;
      findings.skip(row.place, row.cells, summary === 'total' ? 'It is a total.' : 'It states a balance.');
      continue;
    }

    const unread = (['amount', 'debit', 'credit'] as const).some(
      (field) => !figures[field] && !isBlank(row[field]),
    );
    if (!amount || (unread && isZero(amount))) {
      const isWrapped = previous && !unread && isBlank(row.date) && !ownDate && text;
      if (isWrapped) {
        previous.description = `${previous.description} ${joinText([row.payee, row.description])}`.trim();
        open = previous;
      } else if (unread && (ownDate || /\d/.test(row.date))) findings.lose(row.place, row.cells, 'amount');
      else {
        findings.skip(row.place, row.cells, ownDate ? 'It has no amount.' : 'It is not a transaction.');
        if (
          ownDate &&
          text &&
          !summary &&
          !figures.balance &&
          row.cells.length < (entries[0]?.row.cells.length ?? 0) - 1
        ) {
          findings.warn('A row ends before its amount, so the file may be cut off. See the skipped lines.');
        }
      }
      day = ownDate ?? day;
      continue;
    }
    if (status(row.status ?? '') === 'void' || row.direction?.toLowerCase() === 'memo') {
      findings.skip(row.place, row.cells, 'Its status says that no money moved.');
      continue;
    }
    if (
      !ownDate &&
      !isPending &&
      at > lastDated &&
      !areDatesOmitted &&
      (totals.isTotal(amount) || (figures.debit && figures.credit && !text))
    ) {
      findings.skip(row.place, row.cells, 'It is a total.');
      continue;
    }
    const inherited = isPending
      ? (day ?? rows.find((next) => next.date)?.date)
      : isBlank(row.date) && text
        ? day
        : null;
    const entryDate: CalendarDate | null | undefined = ownDate ?? inherited;
    if (!entryDate) {
      findings.lose(row.place, row.cells, 'date');
      continue;
    }
    if (!ownDate && !isPending && !areDatesOmitted)
      findings.warn('A row without a date was given the date of the row above it.');
    const side: Side | null = figures.amount
      ? (figures.amount.side ?? direction(row.direction ?? ''))
      : isNegative(amount)
        ? 'out'
        : 'in';
    const balance = figures.balance && toBalance(figures.balance, mark);
    day = entryDate;
    open = {
      row,
      date: entryDate,
      otherDate,
      description: row.description,
      amount,
      side,
      isPending,
      hasPlus: written?.sign === '+',
      fee: figures.fee && !isZero(figures.fee.digits) ? toDecimalText(figures.fee, mark) : null,
      balance: balance?.amount ?? null,
      isBalanceSigned: balance?.isSigned ?? false,
      currency:
        (row.currency ? currencyNamed(row.currency.toUpperCase()) : null) ?? written?.currency ?? null,
    };
    entries.push(open);
    totals.add(amount);
  }
  return { entries, balances };
}
