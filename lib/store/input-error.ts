import type * as z from 'zod';

/** A request that cannot be carried out. Its message is fit to show to the user or the model. */
export class InputError extends Error {
  override name = 'InputError';
}

export function validated<T>(schema: z.ZodType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const reasons = result.error.issues.map(({ path, message }) =>
    // Our own messages are sentences. Zod's are not, and need the field's name.
    message.endsWith('.') ? message : `${path.join('.') || 'value'}: ${message}.`,
  );
  throw new InputError(reasons.join(' '), { cause: result.error });
}

/** Dexie wraps the browser's error in one of its own, or in a list of them. */
function isStorageFull(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { name, inner, failures = [] } = error as Error & { inner?: unknown; failures?: unknown[] };
  return name === 'QuotaExceededError' || [inner, ...failures].some(isStorageFull);
}

export function messageOf(error: unknown): string {
  if (isStorageFull(error))
    return 'There is no room left to save this. Free some disk space. What was saved before is safe.';
  // Dexie's wrapper says the same twice.
  if (error instanceof Error && 'inner' in error && error.inner instanceof Error)
    return messageOf(error.inner);
  return error instanceof Error ? error.message : String(error);
}
