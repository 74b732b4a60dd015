export function tidy(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, ' ').trim();
}

/** The parts as one text, without a part that another already holds. */
export function joinText(parts: (string | undefined)[]): string {
  let whole = '';
  for (const part of parts) {
    const text = part ? tidy(part) : '';
    if (!text || (whole && ` ${whole} `.includes(` ${text} `))) continue;
    whole =
      !whole || ` ${text} `.includes(` ${whole} `) || (whole.length > 15 && text.startsWith(whole))
        ? text
        : `${whole} ${text}`;
  }
  return whole;
}

/** By code unit, which is how dates sort. */
export const byText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** FNV-1a. It tells things apart, and is no secret. */
export function shortHash(text: string): number {
  let value = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  return value >>> 0;
}

/** Statements repeat the same dates and words thousands of times. */
export function remembered<T, Key = string>(compute: (key: Key) => T): (key: Key) => T {
  const results = new Map<Key, T>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as T;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}

const [ZERO, NINE] = [48, 57];

/** Every digit reads as a zero. */
function codeAt(text: string, at: number): number {
  const code = text.charCodeAt(at);
  return code > ZERO && code <= NINE ? ZERO : code;
}

function sameWords(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (codeAt(a, at) !== codeAt(b, at)) return false;
  return true;
}

/**
 * For a rule that tells no digit from another. One shop's rows differ in little but their store numbers,
 * dates and references. Writing each text out without them would cost half of what is saved.
 */
export function rememberedByWords<T>(compute: (text: string) => T): (text: string) => T {
  const byHash = new Map<number, { text: string; result: T }>();
  return (text) => {
    let hash = 0;
    for (let at = 0; at < text.length; at++) hash = (Math.imul(hash, 31) + codeAt(text, at)) & 0x3fff_ffff;
    const known = byHash.get(hash);
    if (known && sameWords(known.text, text)) return known.result;
    const result = compute(text);
    byHash.set(hash, { text, result });
    return result;
  };
}

export function countOf<T>(items: readonly T[], test: (item: T) => unknown): number {
  let count = 0;
  for (const item of items) if (test(item)) count++;
  return count;
}

/** The first of the items with the highest score. */
export function bestOf<T>(items: readonly T[], score: (item: T) => number): T | undefined {
  const scores = items.map(score);
  return items[scores.indexOf(scores.reduce((a, b) => Math.max(a, b), -Infinity))];
}
