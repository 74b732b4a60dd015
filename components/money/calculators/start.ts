import { readDebts } from '@/lib/debts/debts';
import type { Calculator, Fields, Values } from '@/lib/finance/calculators/reports/calculator';
import { MOST_DEBTS } from '@/lib/finance/calculators/reports/calculator';
import { TAX_YEARS } from '@/lib/finance/calculators/us-tax-figures';
import { type Currency, minorDigits, toDecimal } from '@/lib/finance/money';
import { decimalText } from '@/lib/finance/typed-amount';
import type { Database } from '@/lib/store/database';
import type { Draft } from './draft';

const EXAMPLES: Record<string, Values> = {
  growth: { start: '10000', monthly: '300', annualRate: '6', years: '20' },
  saving: { target: '15000', start: '2000', monthly: '400' },
  loan: { principal: '250000', annualRate: '6', years: '30' },
  debt_payoff: { extra: '100' },
  retirement: {
    age: '35',
    retirementAge: '65',
    savings: '80000',
    yearlySaving: '15000',
    yearlySpending: '50000',
    yearlyPension: '20000',
  },
  us_federal_tax: { year: Object.keys(TAX_YEARS).at(-1), wages: '80000' },
};
const EXAMPLE_DEBTS: Values[] = [
  { name: 'Card', balance: '6000', annualRate: '22', payment: '180' },
  { name: 'Small loan', balance: '2500', annualRate: '7', payment: '120' },
];

/** The user's debts in `currency` that have a rate and a payment, as a calculator takes them. */
export async function readOwnDebts(db: Database, currency: Currency): Promise<Values[]> {
  return (await readDebts(db)).debts
    .flatMap(({ account, owed, terms, outlook }) =>
      account.currency === currency && owed && terms && outlook
        ? {
            name: account.name,
            balance: toDecimal(owed, currency),
            annualRate: terms.annualRate,
            payment: toDecimal(terms.payment, currency),
          }
        : [],
    )
    .slice(0, MOST_DEBTS);
}

/** As the user would type them. `scale` multiplies the amounts of money. */
function asTyped(fields: Fields, values: Values, scale = 1): Values {
  const entries = Object.entries(fields).map(([key, { kind, choices = {} }]) => {
    const value = values[key] ?? Object.keys(choices)[0];
    if (value === undefined || kind === 'text') return [key, value];
    return [key, decimalText(kind === 'money' && scale !== 1 ? String(Number(value) * scale) : value)];
  });
  return Object.fromEntries(entries);
}

/** What a calculator opens with, so that it shows an answer at once, and a line on whose figures they are. */
export function startOf(
  calculator: Calculator,
  home: Currency,
  ownDebts: Values[],
): { draft: Draft; note: string } {
  const { id, fields, debtFields, currency = home } = calculator;
  // A currency without cents, such as the yen, counts in far larger numbers.
  const scale = minorDigits(currency) === 0 ? 100 : 1;
  const isOwn = debtFields !== undefined && ownDebts.length > 0;
  const debts = debtFields
    ? (isOwn ? ownDebts : EXAMPLE_DEBTS).map((debt, at) => ({
        key: String(at),
        values: asTyped(debtFields, debt, isOwn ? 1 : scale),
      }))
    : [];
  return {
    draft: { values: asTyped(fields, EXAMPLES[id] ?? {}, scale), debts },
    note: isOwn ? 'Starts from a copy of your debts' : 'Starts from example figures',
  };
}
