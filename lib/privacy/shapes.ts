import type { KindAt } from './columns';
import { hasCurrencyOrSign, isCompactDate, isRound, isYears } from './figures';
import { hintsAtIdentifier, kindAfter } from './labels';
import { DASHES, digitsOf, SPACES, type Span, settle, spanOf, spansOf } from './spans';

const IBAN_COUNTRIES: Record<number, string> = {
  15: 'NO',
  16: 'BE',
  18: 'DK FI FO GL NL FK SD',
  19: 'MK SI',
  20: 'AT BA EE KZ LT LU XK MN',
  21: 'CH HR LI LV',
  22: 'BG BH CR DE GB GE IE ME RS VA',
  23: 'AE GI IL IQ TL OM SO',
  24: 'AD CZ ES MD PK RO SA SE SK TN VG',
  25: 'PT LY ST',
  26: 'IS TR',
  27: 'FR GR IT MC MR SM BI DJ',
  28: 'AL AZ BY CY DO GT HU LB PL SV NI',
  29: 'BR EG PS QA UA',
  30: 'JO KW MU YE',
  31: 'MT SC',
  32: 'LC',
  33: 'RU',
};
const IBAN_LENGTHS = new Map(
  Object.entries(IBAN_COUNTRIES).flatMap(([length, codes]) =>
    codes.split(' ').map((code): [string, number] => [code, Number(length)]),
  ),
);
const GAP = `[${SPACES}${DASHES}.]`;
const IBAN_START = new RegExp(`[A-Za-z]{2}(?=\\d\\d((?:${GAP}?[A-Za-z\\d]){11,30}))`, 'g');

const asDigits = (text: string): string =>
  text.replace(/[A-Za-z]/g, (letter) => `${Number.parseInt(letter, 36)}`);

export function passesLuhn(code: string): boolean {
  const values = [...asDigits(code)].reverse().map((digit, place) => Number(digit) * (place % 2 ? 2 : 1));
  return values.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0;
}

function ibanSpans(text: string): Span[] {
  return Array.from(text.matchAll(IBAN_START)).flatMap(({ 0: country, 1: rest = '', index: start }) => {
    const length = IBAN_LENGTHS.get(country.toUpperCase());
    const last = length && Array.from(rest.matchAll(/[A-Za-z\d]/g))[length - 5];
    if (!last) return [];
    const end = start + 4 + last.index + 1;
    const iban = text.slice(start, end).replace(/[^A-Za-z\d]/g, '');
    if (digitsOf(iban).length < length / 2) return [];
    const standsAlone = !/[A-Za-z\d]/.test(text.charAt(start - 1) + text.charAt(end));
    const plain = standsAlone && /^[A-Z\d]+$/.test(iban) && !/\.\d\d\b/.test(rest.slice(0, last.index + 4));
    return plain || BigInt(asDigits(iban.slice(4) + iban.slice(0, 4))) % 97n === 1n ? [{ start, end }] : [];
  });
}

const NATIONAL_IDS = new RegExp(
  `(?<![A-Za-z\\d]|\\d[-.])(?:${[
    `\\d{3}[${DASHES}.]\\d\\d[${DASHES}.]\\d{4}`, // US SSN and ITIN
    `[A-Z]{2}${GAP}?\\d\\d${GAP}?\\d\\d${GAP}?\\d\\d${GAP}?[A-D]`, // UK National Insurance
    '[A-Z]{5}\\d{4}[A-Z]', // Indian PAN
    '\\d{3}\\.\\d{3}\\.\\d{3}-\\d\\d', // Brazilian CPF
    '\\d\\d\\.\\d{3}\\.\\d{3}/\\d{4}-\\d\\d', // Brazilian CNPJ
    '\\d\\d?\\.\\d{3}\\.\\d{3}-[\\dA-Z]', // Chilean RUT, dotted Spanish DNI
    '[XYZ]-?\\d{7}-?[A-Z]', // Spanish NIE
    '[A-Z]{6}\\d\\d[A-Z]\\d\\d[A-Z]\\d{3}[A-Z]', // Italian codice fiscale
    '[A-Z]{4}\\d{6}[HM][A-Z]{5}[A-Z\\d]\\d', // Mexican CURP
    '[STFGM]\\d{7}[A-Z]', // Singaporean NRIC
    '\\d{17}X', // Chinese resident id
  ].join('|')})(?![A-Za-z\\d]|[-.]\\d)`,
  'g',
);

