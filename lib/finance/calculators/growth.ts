import type { Minor } from '../money';
import {
  type Compounding,
  Exact,
  fraction,
  MOST_MONTHS,
  monthlyGrowth,
  type Percent,
  requireAmounts,
  requireWhole,
  wholeMinor,
} from './exact';

export interface GrowthInput {
  start: Minor;
  /** Paid in at the end of each month. */
  monthly: Minor;
  annualRate: Percent;
  months: number;
  compounding?: Compounding;
  inflation?: Percent;
}

export interface GrowthPoint {
  month: number;
  balance: Minor;
  /** The start and every contribution so far. */
  paidIn: Minor;
}

export interface Growth {
  balance: Minor;
  paidIn: Minor;
  earned: Minor;
  /** The balance in today's money. */
  realBalance: Minor;
  /** Entry n is the end of month n, from 0. */
  points: GrowthPoint[];
}

export function projectGrowth(input: GrowthInput): Growth {
  const { start, monthly, months, annualRate, compounding = 'monthly', inflation = '0' } = input;
  requireAmounts({ 'The starting amount': start, 'The monthly amount': monthly });
  requireWhole('The number of months', months, 0, MOST_MONTHS);
  const growth = monthlyGrowth(annualRate, compounding);
  const prices = fraction('Inflation', inflation, -20, 100).plus(1).pow(new Exact(months).div(12));
  const paidBy = (month: number): Minor => wholeMinor(new Exact(monthly).times(month).plus(start));

  let exact = new Exact(start);
  const points = [{ month: 0, balance: start, paidIn: start }];
  for (let month = 1; month <= months; month++) {
    exact = exact.times(growth).plus(monthly);
    points.push({ month, balance: wholeMinor(exact), paidIn: paidBy(month) });
  }
  const balance = wholeMinor(exact);
  const paidIn = paidBy(months);
  return { balance, paidIn, earned: balance - paidIn, realBalance: wholeMinor(exact.div(prices)), points };
}
