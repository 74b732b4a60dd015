import { addDays, localDate } from '../../lib/finance/dates';
import { toDecimal } from '../../lib/finance/money';

export type Random = (below: number) => number;

/** The same numbers in every run. */
export function seeded(seed: number): Random {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

const NAMES =
  'Oak Fern Maple Cedar Birch Harbor Summit Meadow River Aspen Willow Juniper Stone Lake Hill Elm Pine Vale Brook Grove';
const TRADES = 'Grocers Cafe Pharmacy Parking Books Hotel Cinema Salon Works Goods';
const PAYEES = NAMES.split(' ').flatMap((name) => TRADES.split(' ').map((trade) => `${name} ${trade}`));
const DAYS = 5 * 365;
const ROWS_PER_PAYDAY = 50;

export interface SampleRow {
  date: string;
  payee: string;
  description: string;
  amount: number;
}

/** Five years up to today, among 200 payees. */
export function sampleRows(length: number, seed = 1): SampleRow[] {
  const random = seeded(seed);
  const today = localDate();
  return Array.from({ length }, (_, at) => {
    const date = addDays(today, Math.floor(((at + 1) * DAYS) / length) - DAYS);
    if (at % ROWS_PER_PAYDAY === 0)
      return { date, payee: 'Sample Co', description: 'SAMPLE CO PAYROLL', amount: 300_000 + random(20_000) };
    const payee = PAYEES[random(PAYEES.length)] ?? '';
    const description = `${payee.toUpperCase()} #${100 + random(900)}`;
    return { date, payee, description, amount: -100 - random(12_000) };
  });
}

export function csvOf(rows: SampleRow[]): string {
  let balance = 1_000_000;
  const lines = rows.map(({ date, description, amount }) => {
    balance += amount;
    return [date, description, toDecimal(amount, 'USD'), toDecimal(balance, 'USD')].join();
  });
  return ['Date,Description,Amount,Balance', ...lines].join('\n');
}

const COMMON =
  `the you your a to of and in is for that on with month year budget spending savings account income tax
  rate payment balance interest fund mortgage insurance retirement groceries rent loan card goal plan cash`.split(
    /\s+/,
  );
const SYLLABLES = 'ba ce di fo gu ha je ki lo mu na pe ri so tu va we xi yo zu'.split(' ');

function sampleWord(random: Random): string {
  const kind = random(30);
  if (kind === 0) return `$${random(90_000).toLocaleString('en-US')}`;
  if (kind < 18) return COMMON[random(random(COMMON.length) + 1)] ?? '';
  return Array.from({ length: 3 }, () => SYLLABLES[random(SYLLABLES.length)]).join('');
}

/** Everyday words, amounts and 8,000 made-up words, in sentences and paragraphs. */
export function sampleText(random: Random, words: number): string {
  const after = (at: number): string => (at % 60 === 59 ? '.\n\n' : at % 15 === 14 ? '. ' : ' ');
  return Array.from({ length: words }, (_, at) => sampleWord(random) + after(at))
    .join('')
    .trim();
}
