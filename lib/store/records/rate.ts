import * as z from 'zod';
import { calendarDateSchema } from '../../finance/dates';
import { currencySchema, decimalSchema } from '../../finance/money';
import { guessedSchema, recordSchema } from './common';

const datedSchema = recordSchema.extend({
  date: calendarDateSchema,
  source: z.enum(['user', 'fetched']),
  guessed: guessedSchema,
});

/** On `date`, one `base` bought `rate` of `quote`. */
export const rateSchema = datedSchema
  .extend({
    base: currencySchema,
    quote: currencySchema,
    rate: decimalSchema.refine((rate) => Number(rate) > 0, 'A rate must be above zero.'),
  })
  .refine(({ base, quote }) => base !== quote, 'A rate needs two different currencies.');
export type Rate = z.infer<typeof rateSchema>;

/** What one unit of a holding was worth on `date`. */
export const priceSchema = datedSchema.extend({
  /** The symbol, or the name of a holding without one, in capitals. */
  symbol: z.string().trim().toUpperCase().min(1, 'A price needs a symbol.'),
  currency: currencySchema,
  price: decimalSchema.refine((price) => Number(price) > 0, 'A price must be above zero.'),
});
export type Price = z.infer<typeof priceSchema>;
