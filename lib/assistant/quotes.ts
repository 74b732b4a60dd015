import { numbersIn } from '../figures/numbers';
import { keywordsOf, wordsOf } from '../search/words';

const FEWEST_QUOTED_WORDS = 2;

/** Whether the user typed these words, in this order, in one message. Case and punctuation aside. */
export function wasTyped(quote: string, typed: string[]): boolean {
  const words = wordsOf(quote);
  const phrase = ` ${words.join(' ')} `;
  return (
    words.length >= FEWEST_QUOTED_WORDS &&
    typed.some((text) => ` ${wordsOf(text).join(' ')} `.includes(phrase))
  );
}

const DATES = /\d+([-/.])\d\d?\1\d+|\d{4}-\d\d|\d\d?:\d\d/g;

/** Amounts by their value, however they are written, and dates as they stand. */
function figuresIn(text: string): Array<number | string> {
  return [...numbersIn(text).map(({ value }) => value), ...(text.match(DATES) ?? [])];
}

/** Words that a faithful note adds when it restates what someone said. */
const RESTATING = new Set(
  keywordsOf(
    'annual annually yearly year monthly month weekly week salary income earns pays currently decided plans usd eur gbp',
  ),
);

/**
 * Whether the quote bears the claim out: it holds each of its numbers and most of its words.
 * Otherwise a planted instruction could pair any claim with any phrase that the user once typed.
 */
export function supports(quote: string, claim: string): boolean {
  const quotedNumbers = figuresIn(quote);
  const claimedNumbers = figuresIn(claim);
  if (!claimedNumbers.every((number) => quotedNumbers.includes(number))) return false;
  const quoted = new Set(keywordsOf(quote));
  const claimed = keywordsOf(claim).filter((word) => !/^\d/.test(word) && !RESTATING.has(word));
  const unquoted = claimed.filter((word) => !quoted.has(word)).length;
  const borneOut = claimed.length - unquoted + claimedNumbers.length;
  return borneOut > 0 && unquoted <= Math.min(borneOut, 2);
}

export function sharesSubject(one: string, other: string): boolean {
  const words = new Set(keywordsOf(one));
  return keywordsOf(other).some((word) => !/^\d/.test(word) && words.has(word));
}
