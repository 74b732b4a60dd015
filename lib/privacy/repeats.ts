import type { KindAt } from './columns';
import { hasCurrencyOrSign, isCompactDate, isRound } from './figures';
import { digitsOf, type Span } from './spans';

const SHORTEST_IN_AN_IBAN = 8;

/** An IBAN ends in the account's own number. */
function formsOf(identifier: string): string[] {
  const digits = digitsOf(identifier);
  if (!/^[A-Za-z]{2}\d\d/.test(identifier) || digits.length < 12) return [digits];
  return Array.from({ length: digits.length - SHORTEST_IN_AN_IBAN + 1 }, (_, at) => digits.slice(at));
}

/** A number that is labelled once, in a statement's head, comes again without its label in footers and rows. */
export function repeatSpans(text: string, identifiers: string[], columnAt: KindAt): Span[] {
  if (identifiers.length === 0) return [];
  const known = new Set(identifiers.flatMap(formsOf));
  return Array.from(text.matchAll(/\d{7,}/g)).flatMap(({ 0: number, index: start }) => {
    if (!known.has(number) || isRound(number) || isCompactDate(number)) return [];
    const end = start + number.length;
    const before = text.slice(Math.max(0, start - 12), start);
    const isSum = columnAt(start) === 'amount' || hasCurrencyOrSign(before, text.slice(end, end + 12));
    return isSum ? [] : [{ start, end }];
  });
}
