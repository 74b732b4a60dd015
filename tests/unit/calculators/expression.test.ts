import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '@/lib/finance/calculators/expression';

test.each([
  ['(0.1 + 0.2) * 4115', '1234.5'],
  ['2 + 3 * 4 - 10 / 4', '11.5'],
  ['-2^2 + 2^3^2 + 2**-1', '508.5'],
  ['9007199254740993 + 0.01', '9007199254740993.01'],
  ['floor(1 / 3 * 3)', '1'],
  ['15% × 80 − 1e1', '2'],
  ['round(2.675, 2) + round(-0.5) + round(1250, -2)', '1301.68'],
  ['max(1, 200, sqrt(16)) + min(abs(-3), ceil(3.2))', '203'],
  ['round(200000 * 0.005 / (1 - 1.005^-360), 2)', '1199.1'],
  ['ln(8) / ln(2)', '3'],
  ['-0', '0'],
])('%s is exactly %s', (expression, value) => {
  expect(evaluate(expression)).toMatchObject({ value, rounded: false });
});

test('it says when it rounded, and lists the numbers written', () => {
  expect(evaluate('200 / 3.0 * 1%')).toEqual({
    value: '0.66666666666666666667',
    rounded: true,
    literals: ['200', '3', '0.01'],
  });
});

test.each([
  ['9^9^9', 'too large'],
  ['9^99999', 'too large'],
  ['1e39 * 1e39', 'too large'],
  ['1 / (1 / 3 * 3 - 1)', 'divides by zero'],
  ['0^-1', 'divides by zero'],
  ['(-8)^0.5', 'no real value'],
  ['max(1,200)', 'thousands separators'],
  ['$5 + 1', '“$” does not belong'],
  ['constructor(1)', '“constructor” does not belong'],
  ['10 % 3', '“3” does not belong'],
  ['sqrt(1, 2)', '“,” does not belong'],
  ['(1 + 2', 'stops short'],
  ['', 'stops short'],
  [`${'('.repeat(500)}1`, 'nested too deeply'],
  ['1+'.repeat(3000), 'under 4000'],
])('refusal %#', (expression, message) => {
  expect(() => evaluate(expression)).toThrow(message);
});

test('it agrees with integer arithmetic', async () => {
  const whole = fc.bigInt(-(10n ** 18n), 10n ** 18n);
  await fc.assert(
    fc.property(whole, whole, whole, (a, b, c) => evaluate(`${a} * ${b} - ${c}`).value === String(a * b - c)),
    { seed: 1 },
  );
});
