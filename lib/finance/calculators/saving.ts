import type { Minor } from '../money';
import {
  type Compounding,
  Exact,
  MOST_MONTHS,
  monthlyGrowth,
  type Percent,
  requireAmounts,
  requireWhole,
  wholeMinor,
} from './exact';

/** Savings are paid in at the end of each month, as in `projectGrowth`. */
export interface SavingTarget {
  target: Minor;
  start: Minor;
  annualRate: Percent;
  compounding?: Compounding;
}

/** The least monthly amount that reaches the target in time. Zero when the start alone does. */
export function savingNeeded(input: SavingTarget & { months: number }): Minor {
  const { target, start, months, annualRate, compounding = 'monthly' } = input;
  requireAmounts({ 'The target': target, 'The starting amount': start });
  requireWhole('The number of months', months, 1, MOST_MONTHS);
  const growth = monthlyGrowth(annualRate, compounding);
  const grown = growth.pow(months);
  const perUnitSaved = growth.eq(1) ? new Exact(months) : grown.minus(1).div(growth.minus(1));
  const monthly = new Exact(target).minus(grown.times(start)).div(perUnitSaved);
  // Rounding up must not turn the sixtieth digit's error into a whole unit.
  return wholeMinor(Exact.max(0, monthly.toDecimalPlaces(30).ceil()));
}

/** The month in which the target is reached: 0 if it is already, null if not within a hundred years. */
export function monthsToSave(input: SavingTarget & { monthly: Minor }): number | null {
  const { target, start, monthly, annualRate, compounding = 'monthly' } = input;
  requireAmounts({ 'The target': target, 'The starting amount': start, 'The monthly amount': monthly });
  const growth = monthlyGrowth(annualRate, compounding);
  let balance = new Exact(start);
  for (let month = 0; month <= MOST_MONTHS; month++) {
    if (balance.round().gte(target)) return month;
    balance = balance.times(growth).plus(monthly);
  }
  return null;
}
