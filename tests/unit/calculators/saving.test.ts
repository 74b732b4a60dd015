import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { projectGrowth } from '@/lib/finance/calculators/growth';
import { monthsAfter, wholeMonthsBetween } from '@/lib/finance/calculators/months';
import { monthsToSave, savingNeeded } from '@/lib/finance/calculators/saving';

// Known values are from the annuity formula P·gⁿ + c·(gⁿ − 1)/(g − 1), in Python's exact fractions.

test('10,000 with 500 a month at 7% for 20 years', () => {
  const growth = projectGrowth({
    start: 1_000_000,
    monthly: 50_000,
    annualRate: '7',
    months: 240,
    inflation: '3',
  });
  expect(growth).toMatchObject({
    balance: 30_085_072,
    paidIn: 13_000_000,
    earned: 17_085_072,
    realBalance: 16_657_375,
  });
  expect(growth.points[1]).toEqual({ month: 1, balance: 1_055_833, paidIn: 1_050_000 });
});

test('yearly compounding earns exactly the rate over a year', () => {
  const input = { start: 1_000_000, monthly: 0, annualRate: '7', compounding: 'yearly' } as const;
  expect(projectGrowth({ ...input, months: 12 }).balance).toBe(1_070_000);
  expect(projectGrowth({ ...input, months: 120 }).balance).toBe(1_967_151);
  expect(savingNeeded({ ...input, target: 1_070_000, months: 12 })).toBe(0);
});

test('the saving for a date, and the date for a saving', () => {
  const goal = { target: 5_000_000, start: 500_000, annualRate: '4' };
  expect(savingNeeded({ ...goal, months: 60 })).toBe(66_208);
  // The formula solved for n gives 76.6.
  expect(monthsToSave({ ...goal, monthly: 50_000 })).toBe(77);
  expect(savingNeeded({ target: 100_000, start: 0, annualRate: '0', months: 3 })).toBe(33_334);
  expect(monthsToSave({ ...goal, start: 5_000_000, monthly: 0 })).toBe(0);
  expect(monthsToSave({ ...goal, annualRate: '0', monthly: 0 })).toBeNull();
});

test('the saving needed reaches the target, and one unit less does not pass it', async () => {
  const amount = fc.integer({ min: 0, max: 1e9 });
  const rate = fc.integer({ min: -500, max: 1500 }).map((points) => String(points / 100));
  await fc.assert(
    fc.property(
      amount,
      amount,
      rate,
      fc.integer({ min: 1, max: 240 }),
      (target, start, annualRate, months) => {
        const monthly = savingNeeded({ target, start, annualRate, months });
        const reached = (saved) => projectGrowth({ start, monthly: saved, annualRate, months }).balance;
        expect(reached(monthly)).toBeGreaterThanOrEqual(target);
        if (monthly > 0) expect(reached(monthly - 1)).toBeLessThanOrEqual(target);
      },
    ),
    { seed: 1 },
  );
});

test.each([
  [{ start: -1 }, 'cannot be below zero'],
  [{ months: 1201 }, 'from 0 to 1200'],
  [{ annualRate: '7%' }, 'must be a percentage'],
  [{ annualRate: '100', months: 1200 }, 'too large'],
])('refuses %j', (change, message) => {
  expect(() => projectGrowth({ start: 100, monthly: 0, annualRate: '7', months: 12, ...change })).toThrow(
    message,
  );
});

test('months keep to the ends of short months', () => {
  expect(monthsAfter('2027-12-31', 2)).toBe('2028-02-29');
  expect(wholeMonthsBetween('2026-01-31', '2026-02-28')).toBe(1);
  expect(wholeMonthsBetween('2026-12-20', '2027-12-19')).toBe(11);
  expect(wholeMonthsBetween('2026-12-20', '2020-01-01')).toBe(0);
});
