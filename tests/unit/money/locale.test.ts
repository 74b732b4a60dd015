import { beforeEach, expect, test, vi } from 'vitest';
import { TEMPLATES } from '@/lib/budgets/drafts';
import { CALCULATORS } from '@/lib/finance/calculators/reports';
import { runCalculator } from '@/lib/finance/calculators/reports/calculator';
import { formatDecimal, formatPercent, formatShare } from '@/lib/finance/format-numbers';
import { formatValue } from '@/lib/goals/values';
import { wordingOf } from '@/lib/reviews/diffs';
import { configure, describe } from '@/lib/signals/configuration';
import { kindOf } from '@/lib/signals/kinds';
import { connectedHousehold } from '../../support/household';
import { dollarDatabase } from '../../support/money';

const browser = vi.hoisted(() => {
  const browser = { locale: 'de-DE' };
  Intl.NumberFormat = class extends Intl.NumberFormat {
    constructor(locale, options) {
      super(locale ?? browser.locale, options);
    }
  };
  Number.prototype.toLocaleString = function (locale, options) {
    return new Intl.NumberFormat(locale, options).format(this);
  };
  return browser;
});
beforeEach(() => {
  browser.locale = 'de-DE';
});

const spaced = (text) => text.replaceAll('\u00a0', '_');

async function ruleOf(kind, texts) {
  const db = await dollarDatabase();
  return spaced((await describe(db, await configure(db, kindOf({ kind }), texts))).rule);
}

test('a stored percentage keeps its digits, a computed one is rounded, and a share never rounds up', () => {
  const shown = [formatPercent('6.125'), formatPercent(6.125), formatShare(0.999), formatShare(0.29)];
  expect(shown.map(spaced)).toEqual(['6,125_%', '6,1_%', '99_%', '29_%']);
  expect(formatDecimal('1234.000000012')).toBe('1.234,000000012');
  browser.locale = 'tr-TR';
  expect(formatValue({ type: 'percent', value: '4.5' }, 'TRY')).toBe('%4,5');
});

test('signals, templates and calculators write numbers as the user does', async () => {
  expect(await ruleOf('budget-used', {})).toBe('a budget is 90_% used');
  expect(await ruleOf('interest-or-inflation', { level: '3.25' })).toContain('rises above 3,25_%');
  expect(spaced(TEMPLATES.balanced.about)).toContain('30_% for wants');
  const table = (id, values) =>
    runCalculator(
      CALCULATORS.find((one) => one.id === id),
      { values, currency: 'EUR', today: '2026-01-15' },
    ).table.rows.map(([first]) => spaced(first.value));
  expect(table('growth', { start: '1', annualRate: '5', years: '2.5' })).toEqual(['1', '2', '2,5']);
  expect(table('us_federal_tax', { year: '2026', status: 'single', wages: '20000' })).toEqual(['10_%']);
});

test('a rule reads its counts in digits that are not Latin', async () => {
  browser.locale = 'ar-EG';
  expect(await ruleOf('charged-twice', { days: '3' })).toContain('within ٣ days');
  expect(await ruleOf('charged-twice', { days: '0' })).toContain('in one day');
});

test('what Claude changes is put to the user in their numbers', async () => {
  const home = await connectedHousehold();
  const call = async (name, input) => {
    home.fake.reply({ tools: [{ name, input }] }, 'Done.');
    return spaced((await home.ask('Do it.')).rounds[0].results[0].text);
  };
  await call('create_goal', { title: 'Trip', expectedReturn: '3.5' });
  const [{ id: goalId }] = await home.db.goals.toArray();
  expect(await call('update_goal', { goalId, expectedReturn: '4.25' })).toContain('3,5_% → 4,25_%');
  const account = { name: 'Car', newKind: 'loan', value: '900', annualRate: '7.4', payment: '50' };
  expect(await call('update_finances', { account })).toContain('7,4_% and 50,00_$ a month');
  const exchangeRate = { base: 'EUR', quote: 'USD', rate: '1.085', date: '2026-01-02' };
  expect(await call('update_finances', { exchangeRate })).toContain('1 EUR = 1,085 USD');
});

test('a review’s change shows as before and after where a space parts an amount from its sign', () => {
  const [before, after] = ['500,00\u00a0€', '1\u202f450,00\u00a0€'];
  expect(wordingOf(`Set Groceries from ${before} to ${after}`).change).toEqual({ before, after });
});
