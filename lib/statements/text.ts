export function tidy(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** The parts as one text, without a part that another already holds. */
export function joinText(parts: (string | undefined)[]): string {
  let whole = '';
  for (const part of parts) {
    const text = part ? tidy(part) : '';
    if (!text || ` ${whole} `.includes(` ${text} `)) continue;
    whole =
      !whole || ` ${text} `.includes(` ${whole} `) || (whole.length > 15 && text.startsWith(whole))
        ? text
        : `${whole} ${text}`;
  }
  return whole;
}

/** Statements repeat the same dates and words thousands of times. */
export function remembered<T>(compute: (text: string) => T): (text: string) => T {
  const results = new Map<string, T>();
  return (text) => {
    if (!results.has(text)) results.set(text, compute(text));
    return results.get(text) as T;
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
