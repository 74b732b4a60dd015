/** Lower case, without accents or punctuation. "McDonald's" is one word. */
export function payeeWords(text: string): string[] {
  const plain = /^[ -~]*$/.test(text) ? text : text.normalize('NFKD').replace(/\p{M}/gu, '');
  return (
    plain
      .toLowerCase()
      .replace(/['’]/g, '')
      .match(/\p{L}+|\d+/gu) ?? []
  );
}

const LONGEST_PHRASE = 3;

/** Finds the value of the first phrase in a text, and the longest where several begin at one word. */
export function phraseFinder(
  table: Record<string, string>,
): (words: string[], firstOnly?: boolean) => string | undefined {
  const values = new Map(
    Object.entries(table).flatMap(([value, phrases]) => phrases.split(', ').map((phrase) => [phrase, value])),
  );
  const starts = new Set([...values.keys()].map((phrase) => phrase.split(' ')[0]));
  return (words, firstOnly = false) => {
    for (let at = 0; at < (firstOnly ? 1 : words.length); at++) {
      if (!starts.has(words[at])) continue;
      for (let length = LONGEST_PHRASE; length > 0; length--) {
        const value = values.get(words.slice(at, at + length).join(' '));
        if (value) return value;
      }
    }
    return undefined;
  };
}
