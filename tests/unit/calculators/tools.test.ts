import { expect, test } from 'vitest';
import { localDate } from '@/lib/finance/dates';
import { tracedChat } from '../figures/support';

const card = { name: 'Card', balance: '8000', annualRate: '22.99', payment: '200' };
const car = { balance: '12000', annualRate: '6.5', payment: '300' };
const dentist = { name: 'Dentist', balance: '1500', annualRate: '5', payment: '50' };
const inFiveYears = `${Number(localDate().slice(0, 4)) + 5}-${localDate().slice(5).replace('02-29', '02-28')}`;

test('calculate answers exactly, and says how to correct a call', async () => {
  const chat = await tracedChat();
  expect((await chat.call('calculate', { expression: '(0.1 + 0.2) * 4115' })).text).toBe('Result: 1234.5');
  expect(await chat.call('calculate', { expression: '9^9^9' })).toMatchObject({
    isError: true,
    text: 'An exponent in that is too large to calculate. Nothing was changed.',
  });
});

// The values are those of the calculators' own tests.
test.each([
  [{ loan: { principal: '200000', annualRate: '6', years: 30 } }, 'Monthly payment: 1199.10 USD'],
  [
    { loan: { principal: '200000', annualRate: '6', years: '30', extra: '200' } },
    'Interest saved: 79800.86 USD',
  ],
  [
    { currency: 'JPY', loan: { principal: '120000', annualRate: '0', years: '1' } },
    'Monthly payment: 10000 JPY',
  ],
  [{ loan: { principal: '200000', annualRate: '6', payment: '900' } }, 'never ends'],
  [
    { growth: { start: '10000', monthly: '500', annualRate: '7', years: '20' } },
    'Final balance: 300850.72 USD',
  ],
  [
    { saving: { target: '50000', start: '5000', annualRate: '4', date: inFiveYears } },
    'Save each month: 662.08 USD',
  ],
  [{ saving: { target: '50000', start: '5000', annualRate: '4', monthly: '500' } }, 'Saving for: 77 months'],
  [{ debt_payoff: { debts: [card, dentist, car], extra: '200' } }, 'Avalanche saves on snowball: 390.60 USD'],
  [{ debt_payoff: { debts: [{ ...card, payment: '100' }] } }, 'never ends'],
  [
    { retirement: { age: 40, retirementAge: 65, savings: '1', yearlySpending: '1' } },
    'gave none: Plan to age: 95; Yearly return: 6%',
  ],
  [{ us_federal_tax: { year: 2026, status: 'single', wages: '100000' } }, 'Federal income tax: 13170.00 USD'],
])('%j', async (input, text) => {
  const result = await (await tracedChat()).call('run_calculator', input);
  expect(result).toMatchObject({
    isError: false,
    text: expect.stringContaining(text),
    view: { type: 'calculation' },
  });
});

test.each([
  [{}, 'exactly one of'],
  [{ loan: { principal: '1000', annualRate: '6' } }, 'either the years or a monthly payment'],
  [{ loan: { principal: '1,000', annualRate: '6', years: '1' } }, 'Amount owed must be a plain number'],
  [{ loan: { principal: '1000', annualRate: '6', years: '1', extraPayment: '5' } }, 'extraPayment'],
  [{ saving: { target: '10', date: '2020-01-01' } }, 'at least a month away'],
  [{ debt_payoff: { debts: [] } }, 'from 1 to 20'],
  [{ us_federal_tax: { year: '2027', status: 'single', wages: '1' } }, '2025 and 2026 only'],
  [{ currency: 'EUR', us_federal_tax: { year: '2026', status: 'single', wages: '1' } }, 'USD only'],
])('%j is refused', async (input, text) => {
  const result = await (await tracedChat()).call('run_calculator', input);
  expect(result).toMatchObject({ isError: true, text: expect.stringContaining(text) });
});
