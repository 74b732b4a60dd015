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

const SCALES: Record<string, number> = { k: 1e3, thousand: 1e3, grand: 1e3, m: 1e6, million: 1e6 };

function numbersIn(text: string): number[] {
  const words = wordsOf(text);
  return words.flatMap((word, index) =>
    /^\d/.test(word)
      ? [Math.round(Number(word.replace(',', '.')) * (SCALES[words[index + 1] ?? ''] ?? 1) * 100)]
      : [],
  );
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
  const quotedNumbers = numbersIn(quote);
  const claimedNumbers = numbersIn(claim);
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
