import { type Currency, type Minor, minorDigits, toDecimal, toMinor } from './money';

function decimalMarkOf(locale?: string): string {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1.5);
  return parts.find(({ type }) => type === 'decimal')?.value ?? '.';
}

/** A number as the user would type it: their decimal mark, and no grouping. */
export function decimalText(decimal: string, locale?: string): string {
  return decimal.replace('.', decimalMarkOf(locale));
}

export function amountText(minor: Minor, currency: Currency, locale?: string): string {
  return decimalText(toDecimal(minor, currency), locale);
}

/** What a person typed, as a plain decimal. Null when it is no number. */
export function typedDecimal(text: string, locale?: string): string | null {
  const bare = text
    .normalize('NFKC')
    .replace(/[\s'’\p{Sc}]/gu, '')
    .replace('−', '-');
  const [, sign = '', digits = ''] = /^([-+]?)([\d.,]*\d[.,]?)$/.exec(bare) ?? [];
  const own = decimalMarkOf(locale);
  const other = own === '.' ? ',' : '.';
  // The other mark is a decimal mark too where it cannot be grouping: 12,50 or 1.234,50.
  const last = digits.lastIndexOf(other);
  const mark =
    last > digits.lastIndexOf(own) && (digits.length - last !== 4 || /^0?[.,]/.test(digits)) ? other : own;
  const [whole = '', fraction = '', ...more] = digits.split(mark);
  if (
    !digits ||
    more.length > 0 ||
    !/^(\d*|\d{1,3}([.,]\d{2,3})*[.,]\d{3})$/.test(whole) ||
    /\D/.test(fraction)
  )
    return null;
  return `${sign === '-' ? '-' : ''}${whole.replace(/\D/g, '') || '0'}${fraction && `.${fraction}`}`;
}

/** Reads what a person typed. Throws a RangeError whose message says how to write it. */
export function typedAmount(text: string, currency: Currency, locale?: string): Minor {
  const decimal = typedDecimal(text.normalize('NFKC').replace(currency, ''), locale);
  if (decimal !== null) return toMinor(decimal, currency);
  const example = amountText(1250 * 10 ** minorDigits(currency), currency, locale);
  throw new RangeError(`Enter an amount such as ${example}.`);
}
