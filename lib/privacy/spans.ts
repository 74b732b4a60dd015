export type Span = { start: number; end: number };

export const MASK = '••••';
/** Stands in for text that is already judged, so that later rules skip it and offsets hold. */
export const SETTLED = '\uFDD0';
export const SPACES = ' \u00a0\u2009\u202f';
export const DASHES = '\\-\u2010-\u2013\u2212';

export function spanOf(match: RegExpExecArray): Span {
  return { start: match.index, end: match.index + match[0].length };
}

export function spansOf(text: string, pattern: RegExp): Span[] {
  return Array.from(text.matchAll(pattern), spanOf);
}

/** Overlapping spans are replaced as one. */
export function replaceSpans(text: string, spans: Span[], replace: (found: string) => string): string {
  const merged: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && span.start < last.end) last.end = Math.max(last.end, span.end);
    else merged.push({ ...span });
  }
  let result = '';
  let position = 0;
  for (const { start, end } of merged) {
    result += text.slice(position, start) + replace(text.slice(start, end));
    position = end;
  }
  return result + text.slice(position);
}

export function settle(text: string, spans: Span[]): string {
  return replaceSpans(text, spans, (found) => SETTLED.repeat(found.length));
}

export function digitsOf(text: string): string {
  return text.replace(/\D/g, '');
}
