import type { Minor } from '../money';
import { Exact, type Percent, requireAmounts, requireWhole, sum, wholeMinor } from './exact';
import {
  type FilingStatus,
  GAINS_RATES,
  INVESTMENT_TAX_ABOVE,
  INVESTMENT_TAX_RATE,
  ORDINARY_RATES,
  TAX_YEARS,
  type TaxFigures,
} from './us-tax-figures';

/** Amounts are US cents. */
export interface TaxInput {
  year: number;
  status: FilingStatus;
  /** With pensions and other ordinary income that is not from investments. */
  wages: Minor;
  /** Interest, ordinary dividends and short-term gains. */
  investmentIncome?: Minor;
  /** With qualified dividends. */
  longTermGains?: Minor;
  /** 401(k), HSA and other amounts that come off before the deduction. */
  preTax?: Minor;
  /** Used when it beats the standard deduction. */
  itemized?: Minor;
  /** One for each filer who is 65 or older, and one for each who is blind. */
  agedOrBlind?: number;
}

export interface TaxBand {
  rate: Percent;
  income: Minor;
  tax: Minor;
}

export interface TaxEstimate {
  adjustedIncome: Minor;
  deduction: Minor;
  itemizes: boolean;
  taxableIncome: Minor;
  ordinaryBands: TaxBand[];
  gainsBands: TaxBand[];
  investmentTax: Minor;
  total: Minor;
  /** The bracket of the last dollar taxed at ordinary rates. */
  marginalRate: Percent;
  /** Of all income. */
  effectiveRate: Percent;
  leftOut: string[];
}

const LEFT_OUT = [
  'state and local tax',
  'Social Security, Medicare and self-employment tax',
  'credits, such as the child tax credit',
  'the alternative minimum tax',
  'the deductions for seniors, tips, overtime, car loan interest and business income',
  'capital losses',
  'tax already withheld',
];

const cents = (dollars: number): Minor => dollars * 100;
const share = (amount: Minor, rate: Percent): Minor => wholeMinor(new Exact(rate).times(amount).div(100));
const taxIn = (bands: TaxBand[]): Minor => sum(bands.map(({ tax }) => tax));

/** The slice of income between `from` and `to`, split over the bands that it crosses. */
function bandsOf(from: Minor, to: Minor, tops: number[], rates: Percent[]): TaxBand[] {
  return rates.flatMap((rate, index) => {
    const top = Math.min(to, cents(tops[index] ?? Number.POSITIVE_INFINITY));
    const income = top - Math.max(from, cents(tops[index - 1] ?? 0));
    return income > 0 ? { rate, income, tax: share(income, rate) } : [];
  });
}

function splitIntoBands(taxable: Minor, gains: Minor, figures: TaxFigures): [TaxBand[], TaxBand[]] {
  const ordinary = Math.max(0, taxable - gains);
  const ordinaryBands = bandsOf(0, ordinary, figures.ordinary, ORDINARY_RATES);
  const gainsBands = bandsOf(ordinary, taxable, figures.gains, GAINS_RATES);
  // The 15% rate starts just inside the 12% bracket, and the law charges the lesser of the two ways.
  const allOrdinary = bandsOf(0, taxable, figures.ordinary, ORDINARY_RATES);
  const isLess = taxIn(allOrdinary) < taxIn([...ordinaryBands, ...gainsBands]);
  return isLess ? [allOrdinary, []] : [ordinaryBands, gainsBands];
}

export function estimateUsTax(input: TaxInput): TaxEstimate {
  const { year, status, wages, investmentIncome = 0, longTermGains = 0 } = input;
  const { preTax = 0, itemized = 0, agedOrBlind = 0 } = input;
  const figures = TAX_YEARS[year]?.[status];
  if (!figures) {
    const known = Object.keys(TAX_YEARS).join(' and ');
    throw new RangeError(`NeoCash has US tax figures for ${known} only, not for ${year}.`);
  }
  requireAmounts({
    Wages: wages,
    'Investment income': investmentIncome,
    'Long-term gains': longTermGains,
    'Pre-tax contributions': preTax,
    'Itemized deductions': itemized,
  });
  requireWhole('The count for age and blindness', agedOrBlind, 0, status === 'joint' ? 4 : 2);

  const income = sum([wages, investmentIncome, longTermGains]);
  const adjustedIncome = Math.max(0, income - preTax);
  const standard = cents(figures.standard + figures.extra * agedOrBlind);
  const deduction = Math.max(standard, itemized);
  const taxableIncome = Math.max(0, adjustedIncome - deduction);
  const [ordinaryBands, gainsBands] = splitIntoBands(taxableIncome, longTermGains, figures);
  const aboveThreshold = Math.max(0, adjustedIncome - cents(INVESTMENT_TAX_ABOVE[status]));
  const investmentTax = share(
    Math.min(aboveThreshold, investmentIncome + longTermGains),
    INVESTMENT_TAX_RATE,
  );
  const total = taxIn([...ordinaryBands, ...gainsBands]) + investmentTax;
  return {
    adjustedIncome,
    deduction,
    itemizes: itemized > standard,
    taxableIncome,
    ordinaryBands,
    gainsBands,
    investmentTax,
    total,
    marginalRate: ordinaryBands.at(-1)?.rate ?? '0',
    effectiveRate: income === 0 ? '0' : new Exact(total).times(100).div(income).toDecimalPlaces(1).toFixed(),
    leftOut: LEFT_OUT,
  };
}
