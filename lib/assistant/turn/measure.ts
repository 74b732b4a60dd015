import { estimateTokens } from '../../usage/tokens';
import type { Entry } from './history';

/**
 * Two multiplicative checksums, since SHA-256 can only be awaited and the user waits for this.
 * A collision would cost one refused request, which `repairedWindow` mends.
 */
export type Checksum = [number, number];

export function extended([first, second]: Checksum, text: string): Checksum {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    first = Math.imul(first ^ code, 0x01000193);
    second = Math.imul(second + code, 0x5bd1e995) ^ (second >>> 15);
  }
  return [first, second];
}

interface Measure {
  tokens: number;
  checksum: string;
}

/** So that a window which is held is measured once. */
const measures = new WeakMap<Entry, Measure>();

export function measureOf(entry: Entry): Measure {
  const known = measures.get(entry);
  if (known) return known;
  const text = 'block' in entry ? JSON.stringify(entry.block) : entry.documentId;
  const measure = {
    tokens: 'block' in entry ? estimateTokens(text) : entry.tokens,
    checksum: `${entry.role[0]}${extended([1, 1], text).join()}`,
  };
  measures.set(entry, measure);
  return measure;
}

export function estimateEntries(entries: Entry[]): number {
  return entries.reduce((sum, entry) => sum + measureOf(entry).tokens, 0);
}
