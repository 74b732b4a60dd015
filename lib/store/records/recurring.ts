import * as z from 'zod';
import { calendarDateSchema } from '../../finance/dates';
import { minorSchema } from '../../finance/money';
import { guessedSchema, idSchema, recordSchema } from './common';

export const cadenceSchema = z.enum([
  'weekly',
  'fortnightly',
  'twice-monthly',
  'monthly',
  'four-weekly',
  'two-monthly',
  'quarterly',
  'half-yearly',
  'yearly',
]);
export type Cadence = z.infer<typeof cadenceSchema>;

const scheduleSchema = z.object({
  cadence: cadenceSchema,
  /** A day on which it falls due. */
  anchor: calendarDateSchema,
  /** The days of the month, for a cadence counted in months. 31 is always the last. */
  days: z.array(z.int().min(1).max(31)),
});
export type Schedule = z.infer<typeof scheduleSchema>;

/** What the user has said about a repeating payment. The payments themselves stay in the ledger. */
export const recurringSchema = recordSchema.extend({
  accountId: idSchema,
  payee: z
    .string()
    .trim()
    .min(1, 'Say who is paid, or who pays.')
    .max(80, 'Keep the name under 80 characters.'),
  /** Money out is negative. */
  amount: minorSchema.refine((amount) => amount !== 0, 'The amount cannot be zero.'),
  schedule: scheduleSchema,
  state: z.enum(['confirmed', 'dismissed']),
  /** The amount and schedule were typed, so they win over what the ledger suggests. */
  byHand: z.boolean(),
  guessed: guessedSchema,
});
export type RecurringRecord = z.infer<typeof recurringSchema>;
