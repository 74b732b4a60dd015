import * as z from 'zod';

export const idSchema = z.string().min(1);
export const timestampSchema = z.number().int().nonnegative();

export const recordSchema = z.object({
  id: idSchema,
  createdAt: timestampSchema,
  updatedAt: timestampSchema,
});

export function newRecord(): z.infer<typeof recordSchema> {
  const now = Date.now();
  return { id: crypto.randomUUID(), createdAt: now, updatedAt: now };
}

/** Claude saved an amount in it that had no source in its chat. Saving the record by hand clears this. */
export const guessedSchema = z.literal(true).optional();

/** `table:id`. Whatever holds a copy of a record lists its ref, so that a deletion can find the copy. */
export type Ref = string;
export const refsSchema = z.array(z.string());

export function refTo(table: string, id: string): Ref {
  return `${table}:${id}`;
}

export function parseRef(ref: Ref): { table: string; id: string } {
  const colon = ref.indexOf(':');
  return { table: ref.slice(0, colon), id: ref.slice(colon + 1) };
}
