import { addDays, type CalendarDate, daysBetween, localDate, monthOf, shiftMonth } from '../finance/dates';
import type { Currency } from '../finance/money';
import { type Period, readCoverage } from '../ledger/coverage';
import { type Line, readLines } from '../ledger/lines';
import { type DatedRate, type MixedTotal, openConverter } from '../rates/converter';
import type { Database } from '../store/database';
import type { Account } from '../store/records/account';
import { findSeries } from './match';
import { describeSeries, graceDays, isLive, type Series, type SeriesKind } from './series';

/** Two years and a little: enough to see a yearly bill twice. */
const MONTHS_READ = 26;

export interface Recurring {
  today: CalendarDate;
  currency: Currency;
  /** By next date, dismissed and ended ones included: filter with `isLive`. */
  series: Series[];
  /** Of the live series, as positive amounts. `cost` is subscriptions and bills together. */
  yearly: Record<Exclude<SeriesKind, 'transfer'> | 'cost', MixedTotal>;
  rates: DatedRate[];
  /** For each open account, the days for which its transactions are known. */
  known: Map<string, Period[]>;
  /** The lines that were read and are in no series, or in a dismissed one. */
  others: Line[];
}

/** Statements say which days they cover. An account kept by hand is known from its first row to its last. */
function knownDays(periods: Period[], lines: Line[] = []): Period[] {
  const [first, last] = [lines[0], lines.at(-1)];
  return periods.length > 0 || !first || !last ? periods : [{ from: first.date, to: last.date }];
}

/** A split row is one payment, under its first category. */
function wholeRows(lines: Line[]): Line[] {
  return lines.flatMap((line, at) => {
    if (!line.row.splits) return [line];
    return lines[at - 1]?.row === line.row ? [] : [{ ...line, amount: line.row.amount }];
  });
}

/** The payee was paid on time from another account, as when a card is replaced. */
function hasMoved(series: Series, lines: Line[]): boolean {
  return lines.some(
    ({ row, date, amount, currency }) =>
      amount === series.amount &&
      currency === series.currency &&
      row.payee === series.payee &&
      row.accountId !== series.account.id &&
      Math.abs(daysBetween(series.dueDate, date)) <= graceDays(series.schedule) &&
      // Two people may each have paid all along.
      !lines.some(
        (other) =>
          other.row.accountId === row.accountId &&
          other.row.payee === row.payee &&
          other.date < addDays(date, -20),
      ),
  );
}

export async function readRecurring(db: Database, today: CalendarDate = localDate()): Promise<Recurring> {
  const coverage = (await readCoverage(db)).filter(({ account }) => !account.closed);
  const accounts = new Map<string, Account>(coverage.map(({ account }) => [account.id, account]));
  const newest = (
    await db.blocks
      .where(':id')
      .below(`${monthOf(today)}/\uffff`)
      .primaryKeys()
  ).at(-1);
  const from = `${shiftMonth(monthOf(newest ?? today), -MONTHS_READ)}-01`;
  const lines = await readLines(db, { from, to: today, accountIds: [...accounts.keys()] });
  const byAccount = Map.groupBy(lines, ({ row }) => row.accountId);
  const known = new Map(
    coverage.map(({ account: { id }, periods }) => [id, knownDays(periods, byAccount.get(id))]),
  );
  const payments = wholeRows(lines).filter(
    ({ flow, amount }) => flow !== 'trade' && amount !== 0 && !(flow === 'spending' && amount > 0),
  );
  const series = findSeries(payments, await db.recurring.toArray(), accounts)
    .map((found) => describeSeries(found, known.get(found.account.id) ?? [], today))
    .map(
      (one): Series => (one.dueDate < today && hasMoved(one, payments) ? { ...one, status: 'ended' } : one),
    )
    .sort((a, b) => a.nextDate.localeCompare(b.nextDate) || a.payee.localeCompare(b.payee));
  const live = series.filter(isLive);
  const converter = await openConverter(db);
  const total = (...kinds: SeriesKind[]): MixedTotal =>
    converter.total(
      live
        .filter(({ kind }) => kinds.includes(kind))
        .map(({ yearly, currency }) => ({ amount: Math.abs(yearly), currency })),
      today,
    );
  // What was dismissed was still spent, but a series that ended is not everyday spending.
  const taken = new Set(
    series.filter(({ state }) => state !== 'dismissed').flatMap((one) => one.payments.map(({ id }) => id)),
  );
  return {
    today,
    currency: converter.currency,
    series,
    yearly: {
      subscription: total('subscription'),
      bill: total('bill'),
      income: total('income'),
      cost: total('subscription', 'bill'),
    },
    rates: converter.ratesFor(
      live.map(({ currency }) => currency),
      today,
    ),
    known,
    others: lines.filter(({ row }) => !taken.has(row.id)),
  };
}
