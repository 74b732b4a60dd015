import { createHash } from 'node:crypto';

const UNSEEN_BY_THE_MODEL = new Set(['cache_control', 'caller']);

function canonical(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  const entries = Object.entries(value).filter(
    ([key, item]) => item !== null && !UNSEEN_BY_THE_MODEL.has(key),
  );
  return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** A hash of content that ignores key order, null fields and cache markers. */
export function digest(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts, canonical)).digest('hex').slice(0, 24);
}

/** An opaque string that carries `facts` and shows any change made to it. */
export function seal(facts: string[]): string {
  return Buffer.from([...facts, digest(facts)].join(' ')).toString('base64');
}

export function unseal(sealed: string): string[] | undefined {
  const facts = Buffer.from(sealed, 'base64').toString().split(' ').slice(0, -1);
  return seal(facts) === sealed ? facts : undefined;
}
