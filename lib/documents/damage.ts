import { DocumentError } from './extraction';

export function damaged(what: string, cause?: unknown): DocumentError {
  return new DocumentError('damaged', `This ${what} is damaged or cut off. Try downloading it again.`, {
    cause,
  });
}

/** Runs a library's parser, and turns its failure into a message for the user. */
export async function orDamaged<T>(what: string, parse: () => T | Promise<T>): Promise<T> {
  try {
    return await parse();
  } catch (cause) {
    throw cause instanceof DocumentError ? cause : damaged(what, cause);
  }
}
