import * as z from 'zod';
import { decimalSchema, minorSchema } from '../../finance/money';
import { guessedSchema, recordSchema } from './common';

/** Its id is that of a card or loan account, which alone holds the balance. */
export const debtTermsSchema = recordSchema.extend({
  annualRate: decimalSchema.refine(
    (rate) => Number(rate) >= 0 && Number(rate) <= 1000,
    'The rate must be a percentage from 0 to 1000.',
  ),
  payment: minorSchema.nonnegative('The payment cannot be below zero.'),
  /** What progress is measured from. Null takes the highest balance known. */
  borrowed: minorSchema.positive('The amount borrowed must be above zero.').nullable(),
  /** A card that is cleared each month costs no interest, and is in no payoff plan. */
  paidInFull: z.boolean(),
  guessed: guessedSchema,
});
export type DebtTerms = z.infer<typeof debtTermsSchema>;

/** Its id is the currency of the debts that it is for. */
export const payoffPlanSchema = recordSchema.extend({
  strategy: z.enum(['avalanche', 'snowball']),
  extra: minorSchema.nonnegative('The extra payment cannot be below zero.'),
  guessed: guessedSchema,
});
export type PayoffPlan = z.infer<typeof payoffPlanSchema>;
