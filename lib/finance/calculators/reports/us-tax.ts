import { formatPercent } from '../../format-numbers';
import type { Quantity } from '../calculation';
import { estimateUsTax, type TaxBand } from '../us-tax';
import { FILING_STATUSES, type FilingStatus, TAX_YEARS } from '../us-tax-figures';
import { type Calculator, line, percent, text } from './calculator';

const STATUSES: Record<FilingStatus, string> = {
  single: 'Single',
  joint: 'Married, jointly',
  separate: 'Married, separately',
  head_of_household: 'Head of household',
};

export const usTax: Calculator = {
  id: 'us_federal_tax',
  title: 'US federal income tax',
  about: `An estimate for ${Object.keys(TAX_YEARS).join(' or ')}.`,
  currency: 'USD',
  fields: {
    year: { label: 'Tax year', kind: 'text', hint: `${Object.keys(TAX_YEARS).join(' or ')}.` },
    status: { label: 'Filing status', kind: 'text', choices: STATUSES },
    wages: { label: 'Wages', kind: 'money', hint: 'With pensions.' },
    preTax: {
      label: 'Pre-tax savings',
      kind: 'money',
      hint: '401(k) or HSA, if counted in wages.',
      fallback: '0',
    },
    longTermGains: {
      label: 'Long-term gains',
      kind: 'money',
      hint: 'With qualified dividends.',
      fallback: '0',
    },
    investmentIncome: {
      label: 'Interest',
      kind: 'money',
      hint: 'With short-term gains and other dividends.',
      fallback: '0',
    },
    itemized: {
      label: 'Itemized',
      kind: 'money',
      hint: 'Deductions, if above the standard one.',
      fallback: '0',
    },
    agedOrBlind: { label: '65+ or blind', kind: 'number', hint: 'One for each, per filer.', fallback: '0' },
  },
  report(given) {
    if (!/^\d{4}$/.test(given.text('year'))) throw new RangeError('Write the tax year in four digits.');
    const tax = estimateUsTax({
      year: given.number('year'),
      status: FILING_STATUSES.find((status) => status === given.text('status')) ?? 'single',
      wages: given.minor('wages'),
      preTax: given.minor('preTax'),
      longTermGains: given.minor('longTermGains'),
      investmentIncome: given.minor('investmentIncome'),
      itemized: given.minor('itemized'),
      agedOrBlind: given.number('agedOrBlind'),
    });
    const rows = (bands: TaxBand[], kind: string): Quantity[][] =>
      bands.map((band) => [
        text(formatPercent(band.rate) + kind),
        given.money(band.income),
        given.money(band.tax),
      ]);
    return {
      results: [
        line('Federal income tax', given.money(tax.total)),
        line('Adjusted gross income', given.money(tax.adjustedIncome)),
        line(tax.itemizes ? 'Itemized deductions' : 'Standard deduction', given.money(tax.deduction)),
        line('Taxable income', given.money(tax.taxableIncome)),
        ...(tax.investmentTax > 0
          ? [line('Of the tax, on investment income', given.money(tax.investmentTax))]
          : []),
        line('Top bracket', percent(tax.marginalRate)),
        line('Share of all income', percent(tax.effectiveRate)),
      ],
      table: {
        title: 'Bracket by bracket',
        columns: ['Rate', 'Income', 'Tax'],
        rows: [...rows(tax.ordinaryBands, ''), ...rows(tax.gainsBands, ' on gains')],
      },
      notes: [`Left out: ${tax.leftOut.join('; ')}.`],
    };
  },
};
