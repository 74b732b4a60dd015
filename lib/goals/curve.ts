/** The shape of steady saving. With a rate, the gain of each month grows by it: for savings, and for a debt's principal. */
import type { Percent } from '../finance/calculators/exact';
import { type CalendarDate, daysBetween } from '../finance/dates';
import type { Minor } from '../finance/money';

export interface Point {
  date: CalendarDate;
  amount: Minor;
}

/** Equal monthly payments that lead from one point to the other. */
export interface Plan {
  from: Point;
  to: Point;
  annualRate: Percent | null;
}

export const MONTH_DAYS = 365.25 / 12;

const dailyGrowth = (annualRate: Percent | null): number =>
  Math.log1p(Number(annualRate) / 1200) / MONTH_DAYS;

/** What `days` bring, as a multiple of what the first of them brings. */
export function gainOver(days: number, annualRate: Percent | null): number {
  const growth = dailyGrowth(annualRate);
  return growth === 0 ? days : Math.expm1(growth * days) / growth;
}

/** The inverse of `gainOver`. */
export function daysToGain(gain: number, annualRate: Percent | null): number {
  const growth = dailyGrowth(annualRate);
  return growth === 0 ? gain : Math.log1p(growth * gain) / growth;
}

export function plannedOn({ from, to, annualRate }: Plan, date: CalendarDate, daysBefore = 0): Minor {
  const whole = daysBetween(from.date, to.date);
  const days = Math.min(whole, Math.max(0, daysBetween(from.date, date) - daysBefore));
  return Math.round(
    from.amount + ((to.amount - from.amount) * gainOver(days, annualRate)) / gainOver(whole, annualRate),
  );
}
