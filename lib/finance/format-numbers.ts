/** Numbers that are not money, in the user's locale. What goes to Claude is a plain decimal instead. */

const EVERY_DECIMAL = 20;

/** A plain decimal, with all its digits. */
export function formatDecimal(decimal: string | number): string {
  return new Intl.NumberFormat(undefined, { maximumFractionDigits: EVERY_DECIMAL }).format(
    String(decimal) as Intl.StringNumericLiteral,
  );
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
