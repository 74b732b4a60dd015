import { minorDigits } from '../finance/money';
import { type Currencies, common, currenciesNamed, SIGN } from './currencies';

/** A number in running text. Its sign is dropped, since "spent $40" and "-40.00" are one amount. */
export interface WrittenNumber {
  value: number;
  /** What its last digit is worth: 0.01 for 4.50, and 100 for 1.2k. */
  step: number;
  /** `plain` may be money. `count` is not: an age, a year, part of a code. */
  kind: 'money' | 'plain' | 'percent' | 'count';
  currencies: Currencies | null;
  /** 1000 for "k". */
  scale: number;
  /** With its currency and scale. */
  start: number;
  end: number;
  digitsAt: number;
  /** It has grouping, decimals or a scale. */
  isFormatted: boolean;
}

const NOT_NUMBERS = [
  String.raw`[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}`,
  String.raw`(?:19|20)\d\d([-/.])[01]\d\1[0-3]\d|(?:19|20)\d\d-[01]\d(?!\d)`,
  String.raw`\d\d?([-/.])\d\d?\2(?:\d{4}|\d\d)(?!\d)|\d\d?:\d\d`,
];
const FORMS = [
  String.raw`[1-9]\d{0,2}(?:,\d\d)*(?:,\d{3})+(?:\.\d+)?`,
  String.raw`[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?`,
  String.raw`[1-9]\d{0,2}(?:['’\u00a0\u202f]\d{3})+(?:[.,]\d+)?`,
  String.raw`[1-9]\d{0,2}(?: \d{3})+(?:,\d\d|(?= ?(?:€|kr|zł|Kč|EUR|euros?)))`,
  String.raw`\d+\.\d+|\d+,\d\d?(?!\.\d)|\d+|(?<=\p{Sc})\.\d\d`,
];
const NUMBER = new RegExp(`${NOT_NUMBERS.join('|')}|(?<digits>${FORMS.join('|')})(?!\\d)`, 'gu');

const SCALES = new Map(
  Object.entries({
    'k thousand grand tsd': 1e3,
    'lakh lakhs': 1e5,
    'm mm mn million millions millionen mio': 1e6,
    'crore crores': 1e7,
    'b bn billion mrd': 1e9,
    trillion: 1e12,
  }).flatMap(([words, scale]) => words.split(' ').map((word) => [word, scale] as const)),
);

