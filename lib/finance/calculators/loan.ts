import type Decimal from 'decimal.js';
import type { Minor } from '../money';
import {
  Exact,
  fraction,
  MOST_MONTHS,
  monthlyInterest,
  type Percent,
  requireAmounts,
  requireWhole,
  sum,
  wholeMinor,
} from './exact';

/** Give the term to find the payment, or the payment to find the term. */
export type LoanInput = { principal: Minor; annualRate: Percent; extra?: Minor } & (
  | { months: number }
  | { payment: Minor }
);

export interface Instalment {
  month: number;
  payment: Minor;
  interest: Minor;
  principal: Minor;
  /** After this payment. */
  balance: Minor;
}

/** `payment` is without the extra. A loan that would outlast a hundred years counts as never ending. */
export type Loan = { payment: Minor; firstInterest: Minor } & (
  | { ends: true; months: number; totalInterest: Minor; totalPaid: Minor; schedule: Instalment[] }
  | { ends: false }
);

function levelPayment(principal: Minor, yearlyRate: Decimal, months: number): Minor {
  requireWhole('The number of months', months, 1, MOST_MONTHS);
  if (yearlyRate.isZero()) return wholeMinor(new Exact(principal).div(months));
  const rate = yearlyRate.div(12);
  return wholeMinor(rate.times(principal).div(new Exact(1).minus(rate.plus(1).pow(-months))));
}

export function amortise(input: LoanInput): Loan {
  const { principal, extra = 0 } = input;
  requireAmounts({ 'The amount borrowed': principal, 'The extra payment': extra });
  const rate = fraction('The interest rate', input.annualRate, 0, 1000);
  const term = 'months' in input ? input.months : null;
  const payment = 'months' in input ? levelPayment(principal, rate, input.months) : input.payment;
  requireAmounts({ 'The payment': payment });
  const common = { payment, firstInterest: monthlyInterest(principal, rate) };
  if (term === null && principal > 0 && payment + extra <= common.firstInterest) {
    return { ...common, ends: false };
  }

  const schedule: Instalment[] = [];
  for (let month = 1, balance = principal; balance > 0; month++) {
    if (month > MOST_MONTHS) return { ...common, ends: false };
    const interest = monthlyInterest(balance, rate);
    const owed = sum([balance, interest]);
    // The term's last payment settles what rounding has left over.
    const paid = month === term ? owed : Math.min(owed, payment + extra);
    balance = owed - paid;
    schedule.push({ month, payment: paid, interest, principal: paid - interest, balance });
  }
  const totalInterest = sum(schedule.map(({ interest }) => interest));
  const totalPaid = sum([principal, totalInterest]);
  return { ...common, ends: true, months: schedule.length, totalInterest, totalPaid, schedule };
}
