import { keywordsOf } from '../search/words';

const OPPOSING = /^(not|no|never|don|stop|avoid)$/;

/** Whether two short texts say the same, give or take order, small words and a detail. */
export function saysTheSame(a: string, b: string): boolean {
  const [fewer = new Set<string>(), more = fewer] = [a, b]
    .map((text) => new Set(keywordsOf(text)))
    .sort((x, y) => x.size - y.size);
  if (fewer.size === 0) return a.trim() === b.trim();
  const differing = [...fewer.symmetricDifference(more)];
  if (differing.filter((word) => OPPOSING.test(word)).length % 2 === 1) return false;
  const own = [...fewer.difference(more)];
  if (own.length === 0) return fewer.size / more.size >= (fewer.size >= 3 ? 0.5 : 0.6);
  // The 2025 return is not the 2026 one, however alike the rest is.
  if (own.some((word) => /^\d/.test(word)) && [...more.difference(fewer)].some((word) => /^\d/.test(word)))
    return false;
  return fewer.intersection(more).size / fewer.union(more).size >= 0.75;
}
