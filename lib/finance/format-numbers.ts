/** Numbers that are not money, in the user's locale. What goes to Claude is a plain decimal instead. */

const EVERY_DECIMAL = 20;

/** A plain decimal, with all its digits, and zeros to fill `places`. */
export function formatDecimal(decimal: string | number, places = 0): string {
  return new Intl.NumberFormat(undefined, {
    minimumFractionDigits: places,
    maximumFractionDigits: EVERY_DECIMAL,
  }).format(String(decimal) as Intl.StringNumericLiteral);
}

/** An amount whose currency may be unknown, with the decimals that it was written with. */
export function formatAsWritten(decimal: string): string {
  return formatDecimal(decimal, Math.min(decimal.split('.')[1]?.length ?? 0, EVERY_DECIMAL));
}

/** 6.5 is 6.5%. A computed number is rounded to one decimal, and a stored decimal keeps all of its own. */
export function formatPercent(percent: number | string, options: Intl.NumberFormatOptions = {}): string {
  const isStored = typeof percent === 'string';
  return new Intl.NumberFormat(undefined, {
    style: 'percent',
    maximumFractionDigits: isStored ? EVERY_DECIMAL : 1,
    ...options,
  }).format(isStored ? (`${percent}e-2` as Intl.StringNumericLiteral) : percent / 100);
}

/** From 0 to 1. Rounded down, so that it never shows a mark before reaching it. */
export function formatShare(share: number): string {
  return formatPercent(Math.floor(share * 100 + 1e-9));
}
