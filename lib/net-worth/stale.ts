import { type CalendarDate, daysBetween } from '../finance/dates';
import type { AccountKind } from '../store/records/account';

/** A little more than the usual time between two statements, or two valuations. */
const FRESH_DAYS: Record<AccountKind, number> = {
  checking: 45,
  savings: 45,
  cash: 45,
  card: 45,
  loan: 45,
  investment: 100,
  asset: 366,
};

export function isStale(kind: AccountKind, asOf: CalendarDate, today: CalendarDate): boolean {
  return daysBetween(asOf, today) > FRESH_DAYS[kind];
}
