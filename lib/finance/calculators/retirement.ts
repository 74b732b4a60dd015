import type Decimal from 'decimal.js';
import { formatDecimal } from '../format-numbers';
import type { Minor } from '../money';
import { Exact, fraction, type Percent, requireAmounts, requireWhole, wholeMinor } from './exact';
import { normals } from './random';

/** Every amount, in and out, is in today's money. */
export interface RetirementInput {
  age: number;
  retirementAge: number;
  /** The age that the money must last to. */
  untilAge: number;
  savings: Minor;
  /** Paid in at the end of each working year. */
  yearlySaving: Minor;
  /** Drawn at the start of each retired year, less `yearlyPension`. */
  yearlySpending: Minor;
  yearlyPension: Minor;
  /** The compound return before inflation. */
  annualReturn: Percent;
  inflation: Percent;
  /** The standard deviation of a year's log return. */
  volatility: Percent;
  seed?: number;
}

export interface RetirementYear {
  age: number;
  /** With the same return every year. */
  steady: Minor;
  /** The 10th, 50th and 90th percentiles of the simulated runs. */
  poor: Minor;
  median: Minor;
  good: Minor;
}

export interface Retirement {
  realReturn: Percent;
  /** The next four are with the same return every year. */
  atRetirement: Minor;
  needed: Minor;
  /** The yearly spending, pension included, that uses the savings up at `untilAge`. */
  affordableSpending: Minor;
  /** The age at which a year's spending first cannot be met. */
  runsOutAt: number | null;
  /** The share of runs in which every year's spending is met, in whole percent, rounded down. */
  successRate: number;
  years: RetirementYear[];
  assumptions: string[];
}

const RUNS = 5000;

const ASSUMPTIONS = [
  'Amounts are in today’s money: saving, spending and the pension all rise with inflation.',
  'Saving goes in at each year’s end. Spending comes out at its start. The pension starts at retirement.',
  `The chance comes from ${formatDecimal(RUNS)} simulated lives with independent, log-normal yearly returns. Real markets have longer bad spells.`,
  'Taxes and fees are left out.',
];

function check(input: RetirementInput): void {
  requireWhole('Your age', input.age, 10, 110);
  requireWhole('The retirement age', input.retirementAge, input.age, 110);
  requireWhole('The age to plan to', input.untilAge, input.retirementAge + 1, 120);
  requireAmounts({
    Savings: input.savings,
    'The yearly saving': input.yearlySaving,
    'The yearly spending': input.yearlySpending,
    'The pension': input.yearlyPension,
  });
}

/** The draws are floating point: they are a sample, and the steady path beside them is exact. */
function simulate(input: RetirementInput, growth: Decimal, draw: Minor): [Float64Array[], number] {
  const { age, retirementAge, untilAge, savings, yearlySaving, seed = 1 } = input;
  const spread = fraction('Volatility', input.volatility, 0, 50).toNumber();
  const typical = growth.toNumber();
  const normal = normals(seed);
  const failed = new Set<number>();
  let balances = new Float64Array(RUNS).fill(savings);
  const sortedByYear = [balances];
  for (let year = age; year < untilAge; year++) {
    balances = balances.map((balance, run) => {
      const factor = typical * Math.exp(spread * normal());
      if (year < retirementAge) return balance * factor + yearlySaving;
      if (Math.round(balance) < draw) failed.add(run);
      return Math.max(0, balance - draw) * factor;
    });
    sortedByYear.push(balances.toSorted());
  }
  return [sortedByYear, Math.floor(((RUNS - failed.size) * 100) / RUNS)];
}

export function planRetirement(input: RetirementInput): Retirement {
  check(input);
  const { age, retirementAge, untilAge, yearlyPension } = input;
  const growth = fraction('The yearly return', input.annualReturn, -20, 30)
    .plus(1)
    .div(fraction('Inflation', input.inflation, -5, 30).plus(1));
  const draw = Math.max(0, input.yearlySpending - yearlyPension);
  const [simulated, successRate] = simulate(input, growth, draw);

  let balance = new Exact(input.savings);
  let atRetirement = balance;
  let costOfOneAYear = new Exact(0);
  let runsOutAt: number | null = null;
  const years = simulated.map((runs, index): RetirementYear => {
    const year = age + index;
    const at = (share: number): Minor => wholeMinor(new Exact(runs[RUNS * share] ?? 0));
    const entry = { age: year, steady: wholeMinor(balance), poor: at(0.1), median: at(0.5), good: at(0.9) };
    if (year < retirementAge) {
      balance = balance.times(growth).plus(input.yearlySaving);
      atRetirement = balance;
    } else if (year < untilAge) {
      if (balance.round().lt(draw)) runsOutAt ??= year;
      balance = Exact.max(0, balance.minus(draw)).times(growth);
      costOfOneAYear = costOfOneAYear.plus(growth.pow(retirementAge - year));
    }
    return entry;
  });
  return {
    realReturn: growth.minus(1).times(100).toDecimalPlaces(2).toFixed(),
    atRetirement: wholeMinor(atRetirement),
    needed: wholeMinor(costOfOneAYear.times(draw)),
    affordableSpending: wholeMinor(atRetirement.div(costOfOneAYear).plus(yearlyPension)),
    runsOutAt,
    successRate,
    years,
    assumptions: ASSUMPTIONS,
  };
}
