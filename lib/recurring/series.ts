import { addDays, type CalendarDate, daysBetween } from '../finance/dates';
import { median } from '../finance/median';
import type { Currency, Minor } from '../finance/money';
import { UNCATEGORISED } from '../ledger/categories';
import { gapsIn, type Period } from '../ledger/coverage';
import type { Line } from '../ledger/lines';
import type { Account } from '../store/records/account';
import type { RecurringRecord, Schedule } from '../store/records/recurring';
import { isSteady, type Run } from './detect';
import { CADENCES, dueDates, dueOn, nearestTurn, periodDays } from './schedule';

export type SeriesKind = 'subscription' | 'bill' | 'income' | 'transfer';

/** A subscription, a bill, pay or a standing transfer. Money out is negative. */
export interface Series {
  /** Stays the same through new payments, a change of price and being confirmed. */
  id: string;
  account: Account;
  payee: string;
  kind: SeriesKind;
  categoryId: string;
  currency: Currency;
  /** What the next payment is expected to be. */
  amount: Minor;
  /** The amount changes each time, so `amount` is a typical one. */
  varies: boolean;
  yearly: Minor;
  schedule: Schedule;
  state: 'detected' | RecurringRecord['state'];
  /**
   * `missed`: the ledger covers the days around `dueDate`, and the payment is not there.
   * `unseen`: `dueDate` has passed, but the ledger does not cover it, so nothing is known.
   */
  status: 'active' | 'missed' | 'unseen' | 'ended';
  /** The first due date with no payment. It may be in the past. */
  dueDate: CalendarDate;
  /** The first due date from today on that has no payment. */
  nextDate: CalendarDate;
  /** Within the last year, on a steady charge. Both amounts are positive. */
  priceRise: { from: Minor; to: Minor; date: CalendarDate } | null;
  /** Those of `payments` that the bank has not booked yet. */
  pending: Line[];
  /** Oldest first. */
  payments: Array<{ id: string; date: CalendarDate; amount: Minor }>;
}

export interface Found extends Run {
  id: string;
  account: Account;
  record?: RecurringRecord;
}

/** How long a payment may be late before it is missed. */
export function graceDays({ cadence }: Schedule): number {
  return CADENCES[cadence].slack + 2;
}

function kindOf(last: Line | undefined, amount: Minor, varies: boolean): SeriesKind {
  if (last?.flow === 'transfer') return 'transfer';
  if (amount > 0) return 'income';
  const isService = ['entertainment', 'shopping', 'health'].includes(last?.categoryId ?? '') && !varies;
  return last?.categoryId === 'subscriptions' || isService ? 'subscription' : 'bill';
}

function priceRiseIn(lines: Line[], today: CalendarDate): Series['priceRise'] {
  const now = lines.at(-1)?.amount ?? 0;
  const at = lines.findLastIndex(({ amount }) => amount !== now);
  const [earlier, before, after] = [lines[at - 1], lines[at], lines[at + 1]];
  // The old price must have been paid twice: a return from one cheap month is no rise.
  if (!before || !after || earlier?.amount !== before.amount || now >= before.amount) return null;
  return daysBetween(after.date, today) <= 366 ? { from: -before.amount, to: -now, date: after.date } : null;
}

function expectedAmount({ record, schedule }: Found, booked: Line[], varies: boolean): Minor {
  const last = booked.at(-1);
  if (record && (!last || (record.byHand && last.date < addDays(schedule.anchor, -graceDays(schedule)))))
    return record.amount;
  const latest = booked.slice(-3).map(({ amount }) => amount);
  // One larger payday, or one part-month, is not the new normal. A dearer charge is.
  const isOdd = (last?.amount ?? 0) > 0 && latest.length === 3;
  return varies || isOdd ? median(latest) : (last?.amount ?? 0);
}

function statusOf(
  found: Found,
  dueDate: CalendarDate,
  known: Period[],
  today: CalendarDate,
): Series['status'] {
  const { schedule, lines, record } = found;
  if (dueDate >= today) return 'active';
  const grace = graceDays(schedule);
  const isCovered = (date: CalendarDate): boolean =>
    gapsIn(known, { from: addDays(date, -CADENCES[schedule.cadence].slack), to: addDays(date, grace) })
      .length === 0;
  // One that was typed in and never found may be in the ledger under another name.
  const missed =
    lines.length > 0 ? dueDates(schedule, dueDate, addDays(today, -grace)).filter(isCovered) : [];
  const [first] = missed;
  if (!first) return daysBetween(dueDate, today) > grace ? 'unseen' : 'active';
  const patience =
    record?.state === 'confirmed' ? 100 : Math.min(60, Math.max(21, periodDays(schedule.cadence) + grace));
  const isLongGone = daysBetween(first, known.at(-1)?.to ?? first) >= patience;
  return isLongGone ? 'ended' : first === dueDate ? 'missed' : 'unseen';
}

/** `known` is the days for which the account's transactions are all in the ledger. */
export function describeSeries(found: Found, known: Period[], today: CalendarDate): Series {
  const { id, account, record, schedule, lines } = found;
  const booked = lines.filter(({ flow }) => flow !== 'pending');
  const last = booked.at(-1);
  const varies = !isSteady(booked.slice(-6).map(({ amount }) => amount));
  const amount = expectedAmount(found, booked, varies);
  const kind = kindOf(last, amount, varies);
  const paidTurn = nearestTurn(schedule, lines.at(-1)?.date ?? schedule.anchor).turn;
  const firstTurn = record?.byHand || !last ? nearestTurn(schedule, schedule.anchor).turn : -Infinity;
  const dueDate = dueOn(schedule, Math.max(lines.length > 0 ? paidTurn + 1 : paidTurn, firstTurn));
  return {
    id,
    account,
    payee: record?.byHand || !last ? (record?.payee ?? '') : last.row.payee,
    kind,
    categoryId: last?.categoryId ?? UNCATEGORISED,
    currency: account.currency,
    amount,
    varies,
    yearly: amount * CADENCES[schedule.cadence].perYear,
    schedule,
    state: record?.state ?? 'detected',
    status: statusOf(found, dueDate, known, today),
    dueDate,
    nextDate: dueDate >= today ? dueDate : (dueDates(schedule, today, addDays(today, 400))[0] ?? today),
    priceRise: !varies && (kind === 'subscription' || kind === 'bill') ? priceRiseIn(booked, today) : null,
    pending: lines.filter(({ flow }) => flow === 'pending'),
    payments: lines.map(({ row, date, amount }) => ({ id: row.id, date, amount })),
  };
}

/** It is still expected, and so counts in totals and forecasts. */
export function isLive({ state, status }: Series): boolean {
  return state !== 'dismissed' && status !== 'ended';
}
