import { expect, test } from 'vitest';
import { planRetirement } from '@/lib/finance/calculators/retirement';

const PLAN = {
  age: 40,
  retirementAge: 65,
  untilAge: 95,
  savings: 10_000_000,
  yearlySaving: 1_200_000,
  yearlySpending: 6_000_000,
  yearlyPension: 2_000_000,
  annualReturn: '7',
  inflation: '3',
  volatility: '12',
};

test('the steady path equals the annuity formulas, worked in Python’s exact fractions at 107/103', () => {
  expect(planRetirement(PLAN)).toMatchObject({
    realReturn: '3.88',
    atRetirement: 75_119_837,
    needed: 72_881_715,
    affordableSpending: 6_122_836,
    runsOutAt: null,
  });
  expect(planRetirement({ ...PLAN, untilAge: 100 }).runsOutAt).toBe(96);
});

test('without volatility every run is the steady path', () => {
  const plan = planRetirement({ ...PLAN, volatility: '0' });
  expect(plan.successRate).toBe(100);
  for (const { steady, poor, good } of plan.years) expect([poor, good]).toEqual([steady, steady]);
  expect(planRetirement({ ...PLAN, volatility: '0', untilAge: 100 }).successRate).toBe(0);
});

test('a lump sum follows the log-normal law', () => {
  // After 25 years the log balance is normal, with a deviation of 0.12 × √25. Its 90th percentile is at z = 1.2816.
  const median = PLAN.savings * (107 / 103) ** 25;
  const spread = Math.exp(1.2816 * 0.6);
  const plan = planRetirement({
    ...PLAN,
    yearlySaving: 0,
    yearlyPension: 0,
    untilAge: 66,
    yearlySpending: Math.round(median / spread),
  });
  const year = plan.years[25];
  for (const ratio of [year.median / median, year.good / median / spread, (year.poor / median) * spread]) {
    expect(ratio).toBeCloseTo(1, 1);
  }
  expect(Math.abs(plan.successRate - 90)).toBeLessThanOrEqual(2);
});

test('the seed alone decides the runs', () => {
  expect(planRetirement(PLAN)).toEqual(planRetirement(PLAN));
  expect(planRetirement({ ...PLAN, seed: 2 }).years[25].median).not.toBe(
    planRetirement(PLAN).years[25].median,
  );
});

test('someone already retired is served, and ages out of order are refused', () => {
  expect(planRetirement({ ...PLAN, age: 65 })).toMatchObject({ atRetirement: PLAN.savings, runsOutAt: 67 });
  expect(() => planRetirement({ ...PLAN, retirementAge: 30 })).toThrow('from 40 to 110');
});
