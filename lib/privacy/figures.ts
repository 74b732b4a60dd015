import { MASK, SPACES, type Span, spansOf } from './spans';

const DAY = '(?:0?[1-9]|[12]\\d|3[01])';
const MONTH = '(?:0?[1-9]|1[0-2])';
const YEAR = '(?:19|20)\\d\\d';
const DD = '(?:0[1-9]|[12]\\d|3[01])';
const MM = '(?:0[1-9]|1[0-2])';
const TIME = '(?:[01]\\d|2[0-3])[0-5]\\d(?:[0-5]\\d(?:\\.?\\d{3})?)?';
const DAY_AND_MONTH = `(?:${DAY}[-./]${MONTH}|${MONTH}[-./]${DAY})`;

const UNTOUCHABLE = [
  /(?<![\da-f])[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/gi,
  new RegExp(`${MASK}[A-Za-z\\d]{4}`, 'g'),
  // MT940 and QIF run dates and amounts together with their codes.
  /:61:\d{6}(?:\d{4})?R?[CD][A-Z]?\d{1,15}(?:,\d{0,4})?/g,
  /:(?:6[02][FM]|6[45]):[CD]\d{6}[A-Z]{3}\d{1,15}(?:,\d{0,4})?/g,
  /^[TU]-?\d{1,15}$/gm,
];

const DATES_AND_DECIMALS = [
  `(?<!\\d)${YEAR}([-./])${MONTH}\\1${DAY}(?!\\d)`,
  `(?<!\\d)${DAY_AND_MONTH}[-./]${YEAR}(?!\\d)`,
  `(?<!\\d[-./]?)${DAY_AND_MONTH}[-./]\\d\\d(?:-${DAY_AND_MONTH}[-./]\\d\\d)?(?![-./]?\\d)`,
  `(?<!\\d[-./]?)(?:${DAY}/${DAY}|${MONTH}/${YEAR}|${YEAR}[-/]${MM})(?![-./]?\\d)`,
  `(?<!\\d)\\d\\d?(?::\\d\\d){1,2}(?:\\.\\d{1,9})?(?!\\d)`,
  `(?<!\\d[-./]?)${DAY}[${SPACES}-](?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)`,
  // Grouped, with decimals: 1 234 567,89 and 12,34,567.00.
  `(?<!\\d\\.?)[1-9]\\d{0,2}(?:[${SPACES}.'’]\\d{3}){1,6}[.,]\\d\\d?(?![-./]?\\d)`,
  `(?<!\\d\\.?)[1-9]\\d{0,2}(?:,\\d\\d){0,6}(?:[,'’]\\d{3}){1,6}(?:\\.\\d{1,8})?(?![-./]?\\d)`,
  // A letter after the decimals makes it an account (45678901.23A), unless it is a mark such as CR.
  `(?<!\\d\\.?)\\d{1,18}\\.\\d{1,20}(?![./]?\\d|-\\d+(?![\\d.])|[A-Z]\\b(?<![CDKMB]))`,
  `(?<!\\d\\.?)(?:0|[1-9]\\d{0,12}),\\d\\d?(?![-./]?\\d)`,
  `(?<![\\d,]\\.?)\\d{1,3},\\d{3,12}(?![-./,]?\\d|,)`,
].map((pattern) => new RegExp(pattern, 'g'));

/** Text that no rule may touch. */
export function untouchableSpans(text: string): Span[] {
  return UNTOUCHABLE.flatMap((pattern) => spansOf(text, pattern));
}

/** Dates and amounts that their punctuation gives away. */
export function figureSpans(text: string): Span[] {
  return DATES_AND_DECIMALS.flatMap((pattern) => spansOf(text, pattern));
}

const COMPACT = `(?:${YEAR}${MM}${DD}(?:[-T]?${TIME})?|(?:${DD}${MM}|${MM}${DD})${YEAR}|${YEAR}${MM})`;
const COMPACT_DATES = new RegExp(`^${COMPACT}(?:[-–/]?${COMPACT})?(?:-\\d{1,4})?Z?$`);
const YEARS = new RegExp(`^${YEAR}(?:\\D{1,3}(?:${YEAR}|\\d\\d$))*$`);
const THOUSANDS = new RegExp(`^[1-9]\\d{0,2}(?:[${SPACES}.]\\d{3})+$`);

export const isCompactDate = (text: string): boolean => COMPACT_DATES.test(text);
export const isYears = (text: string): boolean => YEARS.test(text);
export const isGroupedInThousands = (text: string): boolean => THOUSANDS.test(text);
export const isRound = (text: string): boolean => /^[1-9]\d{0,11}000$/.test(text);

const CODES = `USD EUR GBP JPY CNY RMB INR IDR VND KRW CHF CAD AUD NZD SGD HKD TWD THB PHP MYR PKR BDT LKR NPR
  MMK KHR LAK MNT UZS KZT IRR IQD LBP AED SAR ILS TRY RUB UAH PLN CZK HUF RON SEK NOK DKK ISK BRL MXN ARS CLP
  COP PEN PYG VES CRC ZAR NGN KES UGX TZS GHS EGP XOF XAF GNF BTC`.split(/\s+/);
const CURRENCY = `(?:\\p{Sc}|(?<![A-Za-z])(?:${CODES.join('|')}|R[ps]\\.?|kr\\.?|Ft|zł|Kč)(?![A-Za-z]))`;
const NAMES = 'dollars?|euros?|pounds?|yen|won|rupees?|rupiah|dong|pesos?|naira|shares|units|đ|円|元|원';
const CURRENCY_BEFORE = new RegExp(`${CURRENCY}[${SPACES}]?[-+−(]?$|Ccy="[A-Z]{3}">$`, 'u');
// In "12345678 $50" the sign belongs to the next number.
const CURRENCY_AFTER = new RegExp(
  `^[${SPACES}]?(?:${CURRENCY}(?![${SPACES}]?[-+]?[\\d\uFDD0])|(?:${NAMES})(?![a-z])|%|,-|[CD]R\\b)`,
  'u',
);

export function hasCurrencyOrSign(before: string, after: string): boolean {
  const end = before.slice(-12);
  return CURRENCY_BEFORE.test(end) || /(?:^|[\s,;|">])[-+−]$/.test(end) || CURRENCY_AFTER.test(after);
}
