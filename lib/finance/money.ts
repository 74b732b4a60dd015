import * as z from 'zod';

/** An ISO 4217 code such as `USD`. */
export type Currency = string;
export const currencySchema = z.string().regex(/^[A-Z]{3}$/, 'Use a three-letter currency code such as USD.');

/** A whole number of a currency's smallest unit: cents, yen, fils. */
export type Minor = number;
export const minorSchema = z.int();

const PLAIN_DECIMAL = /^-?\d+(\.\d+)?$/;
/** Major units with a point and no grouping, such as `-1234.50`. */
export const decimalSchema = z.string().regex(PLAIN_DECIMAL, 'Write a plain decimal such as -1234.50.');

// Fixed here, not taken from Intl: stored amounts would change scale if a browser changed its table.
const NO_DECIMALS = new Set('BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX VND VUV XAF XOF XPF'.split(' '));
const THREE_DECIMALS = new Set('BHD IQD JOD KWD LYD OMR TND'.split(' '));

export function minorDigits(currency: Currency): number {
  if (NO_DECIMALS.has(currency)) return 0;
  return THREE_DECIMALS.has(currency) ? 3 : 2;
}

/** The digits down to the minor unit, and those beyond it. Only the point moves, so nothing is rounded. */
function scaled(decimal: string, currency: Currency): { units: number; beyond: string } {
  if (!PLAIN_DECIMAL.test(decimal)) {
    throw new RangeError(`"${decimal}" is not an amount. Write a plain decimal such as -1234.50.`);
  }
  const digits = minorDigits(currency);
  const [whole, fraction = ''] = decimal.replace('-', '').split('.');
  return {
    units: Number(whole + fraction.slice(0, digits).padEnd(digits, '0')),
    beyond: fraction.slice(digits),
  };
}

function withSignOf(decimal: string, units: number): Minor {
  if (!Number.isSafeInteger(units)) throw new RangeError(`${decimal} is too large an amount.`);
  return units !== 0 && decimal.startsWith('-') ? -units : units;
}

/** Exact: throws a RangeError rather than drop a digit that the currency cannot hold. */
export function toMinor(decimal: string, currency: Currency): Minor {
  const { units, beyond } = scaled(decimal, currency);
  if (/[^0]/.test(beyond)) {
    throw new RangeError(
      `That amount has more decimals than ${currency}, which has ${minorDigits(currency)}.`,
    );
  }
  return withSignOf(decimal, units);
}

/** For computed values, such as quantity times price. Halves round away from zero. */
export function roundToMinor(decimal: string, currency: Currency): Minor {
  const { units, beyond } = scaled(decimal, currency);
  return withSignOf(decimal, /^[5-9]/.test(beyond) ? units + 1 : units);
}

/** With all of the currency's decimals: 11070 EUR is `110.70`. */
export function toDecimal(minor: Minor, currency: Currency): string {
  if (!Number.isSafeInteger(minor)) throw new RangeError(`${minor} is not a whole number of minor units.`);
  const digits = minorDigits(currency);
  const text = String(Math.abs(minor)).padStart(digits + 1, '0');
  const unsigned = digits === 0 ? text : `${text.slice(0, -digits)}.${text.slice(-digits)}`;
  return minor < 0 ? `-${unsigned}` : unsigned;
}

// Building a formatter costs far more than using one, and lists format thousands of rows.
const formatters = new Map<string, Intl.NumberFormat>();

/** In the user's locale. `options` are Intl's, such as `signDisplay` or `notation: 'compact'`. */
export function formatMoney(
  minor: Minor,
  currency: Currency,
  options: Intl.NumberFormatOptions & { locale?: string } = {},
): string {
  const key = currency + JSON.stringify(options);
  let formatter = formatters.get(key);
  if (!formatter) {
    const maximumFractionDigits =
      options.maximumFractionDigits ?? (options.notation === 'compact' ? 1 : minorDigits(currency));
    const minimumFractionDigits = options.notation === 'compact' ? 0 : maximumFractionDigits;
    formatter = new Intl.NumberFormat(options.locale, {
      style: 'currency',
      currency,
      minimumFractionDigits,
      maximumFractionDigits,
      ...options,
    });
    formatters.set(key, formatter);
  }
  return formatter.format(toDecimal(minor, currency) as Intl.StringNumericLiteral);
}
