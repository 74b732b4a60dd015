import { expect, test } from 'vitest';
import { estimateUsTax } from '@/lib/finance/calculators/us-tax';

const SINGLE = { year: 2026, status: 'single' } as const;

// Each was worked by hand from the brackets, as its sum shows.
test.each([
  ['1,240 + 4,560 + 7,370', { wages: 10_000_000 }, 1_317_000],
  ['1,192.50 + 4,386 + 7,870.50', { year: 2025, wages: 10_000_000 }, 1_344_900],
  ['nothing under the deduction', { wages: 1_610_000 }, 0],
  ['13,170 − 22% of 10,000', { wages: 10_000_000, preTax: 1_000_000 }, 1_097_000],
  ['13,170 − 22% of 2,050', { wages: 10_000_000, agedOrBlind: 1 }, 1_271_900],
  ['13,170 − 22% of 3,900', { wages: 10_000_000, itemized: 2_000_000 }, 1_231_200],
  ['4,552 + 15% of 10,550', { wages: 5_610_000, longTermGains: 2_000_000 }, 613_450],
  ['15% of 450, as the deduction comes off gains', { wages: 0, longTermGains: 6_600_000 }, 6750],
  ['1,240 + 4,512, as 12% beats 15%', { wages: 6_560_000, longTermGains: 50_000 }, 575_200],
  ['74,407.50 + 7,680 + 3.8% of 400,000', { wages: 0, longTermGains: 60_000_000 }, 9_728_750],
  [
    '28,540 + 15,000 + 3.8% of 60,000',
    { status: 'joint', wages: 20_000_000, longTermGains: 10_000_000, investmentIncome: 1_000_000 },
    4_582_000,
  ],
] as const)('%s', (_, input, total) => {
  expect(estimateUsTax({ ...SINGLE, ...input }).total).toBe(total);
});

// The tax at the foot of the top bracket depends on every threshold below it.
test.each([
  [2025, 'single', 626_350 + 15_750, 18_876_975],
  [2025, 'joint', 751_600 + 31_500, 20_215_450],
  [2025, 'separate', 375_800 + 15_750, 10_107_725],
  [2025, 'head_of_household', 626_350 + 23_625, 18_703_150],
  [2026, 'single', 640_600 + 16_100, 19_297_925],
  [2026, 'joint', 768_700 + 32_200, 20_658_350],
  [2026, 'separate', 384_350 + 16_100, 10_329_175],
  [2026, 'head_of_household', 640_600 + 24_150, 19_117_100],
] as const)('%i, %s: the top bracket starts at wages of %i', (year, status, dollars, total) => {
  expect(estimateUsTax({ year, status, wages: dollars * 100 })).toMatchObject({ total, marginalRate: '35' });
  expect(estimateUsTax({ year, status, wages: dollars * 100 + 100 }).total).toBe(total + 37);
});

test('it says what it leaves out, and refuses a year without figures', () => {
  expect(estimateUsTax({ ...SINGLE, wages: 0 }).leftOut).toContain('state and local tax');
  expect(() => estimateUsTax({ ...SINGLE, year: 2027, wages: 0 })).toThrow('2025 and 2026 only');
});
