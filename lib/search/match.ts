import { folded, UNSPACED, wordsOf } from './words';

/** A text to search, and how much a match in it counts. */
export interface Field {
  /** Already `folded`. */
  text: string;
  weight: number;
}

export interface Match<T> {
  item: T;
  /** The words that were found, which differ from the query's after a slip. */
  words: string[];
}

/** A shorter word is one slip away from too many others. */
const LONG_WORD = /^\p{L}{5,30}$/u;
const ENOUGH_REPEATS = 3;
const TYPICAL_LENGTH = 500;
const BEGINNING_COUNTS = 0.4;
const LETTER = `[^\\P{L}${UNSPACED}]`;

const escaped = (word: string): string => word.replaceAll('.', '\\.');

/** Finds the word at the start of another, and captures the rest of that one. */
function beginning(word: string): RegExp {
  const text = escaped(word);
  if (new RegExp(`[${UNSPACED}]`, 'u').test(word)) return new RegExp(`${text}()`, 'gu');
  // Looking behind only after the word has matched lets the engine skip ahead through the text.
  if (/^\d/.test(word)) return new RegExp(`${text}(?<!\\d[.,]?${text})([.,]?\\d)?`, 'g');
  return new RegExp(`${text}(?<!${LETTER}${text})(${LETTER})?`, 'gu');
}

/** Finds the word with one letter added, left out, changed, or swapped with the next. */
function misspelt(word: string): RegExp {
  const letters = [...word];
  const slips = letters.flatMap((letter, at) => {
    const [before, after] = [letters.slice(0, at).join(''), letters.slice(at + 1)];
    const swapped = `${before}${after[0] ?? ''}${letter}${after.slice(1).join('')}`;
    return [`${before}\\p{L}?${after.join('')}`, `${before}\\p{L}${letter}${after.join('')}`, swapped];
  });
  return new RegExp(`(?<!${LETTER})(?:${slips.join('|')})(?!${LETTER})`, 'gu');
}

/** More for a whole word, for a repeat, and in a short text. */
function scoreIn(fields: Field[], pattern: RegExp): { score: number; word: string } | null {
  let best = null;
  for (const { text, weight } of fields) {
    pattern.lastIndex = 0;
    let [count, word] = [0, ''];
    for (let seen = 0; seen < ENOUGH_REPEATS; seen++) {
      const found = pattern.exec(text);
      if (!found) break;
      word ||= found[0].slice(0, found[0].length - (found[1]?.length ?? 0));
      count += found[1] ? BEGINNING_COUNTS : 1;
    }
    const score = (weight * count) / (count + 0.5 + text.length / TYPICAL_LENGTH);
    if (score > (best?.score ?? 0)) best = { score, word };
  }
  return best;
}

/** Finds the spellings in `fields` that are one slip from the word. Null when there is none. */
function nearby(word: string, fields: Field[]): RegExp | null {
  // One slip leaves one end of the word unchanged, which is far quicker to look for.
  const letters = [...word];
  const half = letters.length >> 1;
  const ends = [letters.slice(0, half).join(''), letters.slice(half + 1).join('')];
  const reach = word.length + 3;
  const around: string[] = [];
  for (const { text } of fields)
    for (const end of ends)
      for (let at = text.indexOf(end); at >= 0; at = text.indexOf(end, at + 1))
        around.push(text.slice(Math.max(0, at - reach), at + reach));
  const spellings = [...new Set(around.join(' ').match(misspelt(word)))];
  const whole = spellings.map((text) => `${text}(?<!${LETTER}${text})(?!${LETTER})`);
  return whole.length > 0 ? new RegExp(whole.join('|'), 'gu') : null;
}

export function fieldOf(text: string, weight = 1): Field {
  return { text: folded(text), weight };
}

/**
 * The items in which each word of the query begins a word, best first, and otherwise in the order given.
 * A long word that begins none is taken for a slip. Scanning is quick, whereas indexing takes seconds.
 */
export function matching<T extends { fields: Field[] }>(items: T[], query: string): Match<T>[] {
  const words = [...new Set(wordsOf(query))].sort((a, b) => b.length - a.length);
  let left = words.length > 0 ? items.map((item) => ({ item, score: 0, words: [] as string[] })) : [];
  for (const word of words) {
    const narrowed = (pattern: RegExp | null): typeof left =>
      left.filter((match) => {
        const found = pattern && scoreIn(match.item.fields, pattern);
        if (!found) return false;
        match.score += found.score;
        match.words.push(found.word);
        return true;
      });
    const found = narrowed(beginning(word));
    const isSlip = found.length === 0 && LONG_WORD.test(word);
    left = isSlip
      ? narrowed(
          nearby(
            word,
            left.flatMap(({ item }) => item.fields),
          ),
        )
      : found;
  }
  return left.sort((a, b) => b.score - a.score);
}
