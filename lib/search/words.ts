const COMMON_WORDS = new Set(
  `a about am an and any are as at be been but by can could did do does for from had has have how i if in is it
   its just m me much my now of on or our per s should so t that the their them they this to us user was we
   were what when where which who why will with would you your`.split(/\s+/),
);

/** Chinese and Japanese put no space between words, so each of their characters counts as one. */
export const UNSPACED = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}';
const WORD = new RegExp(`[${UNSPACED}]|\\d+(?:[.,]\\d+)*|[^\\P{L}${UNSPACED}]+`, 'gu');

/** Lower case, without accents, and with a number's grouping removed, so "140,000" matches "140000". */
export function folded(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[,'’](?<=\d.)(?=\d{3}(?!\d))/g, '');
}

export function wordsOf(text: string): string[] {
  return folded(text).match(WORD) ?? [];
}

/** The words that carry meaning, cut to a rough stem. */
export function keywordsOf(text: string): string[] {
  return wordsOf(text)
    .filter((word) => !COMMON_WORDS.has(word))
    .map((word) => word.replace(/(?<=\p{L}{3})(ing|ed|es|e|s)$/u, ''));
}