function dniSpans(text: string): Span[] {
  return Array.from(text.matchAll(/(?<![A-Za-z\d.,])(\d{8})-?([A-Z])(?![A-Za-z\d])/g))
    .filter(({ 1: number, 2: letter }) => 'TRWAGMYFPDXBNJZSQVHLCKE'[Number(number) % 23] === letter)
    .map(spanOf);
}

const CARD_GAP = `(?:[${SPACES}]?[${DASHES}][${SPACES}]?|\\.|\\s{1,3})`;
const CARD = new RegExp(
  `(?<!\\d[.${DASHES}]?)(?=(\\d{13,19}|\\d{4}(${CARD_GAP})(?:\\d{6}\\2\\d{4,5}|\\d{4}\\2\\d{4}${CARD_GAP}\\d{4}))` +
    `(?![.${DASHES}]?\\d|,\\d\\d(?![\\d.,/-])))`,
  'g',
);

function isCard(number: string, before: string, after: string, inAmountColumn: boolean): boolean {
  const digits = digitsOf(number);
  if (isYears(number) || isCompactDate(number)) return false;
  const checks = /^[2-6]/.test(digits) && passesLuhn(digits);
  const label = kindAfter(before);
  if (number === digits) {
    const isSum = inAmountColumn || label === 'amount' || hasCurrencyOrSign(before, after);
    return checks && !(isSum && digits.length < 15);
  }
  if (label === 'identifier') return true;
  // Four columns of four-digit sums have the same shape, and one such row in ten passes the check.
  if (inAmountColumn || /^(?:[1-9]\d\d[05]\s*)+$/.test(number)) return false;
  if (label === 'account') return true;
  if (/\t|\n[\s\S]*\n/.test(number)) return false;
  return checks || /\s0/.test(number) || hintsAtIdentifier(before.slice(-40));
}

function cardSpans(text: string, columnAt: KindAt): Span[] {
  const spans: Span[] = [];
  for (const { 1: number = '', index: start } of text.matchAll(CARD)) {
    if (start < (spans.at(-1)?.end ?? 0)) continue;
    const end = start + number.length;
    const before = text.slice(Math.max(0, start - 80), start);
    const after = text.slice(end, end + 16);
    // Behind another group, only the check digit can tell where a card starts.
    if (/\d\s$/.test(before) && !passesLuhn(digitsOf(number))) continue;
    if (!isCard(number, before, after, columnAt(start) === 'amount')) continue;
    const tail = /^ \d{3,4}(?![.,]?\d)/.exec(after)?.[0] ?? '';
    const goesOn = number.includes(' ') && !passesLuhn(digitsOf(number));
    spans.push({ start, end: goesOn ? end + tail.length : end });
  }
  return spans;
}

/** A bank's own masking that still shows the first digits: 4111 11** **** 1111. */
const PARTLY_MASKED = /(?<![A-Za-z\d])\d{4}[ -]?(?:\d\d)?(?:[ -]?[*Xx]){4,9}[ -]?\d{4}(?!\d)/g;

/** A sort code can look like a date, which would open its row. */
const AFTER_SORT_CODE = /(?<=(?:[A-Za-z][ ,:]{1,3}\d\d-\d\d-\d\d|[A-Za-z] \d{6})[ ,])\d{8}(?![.,-]?\d)/g;

function sortCodedSpans(text: string, columnAt: KindAt): Span[] {
  return spansOf(text, AFTER_SORT_CODE).filter(({ start, end }) => {
    const number = text.slice(start, end);
    const isSum = columnAt(start) === 'amount' || hasCurrencyOrSign('', text.slice(end, end + 12));
    const label = kindAfter(text.slice(Math.max(0, start - 60), start).replace(/[\d\W]+$/, ''));
    return !isSum && label !== 'amount' && !isRound(number) && !isCompactDate(number);
  });
}

/** Identifiers that their shape gives away, wherever they stand. */
export function shapeSpans(text: string, columnAt: KindAt): Span[] {
  const ibans = ibanSpans(text);
  const cards = cardSpans(settle(text, ibans), columnAt);
  return [
    ...ibans,
    ...cards,
    ...spansOf(text, NATIONAL_IDS),
    ...dniSpans(text),
    ...sortCodedSpans(text, columnAt),
    ...spansOf(text, PARTLY_MASKED),
  ];
}
