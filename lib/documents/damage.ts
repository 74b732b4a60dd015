import { DocumentError } from './extraction';

/** Runs a library's parser, and turns its failure into a message for the user. */
export async function orDamaged<T>(what: string, parse: () => T | Promise<T>): Promise<T> {
  try {
    return await parse();
  } catch (cause) {
    if (cause instanceof DocumentError) throw cause;
    const message = `This ${what} is damaged or cut off. Try downloading it again.`;
    throw new DocumentError('damaged', message, { cause });
  }
}
