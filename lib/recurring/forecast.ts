import { addDays, type CalendarDate, daysBetween, earlierOf, laterOf } from '../finance/dates';
import type { Minor } from '../finance/money';
import { listAccounts } from '../ledger/accounts';
import { balanceAt, type Standing } from '../ledger/balances';
import { CARD_PAYMENT } from '../ledger/categories';
import { gapsIn, type Period } from '../ledger/coverage';
import { type Line, readLines } from '../ledger/lines';
import type { Database } from '../store/database';
import type { Account } from '../store/records/account';
import { withoutOneOffs } from './detect';
import type { Recurring } from './recurring';
import { dueDates } from './schedule';
import { graceDays, isLive, type Series } from './series';

export const FORECAST_DAYS = 90;
const KINDS: Array<Account['kind']> = ['checking', 'savings', 'cash', 'card'];
/** A balance older than this is too far back to carry forward. */
const OLDEST_BALANCE_DAYS = 120;
/** Fewer known days than this say too little about everyday spending. */
const LEAST_DAYS = 21;

export interface ForecastEvent {
  date: CalendarDate;
  payee: string;
  amount: Minor;
}

export interface ForecastDay {
  date: CalendarDate;
  /** After recurring payments and rows that are entered but not yet booked. */
  scheduled: Minor;
  /** After everyday spending too. This is the one to warn by. */
  likely: Minor;
}

export interface Forecast {
  account: Account;
  /** Between its day and today, the expected payments are taken to have been made. */
  start: Standing;
  /** Oldest first, from the day after `start.asOf`. */
  events: ForecastEvent[];
  /** What the account loses in 30 days outside any series. Null when too few days are known. */
  everyday: Minor | null;
  /** Today and each of the days after it. */
  days: ForecastDay[];
  lowest: ForecastDay;
  end: ForecastDay;
}

export interface Forecasts {
  forecasts: Forecast[];
  without: Array<{ account: Account; reason: 'no balance' | 'balance too old' }>;
}

function everydayRate(lines: Line[], known: Period[], today: CalendarDate): number | null {
  const last = known.at(-1)?.to;
  if (!last) return null;
  const to = earlierOf(last, today);
  const window = { from: addDays(to, 1 - FORECAST_DAYS), to };
  const days = gapsIn(known, window).reduce(
    (left, gap) => left - daysBetween(gap.from, gap.to) - 1,
    FORECAST_DAYS,
  );
  if (days < LEAST_DAYS) return null;
  const recent = lines.filter(({ date }) => date >= window.from && date <= to);
  // Paying a card is how its purchases reach the bank account. Other transfers and odd income are not counted on.
  const counted = [
    ...withoutOneOffs(recent.filter(({ flow }) => flow === 'spending')),
    ...recent.filter(({ flow, row }) => flow === 'transfer' && row.categoryId === CARD_PAYMENT),
  ];
  return counted.reduce((sum, { amount }) => sum + amount, 0) / days;
}

function expected(series: Series, start: Standing, knownTo: CalendarDate, to: CalendarDate): ForecastEvent[] {
  const { payee, amount, schedule } = series;
  return dueDates(schedule, series.dueDate, to).flatMap((date) => {
    if (date > start.asOf) return [{ date, payee, amount }];
    // It is a little late, and the rows behind the balance show that it has not been paid.
    const isLate =
      series.payments.length > 0 && knownTo >= start.asOf && daysBetween(date, knownTo) < graceDays(schedule);
    return isLate ? [{ date: addDays(start.asOf, 1), payee, amount }] : [];
  });
}

async function forecastOf(
  db: Database,
  account: Account,
  start: Standing,
  recurring: Recurring,
): Promise<Forecast> {
  const { today } = recurring;
  const to = addDays(today, FORECAST_DAYS);
  const known = recurring.known.get(account.id) ?? [];
  const first = addDays(start.asOf, 1);
  const entered = (await readLines(db, { from: addDays(start.asOf, -14), to, accountIds: [account.id] }))
    .filter(({ flow, date }) => flow === 'pending' || date > today)
    .map(({ date, row, amount }) => ({ date: laterOf(date, first), payee: row.payee, amount }));
  const scheduled = recurring.series
    .filter((series) => series.account.id === account.id && isLive(series))
    .flatMap((series) => {
      const isEntered = (event: ForecastEvent): boolean =>
        entered.some(
          ({ payee, date }) =>
            date > today &&
            payee === event.payee &&
            Math.abs(daysBetween(date, event.date)) <= graceDays(series.schedule),
        );
      return expected(series, start, known.at(-1)?.to ?? '', to).filter((event) => !isEntered(event));
    });
  const events = [...entered, ...scheduled].sort(
    (a, b) => a.date.localeCompare(b.date) || a.amount - b.amount,
  );
  const rate = everydayRate(
    recurring.others.filter(({ row }) => row.accountId === account.id),
    known,
    today,
  );
  const on = (date: CalendarDate): ForecastDay => {
    const amount = events.reduce((sum, event) => sum + (event.date <= date ? event.amount : 0), start.amount);
    return {
      date,
      scheduled: amount,
      likely: amount + Math.round((rate ?? 0) * daysBetween(start.asOf, date)),
    };
  };
  const days = Array.from({ length: FORECAST_DAYS + 1 }, (_, day) => on(addDays(today, day)));
  const lowest = days.reduce((low, day) => (day.likely < low.likely ? day : low));
  return {
    account,
    start,
    events,
    everyday: rate === null ? null : 0 - Math.round(rate * 30),
    days,
    lowest,
    end: on(to),
  };
}

/** The next 90 days of each open everyday account, in its own currency. */
export async function readForecasts(db: Database, recurring: Recurring): Promise<Forecasts> {
  const result: Forecasts = { forecasts: [], without: [] };
  for (const account of await listAccounts(db)) {
    if (account.closed || !KINDS.includes(account.kind)) continue;
    const start = await balanceAt(db, account, recurring.today);
    if (start && daysBetween(start.asOf, recurring.today) <= OLDEST_BALANCE_DAYS)
      result.forecasts.push(await forecastOf(db, account, start, recurring));
    else result.without.push({ account, reason: start ? 'balance too old' : 'no balance' });
  }
  return result;
}
