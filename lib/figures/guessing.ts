import type { Currency } from '../finance/money';
import type { Database } from '../store/database';
import type { Origin } from '../store/records/activity';
import { readEvidence } from './evidence';
import { figureOf } from './figures';
import { tracerAtOnce } from './gather';

/** Gives a record's `guessed`, from its plain decimals. `label` says what they are. */
export type GuessTest = (
  decimals: Array<string | null | undefined>,
  currency: Currency | null,
  label: string,
) => true | undefined;

/**
 * Judges the amounts that Claude is about to save, as they would be judged in its reply. Later chats cannot,
 * since they do not hold this one's sources. What a review suggests is always Claude's own.
 */
export async function guessTestFor(db: Database, { messageId }: Origin): Promise<GuessTest> {
  const tracer = messageId ? tracerAtOnce(await readEvidence(db, { messageId })) : null;
  return (decimals, currency, label) => {
    const isGuess = (decimal: string): boolean =>
      tracer?.trace(figureOf(decimal, currency, label))?.restsOnAssumption ?? true;
    return decimals.some((decimal) => decimal && Number(decimal) !== 0 && isGuess(decimal)) || undefined;
  };
}
