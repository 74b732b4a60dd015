import { atomically, type Database } from '../store/database';
import { validated } from '../store/input-error';
import { requireNotFuture } from '../store/past-date';
import type { Activity, Origin } from '../store/records/activity';
import { newRecord } from '../store/records/common';
import { type Rate, rateSchema } from '../store/records/rate';
import { write } from '../store/write';

export type RateInput = Pick<Rate, 'base' | 'quote' | 'date' | 'rate' | 'guessed'>;

/** A pair has one rate a day from each source, whichever way round it is given. */
export function rateId({ base, quote, date }: Omit<RateInput, 'rate'>, source: Rate['source']): string {
  return [...[base, quote].sort(), date, source].join('/');
}

export function setRate(db: Database, origin: Origin, input: RateInput): Promise<Activity | null> {
  return write(db, origin, 'Set an exchange rate', async (change) => {
    requireNotFuture(input.date);
    change.subject = `${input.base} to ${input.quote}`;
    await change.put('rates', rateId(input, 'user'), { ...input, source: 'user', guessed: input.guessed });
  });
}

export function deleteRate(db: Database, origin: Origin, id: string): Promise<Activity | null> {
  return write(db, origin, 'Deleted an exchange rate', (change) => change.remove('rates', id));
}

/** Public figures are nobody's edit, so they leave no activity. One bad rate stores none. */
export function storeFetchedRates(db: Database, rates: RateInput[]): Promise<void> {
  return atomically(db, async () => {
    await db.rates.bulkPut(
      rates.map((rate) =>
        validated(rateSchema, { ...newRecord(), ...rate, id: rateId(rate, 'fetched'), source: 'fetched' }),
      ),
    );
  });
}
