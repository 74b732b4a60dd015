import type { Currency } from '@/lib/finance/money';
import type { Line } from '@/lib/ledger/lines';
import type { LedgerFilter } from '@/lib/store/records/transaction';
import type { Names } from '../names';

/** What each part of the overview draws from. All of it is in one currency. */
export interface MonthView {
  month: string;
  currency: Currency;
  lines: Line[];
  /** The months up to this one, and their lines. */
  months: string[];
  history: Line[];
  names: Names;
  /** Shows the rows, of this month unless the filter gives dates. */
  open: (title: string, filter: LedgerFilter) => void;
}
