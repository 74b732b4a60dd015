import Decimal from 'decimal.js';
import { decimalSchema, type Minor } from '../money';

/** A percentage as a plain decimal: `6.5` is 6.5%. */
export type Percent = string;

export const Exact = Decimal.clone({ precision: 60, rounding: Decimal.ROUND_HALF_UP });

/** No calculator looks further ahead than a hundred years. */
export const MOST_MONTHS = 1200;

/** Halves round away from zero. */
export function wholeMinor(value: Decimal): Minor {
  const minor = value.round().toNumber();
  if (!Number.isSafeInteger(minor)) throw new RangeError('The result is too large to show exactly.');
  return minor === 0 ? 0 : minor;
}

export function sum(amounts: Minor[]): Minor {
  return wholeMinor(amounts.reduce((total, amount) => total.plus(amount), new Exact(0)));
}

/** The keys begin the error's sentence: `{ 'The balance': balance }`. */
export function requireAmounts(amounts: Record<string, Minor>): void {
  for (const [name, amount] of Object.entries(amounts)) {
    if (!Number.isSafeInteger(amount)) throw new RangeError(`${name} is not a whole number of minor units.`);
    if (amount < 0) throw new RangeError(`${name} cannot be below zero.`);
  }
}

export function requireWhole(name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new RangeError(`${name} must be a whole number from ${least} to ${most}.`);
}

/** `6.5` as 0.065. */
export function fraction(name: string, percent: Percent, least: number, most: number): Decimal {
  const value = decimalSchema.safeParse(percent).success ? new Exact(percent) : null;
  if (!value || value.lt(least) || value.gt(most)) {
    throw new RangeError(`${name} must be a percentage from ${least} to ${most}.`);
  }
  return value.div(100);
}

/** `monthly` earns a twelfth of the rate each month. `yearly` earns the rate over a year, as an APY does. */
export type Compounding = 'monthly' | 'yearly';

/** What a balance is multiplied by in a month. */
export function monthlyGrowth(annualRate: Percent, compounding: Compounding): Decimal {
  const rate = fraction('The yearly return', annualRate, -50, 100);
  return compounding === 'monthly' ? rate.div(12).plus(1) : rate.plus(1).pow(new Exact(1).div(12));
}

/** A lender charges whole minor units each month. Dividing last keeps an exact half exact. */
export function monthlyInterest(balance: Minor, yearlyRate: Decimal): Minor {
  return wholeMinor(yearlyRate.times(balance).div(12));
}
