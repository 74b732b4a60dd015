import * as z from 'zod';
import { calendarDateSchema } from '../../finance/dates';
import { currencySchema, decimalSchema, minorSchema } from '../../finance/money';
import { guessedSchema, idSchema, recordSchema } from './common';

export const accountKindSchema = z.enum([
  'checking',
  'savings',
  'cash',
  'card',
  'loan',
  'investment',
  'asset',
]);
export type AccountKind = z.infer<typeof accountKindSchema>;

export const accountSchema = recordSchema.extend({
  name: z.string().trim().min(1, 'An account needs a name.').max(80, 'Keep the name under 80 characters.'),
  kind: accountKindSchema,
  currency: currencySchema,
  /** The number's last four digits. The whole number is never stored. */
  ending: z.string().nullable(),
  /** Tells apart two numbers that end alike. */
  numberMark: z.number().optional(),
  closed: z.boolean(),
  /** The day on which it was marked closed. */
  closedOn: calendarDateSchema.optional(),
  /** An import made it, and undoing the last import into it takes it away again. */
  fromImport: z.boolean(),
});
export type Account = z.infer<typeof accountSchema>;

/** What an account stood at when `date` ended, from the holder's side: money owed is negative. */
export const balanceSchema = recordSchema.extend({
  accountId: idSchema,
  date: calendarDateSchema,
  amount: minorSchema,
  source: z.enum(['user', 'statement', 'page']),
  guessed: guessedSchema,
  importId: idSchema.optional(),
});
export type Balance = z.infer<typeof balanceSchema>;

const positionSchema = z.object({
  name: z.string().trim().min(1, 'A holding needs a name.'),
  symbol: z.string().optional(),
  quantity: decimalSchema.optional(),
  /** As printed: it may be per 100 or in pence, so `value` is never derived from it. */
  price: decimalSchema.optional(),
  value: minorSchema,
  /** What the whole position cost. */
  cost: minorSchema.optional(),
  /** The day of `value`, where that is earlier than the list's. */
  pricedAt: calendarDateSchema.optional(),
  guessed: guessedSchema,
});
export type Position = z.infer<typeof positionSchema>;

/** Everything that an account held on one day, in the account's currency. */
export const holdingsSchema = recordSchema.extend({
  accountId: idSchema,
  date: calendarDateSchema,
  positions: z.array(positionSchema),
  importId: idSchema.optional(),
});
export type Holdings = z.infer<typeof holdingsSchema>;
