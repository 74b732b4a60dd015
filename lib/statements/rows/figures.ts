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
import { countOf, remembered } from '../text';
import { directionOf } from '../words/directions';
import type { Balance, Row } from './row';

export type Figures = Record<'amount' | 'debit' | 'credit' | 'fee' | 'balance', WrittenAmount | null>;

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

export function amountsIn(all: Figures[]): WrittenAmount[] {
  const amounts: WrittenAmount[] = [];
  for (const { amount, debit, credit, fee, balance } of all)
    for (const figure of [amount, debit, credit, fee, balance]) if (figure) amounts.push(figure);
  return amounts;
}

export function toBalance(amount: WrittenAmount, mark: DecimalMark): Pick<Balance, 'amount' | 'isSigned'> {
  const text = toDecimalText(amount, mark);
  return { amount: amount.side ? withSide(text, amount.side) : text, isSigned: amount.side !== null };
}

/** What a row's amount cells say, and the side that the row itself states. */
export interface Movement {
  amount: string;
  side: Side | null;
  written: WrittenAmount;
}

/** In a debit or a credit column, a sign against the column's habit is a reversal. */
export function movementReader(
  all: Figures[],
  mark: DecimalMark,
): (row: Row, figures: Figures) => Movement | null {
  const isSigned = (field: 'debit' | 'credit'): boolean => {
    const moving = all.filter((figures) => figures[field] && !isZero(figures[field].digits));
    return countOf(moving, (figures) => figures[field]?.sign === '-') > moving.length / 2;
  };
  const [isDebitSigned, isCreditSigned] = [isSigned('debit'), isSigned('credit')];
  const direction = remembered(directionOf);
  return (row, { amount, debit, credit, fee }) => {
    if (amount)
      return {
        amount: toDecimalText(amount, mark),
        side: amount.side ?? direction(row.direction ?? ''),
        written: amount,
      };
    // A row may hold nothing but its fee.
    const written = debit ?? credit ?? (row.amount === undefined ? fee : null);
    if (!written) return null;
    const out = debit ? toDecimalText(debit, mark) : '0';
    const into = credit ? toDecimalText(credit, mark) : '0';
    const parts = [isDebitSigned ? out : negate(out), isCreditSigned ? negate(into) : into].filter(
      (part) => !isZero(part),
    );
    const net = parts.length > 1 ? sum(parts) : (parts[0] ?? '0');
    return { amount: net, side: isNegative(net) ? 'out' : 'in', written };
  };
}
