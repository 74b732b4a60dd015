import { fold } from '../../finance/month-names';

/** Folded words with single spaces between them: the form in which all word lists are written. */
export function asPhrase(text: string): string {
  return fold(text.slice(0, 200))
    .replace(/['’]|^#(?=\p{L})/gu, '')
    .replaceAll('#', ' #')
    .replace(/[^\p{L}\p{M}\d%#]+/gu, ' ')
    .trim();
}

const UNSPACED = /[\p{sc=Han}\p{sc=Katakana}\p{sc=Hiragana}\p{sc=Hangul}\p{sc=Thai}]/u;

/**
 * A pattern from a comma-separated list of phrases. A phrase matches whole words; `*` lets its
 * first or last word run on, and a leading `=` makes it match only the whole text.
 */
export function anyOf(list: string): RegExp {
  const [whole, spaced, unspaced]: [string[], string[], string[]] = [[], [], []];
  for (const entry of list.split(',')) {
    const phrase = fold(entry.trim().replace(/\s+/g, ' '));
    if (phrase.startsWith('=')) whole.push(phrase.slice(1));
    else if (UNSPACED.test(phrase)) unspaced.push(phrase);
    else spaced.push(phrase.replaceAll('*', '[^ ]*'));
  }
  const forms = [
    whole.length > 0 && `^(?:${whole.join('|')})$`,
    spaced.length > 0 && `(?:^| )(?:${spaced.join('|')})(?= |$)`,
    ...unspaced,
  ];
  return new RegExp(forms.filter(Boolean).join('|'));
}
