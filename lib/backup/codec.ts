/** Rows as JSON. What JSON lacks is an object with the key `$`, and a row's own keys that begin so get one more. */
import { isPlainObject } from './contents';

interface Encoding {
  /** Names the entry that holds a file's bytes. */
  fileOf: (blob: Blob) => string;
  /** An edit's "before" says that a field was absent by holding undefined, and Undo needs that. */
  keepsUndefined: boolean;
}

export function encode(value: unknown, how: Encoding): unknown {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : { $: 'number', text: String(value) };
  if (value === undefined) return { $: 'undefined' };
  if (value instanceof Blob) return { $: 'file', path: how.fileOf(value), type: value.type };
  if (Array.isArray(value)) return value.map((item) => encode(item, how));
  if (!isPlainObject(value))
    throw new Error(`A backup cannot hold ${Object.prototype.toString.call(value)}.`);
  return Object.fromEntries(
    Object.entries(value)
      .filter(([, part]) => part !== undefined || how.keepsUndefined)
      .map(([key, part]) => [key.startsWith('$') ? `$${key}` : key, encode(part, how)]),
  );
}

export function decode(value: unknown, files: Map<string, Blob>): unknown {
  if (Array.isArray(value)) return value.map((item) => decode(item, files));
  if (!isPlainObject(value)) return value;
  if (value.$ === 'undefined') return undefined;
  if (value.$ === 'number') return Number(value.text);
  if ('$' in value) {
    const file = files.get(String(value.path));
    if (!file) throw new Error('A file is missing.');
    return new Blob([file], { type: String(value.type) });
  }
  return Object.fromEntries(
    Object.entries(value).map(([key, part]) => [
      key.startsWith('$') ? key.slice(1) : key,
      decode(part, files),
    ]),
  );
}
