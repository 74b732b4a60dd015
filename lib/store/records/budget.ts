import * as z from 'zod';
import { currencySchema, minorSchema } from '../../finance/money';
import { guessedSchema, idSchema, recordSchema } from './common';

export const monthSchema = z.string().regex(/^\d{4}-(0[1-9]|1[0-2])$/, 'Write the month like 2026-03.');

const limitSchema = z.object({
  categoryId: idSchema,
  amount: minorSchema.nonnegative('A budget cannot be below zero.'),
  /** What was left or overspent in the month before is added to this one. */
  rollover: z.boolean(),
  guessed: guessedSchema,
});
export type Limit = z.infer<typeof limitSchema>;

/** Its id is its month. It also holds for each later month, until one has a budget of its own. */
export const budgetSchema = recordSchema.extend({
  id: monthSchema,
  currency: currencySchema,
  limits: z.array(limitSchema),
});
export type Budget = z.infer<typeof budgetSchema>;
