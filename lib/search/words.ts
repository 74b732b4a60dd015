const COMMON_WORDS = new Set(
  `a about am an and any are as at be been but by can could did do does for from had has have how i if in is it
   its just m me much my now of on or our per s should so t that the their them they this to us user was we
   were what when where which who why will with would you your`.split(/\s+/),
);

/** Lower case, without accents, and with a number's grouping removed, so "140,000" matches "140000". */
export function wordsOf(text: string): string[] {
  const plain = text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/(?<=\d)[,'’](?=\d{3}(?!\d))/g, '');
  // Chinese and Japanese put no space between words, so each of their characters counts as one.
  return (
    plain.match(
      /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|\d+(?:[.,]\d+)*|[^\P{L}\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]+/gu,
    ) ?? []
  );
}

/** The words that carry meaning, cut to a rough stem. */
export function keywordsOf(text: string): string[] {
  return wordsOf(text)
    .filter((word) => !COMMON_WORDS.has(word))
    .map((word) => word.replace(/(?<=\p{L}{3})(ing|ed|es|e|s)$/u, ''));
}
