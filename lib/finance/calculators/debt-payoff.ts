import type Decimal from 'decimal.js';
import type { Minor } from '../money';
import { fraction, MOST_MONTHS, monthlyInterest, type Percent, requireAmounts, sum } from './exact';

export interface Debt {
  name: string;
  balance: Minor;
  annualRate: Percent;
  /** Due each month. */
  payment: Minor;
}

/**
 * `avalanche` sends spare money to the highest rate and `snowball` to the smallest starting balance.
 * `minimums` is the baseline: no extra, and a freed payment goes nowhere.
 */
export type Strategy = 'avalanche' | 'snowball' | 'minimums';

export interface PaidDebt {
  name: string;
  /** The month of its last payment. */
  months: number;
  interest: Minor;
}

/** A plan that would outlast a hundred years counts as never ending. */
export type Payoff =
  | {
      ends: true;
      months: number;
      totalInterest: Minor;
      totalPaid: Minor;
      /** In the order given. */
      debts: PaidDebt[];
      /** Entry n is the total owed after month n, from 0. */
      balances: Minor[];
    }
  | {
      ends: false;
      /** The debts whose own payment does not exceed their interest. */
      growing: string[];
    };

type Owed = Debt & PaidDebt & { rate: Decimal };

function inPayingOrder(debts: Owed[], strategy: Strategy): Owed[] {
  const dearest = (a: Owed, b: Owed): number => b.rate.comparedTo(a.rate);
  const smallest = (a: Owed, b: Owed): number => a.balance - b.balance;
  const [first, second] = strategy === 'snowball' ? [smallest, dearest] : [dearest, smallest];
  return debts.toSorted((a, b) => first(a, b) || second(a, b));
}

function pay(debt: Owed, most: Minor): Minor {
  const paid = Math.min(debt.balance, most);
  debt.balance -= paid;
  return paid;
}

/** Each month: interest, then every debt's own payment, then what is left of the budget, in order. */
export function payOffDebts(debts: Debt[], strategy: Strategy, extra: Minor = 0): Payoff {
  requireAmounts({ 'The extra payment': extra });
  const owed = debts.map((debt): Owed => {
    const { name, balance, payment, annualRate } = debt;
    requireAmounts({ [`The balance of ${name}`]: balance, [`The payment on ${name}`]: payment });
    return { ...debt, rate: fraction(`The rate on ${name}`, annualRate, 0, 1000), months: 0, interest: 0 };
  });
  const rolls = strategy !== 'minimums';
  let open = inPayingOrder(owed, strategy).filter(({ balance }) => balance > 0);
  const budget = sum([extra, ...open.map(({ payment }) => payment)]);
  const growing = open
    .filter(({ balance, rate, payment }) => payment <= monthlyInterest(balance, rate))
    .map(({ name }) => name);
  const borrowed = sum(open.map(({ balance }) => balance));
  const balances = [borrowed];

  for (let month = 1; open.length > 0; month++) {
    if (month > MOST_MONTHS) return { ends: false, growing };
    let spare = budget;
    for (const debt of open) {
      const interest = monthlyInterest(debt.balance, debt.rate);
      if (interest >= (rolls ? budget : debt.payment)) return { ends: false, growing };
      debt.balance += interest;
      debt.interest += interest;
      debt.months = month;
      spare -= pay(debt, debt.payment);
    }
    if (rolls) for (const debt of open) spare -= pay(debt, spare);
    open = open.filter(({ balance }) => balance > 0);
    balances.push(sum(open.map(({ balance }) => balance)));
  }
  const totalInterest = sum(owed.map(({ interest }) => interest));
  return {
    ends: true,
    months: balances.length - 1,
    totalInterest,
    totalPaid: sum([borrowed, totalInterest]),
    debts: owed.map(({ name, months, interest }) => ({ name, months, interest })),
    balances,
  };
}
