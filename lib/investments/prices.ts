import { atomically, type Database } from '../store/database';
import { validated } from '../store/input-error';
import { newRecord } from '../store/records/common';
import { type Price, priceSchema } from '../store/records/rate';
import type { Change } from '../store/write';

export type PriceInput = Pick<Price, 'symbol' | 'currency' | 'date' | 'price' | 'guessed'>;

export function priceId({ symbol, currency, date }: PriceInput, source: Price['source']): string {
  return [symbol.trim().toUpperCase(), currency, date, source].join('/');
}

/** Revalues the holding in every account of that currency, from that day on. */
export function putPrice(change: Change, input: PriceInput): Promise<void> {
  return change.put('prices', priceId(input, 'user'), { ...input, source: 'user', guessed: input.guessed });
}

/** Public figures are nobody's edit, so they leave no activity. One bad price stores none. */
export function storeFetchedPrices(db: Database, prices: PriceInput[]): Promise<void> {
  return atomically(db, async () => {
    await db.prices.bulkPut(
      prices.map((price) =>
        validated(priceSchema, {
          ...newRecord(),
          ...price,
          id: priceId(price, 'fetched'),
          source: 'fetched',
        }),
      ),
    );
  });
}
