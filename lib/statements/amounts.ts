import { Exact } from '../finance/calculators/exact';
import { type Currency, minorDigits } from '../finance/money';
import { currencyNamed } from './currencies';
import type { Findings } from './draft';
import { countOf } from './text';

export type Side = 'in' | 'out';
export type DecimalMark = '.' | ',';

export interface WrittenAmount {
  /** Digits, points and commas. */
  digits: string;
  /** The decimal mark that the digits prove; `either` for 1.000, null for 1000. */
  mark: DecimalMark | 'either' | null;
  /** Parentheses count as a minus. */
  sign: '-' | '+' | null;
  /** From CR or DR beside the number. */
  side: Side | null;
  /** Null for a sign such as `$`. */
  currency: Currency | null | undefined;
}

const SIDES = new Map<string, Side>([
  ...['cr', 'c', 'h', 'credit', 'bij'].map((word) => [word, 'in'] as const),
  ...['dr', 'db', 'd', 's', 'od', 'debit', 'af'].map((word) => [word, 'out'] as const),
]);

function markOf(digits: string): WrittenAmount['mark'] | undefined {
  if (/^\d{1,15}$/.test(digits)) return null;
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(digits)) return 'either';
  if (/^(\d{0,20}\.\d{0,20}|\d{1,6}(,\d{2,3}){1,5}\.\d{0,20}|\d{1,3}(,\d{2,3}){1,4},\d{3})$/.test(digits))
    return '.';
  if (/^(\d{0,20},\d{0,20}|\d{1,6}(\.\d{3}){1,5},\d{0,20}|\d{1,3}(\.\d{3}){2,5})$/.test(digits)) return ',';
  return undefined;
}

/** 1.25E+01, as a spreadsheet may save it. Four decimals cannot be taken for a group of thousands. */
function expanded(cell: string): string {
  const value = new Exact(cell.replace(',', '.'));
  return value.toFixed(Math.max(4, value.decimalPlaces()));
}

/** Most amounts are written so, and need none of the work that the others do. */
const WITH_CENTS = /^-?(?:0|[1-9]\d{0,6})\.\d\d$/;

