import MiniSearch from 'minisearch';
import { keywordsOf } from './words';

/** Gives the items that share a keyword with the query, best first. */
export type Ranker<T> = (query: string) => T[];

export function rankerOf<T>(items: T[], textOf: (item: T) => string): Ranker<T> {
  const index = new MiniSearch({ fields: ['text'], tokenize: keywordsOf });
  index.addAll(items.map((item, id) => ({ id, text: textOf(item) })));
  return (query) =>
    index.search(query, { prefix: (term) => term.length > 3 }).flatMap(({ id }) => items[id] ?? []);
}

export function rankByRelevance<T>(items: T[], textOf: (item: T) => string, query: string): T[] {
  return rankerOf(items, textOf)(query);
}

/** About `length` characters of `text` around the first word of the query that it holds. */
export function excerpt(text: string, query: string, length: number): string {
  const lower = text.toLowerCase();
  const terms = [query.trim().toLowerCase(), ...keywordsOf(query)];
  const at = terms.map((term) => lower.indexOf(term)).find((position) => position >= 0) ?? 0;
  let start = Math.max(0, at - Math.floor(length / 4));
  let end = start + length;
  // Half a number would read as a different number, so both ends move out to a space.
  for (let step = 0; step < 24 && start > 0 && /\S/.test(text.charAt(start - 1)); step++) start--;
  for (let step = 0; step < 24 && /\S/.test(text.charAt(end)); step++) end++;
  return `${start > 0 ? '…' : ''}${text.slice(start, end).trim()}${end < text.length ? '…' : ''}`.toWellFormed();
}
