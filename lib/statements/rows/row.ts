import type { CalendarDate } from '../../finance/dates';
import type { Currency } from '../../finance/money';
import type { Side } from '../amounts';

/** A line of a table or of a PDF with its cells sorted by meaning, all still as printed. */
export interface Row {
  place: string;
  cells: string[];
  date: string;
  description: string;
  otherDate?: string;
  payee?: string;
  payer?: string;
  type?: string;
  amount?: string;
  debit?: string;
  credit?: string;
  direction?: string;
  fee?: string;
  balance?: string;
  currency?: string;
  category?: string;
  bankId?: string;
  status?: string;
  account?: string;
  accountName?: string;
  /** The side that the heading of its section names. */
  heading?: Side | null;
  /** It has no date of its own, and belongs to the statement's last day. */
  isOnClosingDay?: boolean;
}

/** The rows that share one set of stated balances, and the other lines near them. */
export interface Block {
  rows: Row[];
  around: string[][];
  name?: string;
}

/** What the layout says about all rows. */
export interface Layout {
  headings: string;
  currency: Currency | null;
  kind: 'bank' | 'card' | 'investment';
  /** Two columns hold money in and out, but nothing names them. */
  areSidesGuessed?: boolean;
  /** A broker's amounts are before its fees. */
  isGross?: boolean;
  /** Balances that the caller knows, already from the holder's side. */
  opening?: string;
  closing?: string;
}

/** A row that is a transaction. */
export interface Entry {
  row: Row;
  date: CalendarDate;
  otherDate: CalendarDate | null;
  description: string;
  /** As printed, until the signs are decided. */
  amount: string;
  /** The side that the row itself states. */
  side: Side | null;
  hasPlus: boolean;
  fee: string | null;
  balance: string | null;
  /** CR or DR beside the balance has already given it its sign. */
  isBalanceSigned: boolean;
  currency: Currency | null;
  isPending: boolean;
}

/** A balance that the file states, by the sign it is printed with. */
export interface Balance {
  kind: 'opening' | 'closing' | 'balance';
  amount: string;
  isSigned: boolean;
  date: CalendarDate | null;
  /** Set when the line has an account or a currency of its own. */
  row?: Row;
}
