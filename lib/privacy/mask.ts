import { type KindAt, readColumns } from './columns';
import { figureSpans, untouchableSpans } from './figures';
import { isJson, maskJson } from './json';
import type { Kind } from './labels';
import { numberSpans } from './numbers';
import { repeatSpans } from './repeats';
import { shapeSpans } from './shapes';
import { MASK, replaceSpans, settle } from './spans';

/** Masking one number can change how its neighbour reads. The cap keeps the time linear. */
const MOST_PASSES = 6;

function maskOnce(text: string, kind: Kind | null, endings: string[]): string {
  const { kindAt, commas } = readColumns(text);
  const columnAt: KindAt = (position) => kindAt(position) ?? kind;
  // A comma between two cells must not pass for a decimal comma.
  const open = settle(
    replaceSpans(text, commas, () => ';'),
    untouchableSpans(text),
  );
  const shapes = shapeSpans(open, columnAt);
  const rest = settle(open, shapes);
  const bare = settle(rest, figureSpans(rest));
  const spans = [...shapes, ...numberSpans(bare, columnAt, endings)];
  const identifiers = spans.map(({ start, end }) => text.slice(start, end));
  return replaceSpans(
    text,
    [...spans, ...repeatSpans(bare, identifiers, columnAt)],
    (found) => MASK + found.replace(/[^A-Za-z\d]/g, '').slice(-4),
  );
}

function maskText(text: string, kind: Kind | null, endings: string[]): string {
  if (isJson(text)) return maskJson(text, (value, valueKind) => maskText(value, valueKind, endings));
  // A key speaks for a short value, not for a document stored under it.
  const keyKind = text.length <= 60 ? kind : null;
  let current = text;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const masked = maskOnce(current, keyKind, endings);
    if (masked === current) break;
    current = masked;
  }
  return current;
}

/**
 * Cuts card and account numbers, IBANs and national ids to their last four characters (`••••1234`).
 * Amounts, dates and UUIDs stay as they are, and JSON stays JSON.
 * `endings` are the last four digits of known accounts, which give away numbers too short to tell otherwise.
 */
export function maskIdentifiers(text: string, endings: string[] = []): string {
  return maskText(text, null, endings);
}
