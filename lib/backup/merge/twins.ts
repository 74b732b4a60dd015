import { mapDeep, onlyIn, type Row } from '../contents';

/** From their id for a thing to ours. */
export type Aliases = Map<string, string>;

/** Ids are long and unlike any word, so one is safely replaced wherever it stands: in a field, a ref, a key or a text. */
export function renamed<T>(value: T, aliases: Aliases): T {
  if (aliases.size === 0) return value;
  return mapDeep(value, (part) =>
    typeof part === 'string' ? part.replace(/[\w-]{8,}/g, (word) => aliases.get(word) ?? word) : part,
  );
}

/** Pairs, one to one, the rows that only one side has and whose keys are equal. */
export function twinsBy<T extends Row>(ours: T[], theirs: T[], keyOf: (row: T) => unknown[] | null): Aliases {
  const open = Map.groupBy(onlyIn(ours, theirs).reverse(), (row) => JSON.stringify(keyOf(row)));
  open.delete('null');
  const aliases: Aliases = new Map();
  for (const row of onlyIn(theirs, ours)) {
    const twin = open.get(JSON.stringify(keyOf(row)))?.pop();
    if (twin) aliases.set(row.id, twin.id);
  }
  return aliases;
}