const PREFIX = new RegExp(String.raw`(?:(?<!\p{L})|(?=\p{Sc}))(${SIGN})\.?[ \u00a0]?[-−+(]?$`, 'u');
const SUFFIX = new RegExp(String.raw`^[ \u00a0\u202f]?(${SIGN})(?![-−]?\d)`, 'u');
const SCALE = /^(?:([a-z]+)|[ \u00a0]([a-z]{2,}|k(?=€))(?:\.(?= ?(?:€|EUR|Euro)))?)(?![\p{L}\d])/iu;
const PERCENT = /^[ \u00a0]?(?:%|per ?cent)/;
const COUNTED_BEFORE =
  /(?:[\p{L}•*#/_]|\b(?:aged?|am|i['’]m|page|row|no\.|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?\.?) )$/iu;
const COUNTED_AFTER =
  /^(?:\p{L}|\(\w\)|\/\d|[ -](?:years?|yrs?|months?|weeks?|days?|hours?|times|rows?|transactions?|payments|shares|units|people|kids|children|miles|points)\b)/iu;
const BEFORE_YEAR = /\b(?:in|by|for|since|until|from|year|\d\d?,) $/i;
const RANGE_JOIN = /^(?: ?[-–—] ?| to )$/;

function decimalMark(
  digits: string,
  currencies: Currencies | null,
  isScaled: boolean,
  commaIsDecimal: boolean,
): number {
  const at = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
  const isAmbiguous = /^[1-9]\d{0,2}([.,])\d{3}(?:\1\d{3})*$|^[\d,]+,\d\d,\d{3}$/.test(digits);
  if (!isAmbiguous) return at;
  if (digits[at] === ',' || digits.indexOf('.') < at) return -1;
  // One point before three digits: 1.234 € is over a thousand, and $3.499 is a price.
  const [code] = currencies ?? [];
  if (isScaled || (code && minorDigits(code) === 3)) return at;
  const groups = commaIsDecimal || (code ? !['USD', 'GBP'].includes(code) : digits.endsWith('00'));
  return groups ? -1 : at;
}

function isCount(digits: string, before: string, after: string): boolean {
  if (/\D/.test(digits)) return /^ (?:years|months|shares|units|rows|transactions)\b/.test(after);
  if (/^0\d/.test(digits) || COUNTED_BEFORE.test(before) || COUNTED_AFTER.test(after)) return true;
  return /^(?:19|20)\d\d$/.test(digits) && BEFORE_YEAR.test(before);
}

function readNumber(
  text: string,
  digitsAt: number,
  digits: string,
  takenTo: number,
  commaIsDecimal: boolean,
): WrittenNumber {
  const before = text.slice(Math.max(0, digitsAt - 12), digitsAt);
  let end = digitsAt + digits.length;
  const after = (): string => text.slice(end, end + 16);
  const prefix = PREFIX.exec(before);
  const prefixAt = digitsAt - (prefix?.[0].length ?? 0);
  let currencies = currenciesNamed(prefix?.[1]);

  const scaleWord = SCALE.exec(after());
  const isPlanName = !currencies && /^(?:401k|403b|457b)$/i.test(digits + scaleWord?.[0]);
  const scale = (!isPlanName && SCALES.get((scaleWord?.[1] ?? scaleWord?.[2] ?? '').toLowerCase())) || 1;
  if (scale > 1) end += scaleWord?.[0].length ?? 0;

  const suffix = SUFFIX.exec(after());
  // In "May 3 EUR 50.00" the currency is the next number's.
  const isNextOnes = /^ \d/.test(after().slice(suffix?.[0].length)) && /^(?:\d\d?|20\d\d)$/.test(digits);
  const following = isNextOnes ? null : currenciesNamed(suffix?.[1]);
  const start = currencies && prefixAt >= takenTo ? prefixAt : digitsAt;
  if (following) {
    const both = currencies && start < digitsAt ? common(currencies, following) : following;
    if (both.length > 0) [currencies, end] = [both, end + (suffix?.[0].length ?? 0)];
  }

  const isPercent = PERCENT.test(after());
  const mark = decimalMark(digits, currencies, scale > 1 || isPercent, commaIsDecimal);
  const places = mark < 0 ? 0 : digits.length - mark - 1;
  const exponent = Math.log10(scale) - places;
  const bare = scale === 1 && isCount(digits, before, after()) ? 'count' : 'plain';
  return {
    value: Number(`${digits.replace(/\D/g, '')}e${exponent}`),
    step: Number(`1e${exponent}`),
    kind: isPercent ? 'percent' : currencies ? 'money' : bare,
    currencies,
    scale,
    start,
    end,
    digitsAt,
    isFormatted: scale > 1 || /\D/.test(digits),
  };
}

export function scaledBy(number: WrittenNumber, scale: number): WrittenNumber {
  const times = (value: number): number => Number((value * scale).toPrecision(15));
  return { ...number, scale, value: times(number.value), step: times(number.step) };
}

/** In "$1.2–1.5k" each end takes what only the other shows. */
function shareOverRange(low: WrittenNumber, high: WrittenNumber): void {
  if (low.scale === 1 && high.scale > 1 && low.value * high.scale < high.value) {
    Object.assign(low, scaledBy(low, high.scale));
  }
  if (low.value >= high.value) return;
  if (high.kind === 'percent' && low.kind === 'plain') low.kind = 'percent';
  if (low.kind === 'money' && high.kind === 'plain')
    Object.assign(high, { kind: 'money', currencies: low.currencies });
  const endsInCurrency = high.kind === 'money' && high.start === high.digitsAt;
  if (low.kind === 'plain' && endsInCurrency)
    Object.assign(low, { kind: 'money', currencies: high.currencies });
}

/** Whether the text writes its decimals as 12,50. */
export function usesDecimalComma(text: string): boolean {
  const count = (pattern: RegExp): number => text.slice(0, 20_000).match(pattern)?.length ?? 0;
  return count(/\d,\d\d(?![\d.,/-])/g) > count(/(?<![\d.])[\d,]+\.\d\d(?![\d.])/g);
}

export function numbersIn(text: string, commaIsDecimal = usesDecimalComma(text)): WrittenNumber[] {
  const numbers: WrittenNumber[] = [];
  for (const match of text.matchAll(NUMBER)) {
    const digits = match.groups?.digits;
    if (!digits || digits.length > 40) continue;
    const last = numbers.at(-1);
    const number = readNumber(text, match.index, digits, last?.end ?? 0, commaIsDecimal);
    if (last && RANGE_JOIN.test(text.slice(last.end, number.start))) shareOverRange(last, number);
    numbers.push(number);
  }
  return numbers;
}

/** Whether the text holds that plain decimal, however it is written there, and with either sign. */
export function holdsNumber(text: string, decimal: string): boolean {
  return numbersIn(text).some(({ value }) => value === Math.abs(Number(decimal)));
}