/** Null unless the whole cell is one amount. */
export function parseAmount(cell: string): WrittenAmount | null {
  if (!cell || cell.length > 48) return null;
  if (WITH_CENTS.test(cell)) {
    const sign = isNegative(cell) ? '-' : null;
    return { digits: sign ? cell.slice(1) : cell, mark: '.', sign, side: null, currency: undefined };
  }
  if (cell.includes('E') && /^-?\d[.,]\d+E[-+]0?\d$/.test(cell)) return parseAmount(expanded(cell));
  const plain = /^[ -~]*$/.test(cell)
    ? cell
    : cell
        .normalize('NFKC')
        .replace(/[‐-―−△▲]/g, '-')
        .replace(/[’‘`]|\s\u0301/g, "'")
        .replace(/\p{Cf}/gu, '');
  const [, before = '', body, after = ''] =
    /^(\D*?)((?:(?<!\p{L})[.,])?\d(?:[\d.,]|[ '](?=\d{3}(?!\d)))*)(\D*)$/u.exec(plain) ?? [];
  if (!body) return null;
  const digits = body.replace(/[ ']/g, '');
  const mark = markOf(digits);
  if (mark === undefined) return null;
  const amount: WrittenAmount = { digits, mark, sign: null, side: null, currency: undefined };
  if (!before && !after) return amount;
  // In "12,-" the dash stands for the cents.
  const affixes = `${before} ${/[.,]$/.test(body) ? after.replace(/^-+/, '') : after}`;
  for (const word of affixes.replace(/\(([CD][RB])\)/i, ' $1').match(/[-+()]|[^-+()\s'*†‡♦◆⧫]+/g) ?? []) {
    const side = SIDES.get(word.toLowerCase().replace(/\.$/, ''));
    if (word === '-' || word === '(') amount.sign = before.startsWith('--') ? '+' : '-';
    else if (word === '+') amount.sign ??= '+';
    else if (side && (word.length > 1 || after.includes(word))) amount.side = side;
    else if (word !== ')') {
      const currency = currencyNamed(word);
      if (currency === undefined) return null;
      amount.currency ??= currency;
    }
  }
  return amount;
}

function ungrouped(digits: string, mark: DecimalMark): string {
  const [whole = '', fraction] = digits.replaceAll(mark === '.' ? ',' : '.', '').split(mark);
  return (whole.replace(/^0+/, '') || '0') + (fraction ? `.${fraction}` : '');
}

/** A plain decimal. The file's `mark` settles only what the digits leave open. */
export function toDecimalText(amount: WrittenAmount, mark: DecimalMark): string {
  const used = amount.mark === 'either' ? mark : (amount.mark ?? '.');
  const text = WITH_CENTS.test(amount.digits) ? amount.digits : ungrouped(amount.digits, used);
  return amount.sign === '-' ? negate(text) : text;
}

export function decideDecimalMark(
  amounts: WrittenAmount[],
  currency: Currency | null,
  findings: Findings,
): DecimalMark {
  const open = amounts.find(({ mark }) => mark === 'either');
  if (!open) return '.';
  const [points, commas] = [
    countOf(amounts, ({ mark }) => mark === '.'),
    countOf(amounts, ({ mark }) => mark === ','),
  ];
  if (points > 0 !== commas > 0) return points > 0 ? '.' : ',';
  const [asDecimal, asGroup] = open.digits.includes('.') ? (['.', ','] as const) : ([',', '.'] as const);
  const decimals = currency ? minorDigits(currency) : 2;
  // Where every number of four digits or more has the sign, and the short ones have none, it groups.
  const hasShort = amounts.some(
    ({ digits, mark }) => mark === null && digits.length < 4 && Number(digits) > 0,
  );
  if (points === 0 && (decimals === 0 || (hasShort && decimals === 2))) return asGroup;
  if (points === 0 && decimals === 3 && !hasShort) return asDecimal;
  const guess = points === 0 ? asGroup : points > commas ? '.' : ',';
  const reading = (mark: DecimalMark): string => toDecimalText({ ...open, sign: null }, mark);
  return findings.ask(
    'decimal-mark',
    `How much is ${open.digits} in this file?`,
    [
      [asGroup, `${reading(asGroup)}, a whole number`],
      [asDecimal, `About ${Math.round(Number(reading(asDecimal)))}, with three decimals`],
    ],
    guess,
  );
}

export const isZero = (decimal: string): boolean => !/[1-9]/.test(decimal);
export const isNegative = (decimal: string): boolean => decimal.startsWith('-');

export function negate(decimal: string): string {
  if (isNegative(decimal)) return decimal.slice(1);
  return isZero(decimal) ? decimal : `-${decimal}`;
}

export function withSide(decimal: string, side: Side): string {
  return isNegative(decimal) === (side === 'out') ? decimal : negate(decimal);
}

export function sum(decimals: string[]): string {
  // Whole cents add exactly: it takes nine million of the largest to leave the safe integers.
  let [cents, others] = [0, new Exact(0)];
  for (const decimal of decimals) {
    if (WITH_CENTS.test(decimal) && decimals.length < 9e6) cents += Number(decimal.replace('.', ''));
    else others = others.plus(decimal);
  }
  return others.plus(`${cents}e-2`).toFixed();
}

export function multiply(a: string, b: string): string {
  return new Exact(a).times(b).toFixed();
}

/** With the currency's decimals, and more only where they are not zero. */
export function padDecimals(decimal: string, currency: Currency | null): string {
  const wanted = currency ? minorDigits(currency) : 2;
  if (wanted > 0 && decimal.at(-1 - wanted) === '.') return decimal;
  const [whole = '', fraction = ''] = decimal.split('.');
  const digits = fraction.replace(/0+$/, '').padEnd(wanted, '0');
  return digits ? `${whole}.${digits}` : whole;
}
