import { expect, test } from 'vitest';
import { payOffDebts } from '@/lib/finance/calculators/debt-payoff';
import { amortise } from '@/lib/finance/calculators/loan';

// Known values are from a month-by-month ledger in Python's exact fractions, with interest rounded half up.

test('200,000 at 6% over 30 years is 1,199.10 a month', () => {
  const loan = amortise({ principal: 20_000_000, annualRate: '6', months: 360 });
  expect(loan).toMatchObject({
    payment: 119_910,
    months: 360,
    totalInterest: 23_167_704,
    totalPaid: 43_167_704,
  });
  expect(loan.ends && [loan.schedule[0], loan.schedule[359]]).toMatchObject([
    { interest: 100_000, principal: 19_910, balance: 19_980_090 },
    { payment: 120_014, balance: 0 },
  ]);
});

test('an extra payment shortens a loan, and a payment gives its term', () => {
  expect(amortise({ principal: 20_000_000, annualRate: '6', months: 360, extra: 20_000 })).toMatchObject({
    months: 252,
    totalInterest: 15_187_618,
  });
  expect(amortise({ principal: 500_000, annualRate: '19.99', payment: 15_000 })).toMatchObject({
    months: 50,
    totalInterest: 235_703,
  });
});

test('a 0% loan pays back exactly what was borrowed', () => {
  const loan = amortise({ principal: 100_000, annualRate: '0', months: 3 });
  expect(loan.ends && loan.schedule.map(({ payment }) => payment)).toEqual([33_333, 33_333, 33_334]);
});

test.each([0, 99_999, 100_000, 100_001])(
  'a payment of %i cents against 1,000.00 of interest never ends',
  (payment) => {
    expect(amortise({ principal: 20_000_000, annualRate: '6', payment })).toEqual({
      ends: false,
      payment,
      firstInterest: 100_000,
    });
  },
);

const DEBTS = [
  { name: 'Card', balance: 800_000, annualRate: '22.99', payment: 20_000 },
  { name: 'Dentist', balance: 150_000, annualRate: '5', payment: 5000 },
  { name: 'Car', balance: 1_200_000, annualRate: '6.5', payment: 30_000 },
];

test.each([
  ['avalanche', [26, 33, 34], 367_243],
  ['snowball', [28, 7, 35], 406_303],
  ['minimums', [77, 33, 46], 898_998],
] as const)('%s over three debts with 200 extra', (strategy, months, totalInterest) => {
  const plan = payOffDebts(DEBTS, strategy, 20_000);
  expect(plan).toMatchObject({
    months: Math.max(...months),
    totalInterest,
    totalPaid: 2_150_000 + totalInterest,
    debts: months.map((month) => ({ months: month })),
  });
  expect(DEBTS[0].balance).toBe(800_000);
});

test('a freed payment rolls on within the month, and a paid debt frees nothing', () => {
  const free = (name, balance) => ({ name, balance, annualRate: '0', payment: 100 });
  const plan = payOffDebts([free('A', 150), free('B', 650), free('Paid', 0)], 'snowball');
  expect(plan).toMatchObject({ balances: [800, 600, 400, 200, 0] });
});

test('a debt that grows never ends, unless a freed payment reaches it', () => {
  const debts = [{ ...DEBTS[0], payment: 15_000 }, DEBTS[2]];
  expect(payOffDebts(debts, 'minimums')).toEqual({ ends: false, growing: ['Card'] });
  expect(payOffDebts(debts.slice(0, 1), 'avalanche')).toEqual({ ends: false, growing: ['Card'] });
  expect(payOffDebts(debts, 'avalanche').ends).toBe(true);
  expect(payOffDebts([], 'avalanche')).toMatchObject({ ends: true, months: 0 });
});
