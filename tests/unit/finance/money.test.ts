import Decimal from 'decimal.js';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatMoney, roundToMinor, toDecimal, toMinor } from '@/lib/finance/money';

test.each([
  ['-110.7', 'EUR', -11070],
  ['12', 'USD', 1200],
  ['1.1500', 'USD', 115],
  ['-0.00', 'USD', 0],
  ['1500', 'JPY', 1500],
  ['1.234', 'KWD', 1234],
])('%s %s is %i minor units', (decimal, currency, minor) => {
  expect(toMinor(decimal, currency)).toBe(minor);
});

test('an amount that cannot be held exactly is refused', () => {
  expect(() => toMinor('1.005', 'USD')).toThrow('more decimals than USD');
  expect(() => toMinor('1,50', 'EUR')).toThrow('not an amount');
  expect(() => toMinor('99999999999999999', 'USD')).toThrow('too large');
  expect(() => toDecimal(0.5, 'USD')).toThrow('not a whole number');
});

test('halves round away from zero', () => {
  expect(['1.005', '-1.005', '-0.004'].map((value) => roundToMinor(value, 'USD'))).toEqual([101, -101, 0]);
});

test('any decimal rounds as decimal.js rounds it, or is refused as too large', async () => {
  const Exact = Decimal.clone({ precision: 60, rounding: Decimal.ROUND_HALF_UP });
  const agrees = fc.property(
    fc.stringMatching(/^-?[0-9]{1,17}(\.[04599]{1,8})?$/),
    fc.constantFrom(['JPY', 1], ['USD', 100], ['BHD', 1000]),
    (decimal, [currency, scale]) => {
      const exact = new Exact(decimal).times(scale).round();
      if (exact.abs().gt(Number.MAX_SAFE_INTEGER))
        expect(() => roundToMinor(decimal, currency)).toThrow('too large');
      else expect(roundToMinor(decimal, currency)).toBe(exact.toNumber() + 0);
    },
  );
  await fc.assert(agrees, { seed: 1, numRuns: 2000 });
});

test('any amount survives the round trip', async () => {
  const survives = fc.property(
    fc.maxSafeInteger(),
    fc.constantFrom('JPY', 'USD', 'BHD'),
    (minor, currency) => {
      expect(toMinor(toDecimal(minor, currency), currency)).toBe(minor);
    },
  );
  await fc.assert(survives, { seed: 1 });
});

test('money is shown with the decimals of its currency', () => {
  expect(formatMoney(-123450, 'USD', { locale: 'en-US' })).toBe('-$1,234.50');
  expect(formatMoney(123450, 'EUR', { locale: 'de-DE' })).toBe('1.234,50\u00a0€');
  expect(formatMoney(1500, 'JPY', { locale: 'en-US' })).toBe('¥1,500');
  expect(formatMoney(123450, 'USD', { locale: 'en-US', maximumFractionDigits: 0 })).toBe('$1,235');
  expect(formatMoney(123450, 'USD', { locale: 'en-US', notation: 'compact' })).toBe('$1.2K');
});
