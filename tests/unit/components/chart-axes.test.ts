import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { labelledPoints, tickFormat, valueTicks } from '@/components/ui/charts/axes';

test('ticks are round, and bars start at zero', () => {
  expect(valueTicks([5749, 6884.3], true)).toEqual([0, 2000, 4000, 6000, 8000]);
  expect(valueTicks([215_539, 276_070], false)).toEqual([200_000, 220_000, 240_000, 260_000, 280_000]);
  expect(valueTicks([-120, 310], true)).toEqual([-200, 0, 200, 400]);
  expect(valueTicks([1.1, 1.13], false)).toEqual([1.1, 1.11, 1.12, 1.13]);
});

test('a flat or empty series still has an axis', () => {
  expect(valueTicks([40, 40], false)).toEqual([0, 10, 20, 30, 40]);
  expect(valueTicks([0], false)).toEqual([0, 1]);
  expect(valueTicks([], true)).toEqual([0, 1]);
});

test('any values lie between at most five ticks, whose names all differ', async () => {
  const amounts = fc.array(fc.integer({ min: -1e9, max: 1e9 }), { minLength: 1 });
  await fc.assert(
    fc.property(amounts, fc.boolean(), (cents, fromZero) => {
      const values = cents.map((one) => one / 100);
      const ticks = valueTicks(values, fromZero);
      expect(ticks[0]).toBeLessThanOrEqual(Math.min(...values));
      expect(ticks.at(-1)).toBeGreaterThanOrEqual(Math.max(...values));
      expect(ticks.length).toBeLessThanOrEqual(5);
      expect(new Set(ticks.map(tickFormat(ticks, 'USD').format)).size).toBe(ticks.length);
    }),
    { seed: 1 },
  );
});

test('a tick’s name keeps its digits, in the user’s locale', () => {
  const ticks = [276_000, 276_250, 276_500];
  expect(ticks.map(tickFormat(ticks, 'USD', 'en-US').format)).toEqual(['$276K', '$276.25K', '$276.5K']);
  expect(tickFormat([250_000], 'JPY', 'ja-JP').format(250_000)).toBe('￥25万');
});

test('ticks with fractions have equally many decimals', () => {
  const names = (ticks, currency) => ticks.map(tickFormat(ticks, currency, 'en-US').format);
  expect(names([1.1, 1.12, 1.14], null)).toEqual(['1.10', '1.12', '1.14']);
  expect(names([0, 2.5, 5], 'USD')).toEqual(['$0.00', '$2.50', '$5.00']);
  expect(names([0, 5, 10], 'USD')).toEqual(['$0', '$5', '$10']);
});

test('labels thin out evenly to fit, and keep the last', () => {
  const months = Array(13).fill('Dec 2026');
  expect(labelledPoints(months, 240, false)).toEqual([0, 4, 8, 12]);
  expect(labelledPoints(months, 1000, false)).toHaveLength(13);
  expect(labelledPoints(months, 30, false)).toEqual([12]);
  expect(labelledPoints(Array(6).fill('Dec'), 220, true)).toHaveLength(6);
  expect(labelledPoints(Array(25).fill('2027'), 220, true)).toEqual([0, 6, 12, 18, 24]);
  expect(labelledPoints(['Today'], 240, false)).toEqual([0]);
});
