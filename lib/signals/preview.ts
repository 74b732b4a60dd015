import type { Currency } from '../finance/money';
import { typedAmount } from '../finance/typed-amount';
import type { SourceId } from '../market/sources';
import type { Database } from '../store/database';
import { InputError } from '../store/input-error';
import type { Configuration, Reading } from '../store/records/signal';
import { configure } from './configuration';
import type { Kind, Texts } from './kind';
import { momentOf } from './moment';
import { sourceOffFor } from './overview';

export interface Preview {
  configuration: Configuration;
  /** False while a stand-in takes the place of a level not yet typed. */
  isComplete: boolean;
  sourceOff: SourceId | null;
  reading: Reading | null;
  problem: string | null;
}

async function orReason<T>(work: Promise<T>): Promise<T | InputError> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** Where a signal that is being written would stand. Null while its settings cannot be read: saving says why. */
export async function previewOf(
  db: Database,
  kind: Kind,
  texts: Texts,
  currency: Currency,
): Promise<Preview | null> {
  const blanks = Object.entries(kind.fields).filter(
    ([name, { control }]) => !texts[name] && (control === 'amount' || control === 'number'),
  );
  const filled = {
    ...texts,
    ...Object.fromEntries(blanks.map(([name, { initial }]) => [name, initial ?? '1'])),
  };
  const configuration = await orReason(configure(db, kind, filled, { currency, read: typedAmount }));
  if (configuration instanceof InputError) return null;
  const sourceOff = await sourceOffFor(db, configuration);
  const reading = await orReason(kind.measure(configuration, momentOf(db)));
  const common = { configuration, isComplete: blanks.length === 0, sourceOff };
  return reading instanceof InputError
    ? { ...common, reading: null, problem: reading.message }
    : { ...common, reading, problem: reading.problem ?? null };
}
