import * as z from 'zod';
import { calendarDateSchema } from '../../finance/dates';
import { currencySchema, decimalSchema, minorSchema } from '../../finance/money';
import { idSchema, timestampSchema } from './common';

const splitSchema = z.object({
  amount: minorSchema,
  categoryId: idSchema.nullable(),
  note: z.string().optional(),
});
export type Split = z.infer<typeof splitSchema>;

const sightingSchema = z.object({ date: calendarDateSchema, amount: minorSchema });

export const transactionSchema = z
  .object({
    /** Begins with the month that the row was first stored in, which is how it is found. */
    id: idSchema,
    accountId: idSchema,
    date: calendarDateSchema,
    /** In the account's currency. Money out is negative. */
    amount: minorSchema,
    payee: z.string(),
    /** The bank's whole text, never edited. */
    description: z.string(),
    note: z.string().optional(),
    categoryId: idSchema.nullable(),
    categorisedBy: z.enum(['user', 'rule', 'bank', 'built-in', 'claude']).optional(),
    splits: z.array(splitSchema).min(2, 'A split needs at least two parts.').optional(),
    /** Not yet booked, and so in no total or balance. */
    pending: z.literal(true).optional(),
    trade: z.enum(['buy', 'sell', 'reinvest']).optional(),
    /** The other side of a transfer, which points back. */
    transferId: idSchema.optional(),
    /** The user made or undid the pair, so imports leave it alone. */
    pairedByHand: z.literal(true).optional(),
    /** The imports that supplied it. */
    sources: z.array(idSchema),
    /** On a row that was entered by hand. */
    enteredAt: timestampSchema.optional(),
    /** The layout of the file that its date and description came from. */
    layout: z.string().optional(),
    otherDate: calendarDateSchema.optional(),
    bankId: z.string().optional(),
    /** What the bank gave, once the user has changed it. Re-imports are matched against this. */
    original: sightingSchema.extend({ payee: z.string() }).optional(),
    /** How a booked row looked while pending, and which imports said so. */
    wasPending: sightingSchema.extend({ description: z.string(), sources: z.array(idSchema) }).optional(),
  })
  .refine(
    ({ amount, splits }) => !splits || splits.reduce((sum, split) => sum + split.amount, 0) === amount,
    'The parts of a split must add up to the whole amount.',
  );
export type Transaction = z.infer<typeof transactionSchema>;

/** All that stays of a deleted row: hashes by which a re-import knows it. */
export interface DeletedMark {
  id: string;
  /** Of each of its dates with its amount. */
  days: number[];
  /** Of the payee's first word, its first two words, and so on. */
  names: number[];
  text: number;
  pending: boolean;
  layout?: string;
  sources: string[];
}

/** One account's month. Rows written one by one take twenty times as long. */
export interface Block {
  /** `YYYY-MM/accountId`. */
  id: string;
  accountId: string;
  /** Oldest first. */
  rows: Transaction[];
  deleted: DeletedMark[];
  /** The rows whose id names another month. */
  movedIds: string[];
}

export const flowSchema = z.enum(['spending', 'income', 'transfer', 'trade', 'pending']);
export type Flow = z.infer<typeof flowSchema>;

/** Picks lines of the ledger. A total keeps its filter, so that it can be opened to its rows. */
export const ledgerFilterSchema = z.object({
  from: calendarDateSchema.optional(),
  to: calendarDateSchema.optional(),
  accountIds: z.array(idSchema).optional(),
  categoryIds: z.array(idSchema).optional(),
  flows: z.array(flowSchema).optional(),
  currency: currencySchema.optional(),
  /** The whole name, in any case. */
  payee: z.string().optional(),
  /** Each word must be in the payee, description, note, category or amount. */
  text: z.string().optional(),
  /** Bounds on the amount without its sign, in major units. */
  atLeast: decimalSchema.optional(),
  atMost: decimalSchema.optional(),
  ids: z.array(idSchema).optional(),
});
export type LedgerFilter = z.infer<typeof ledgerFilterSchema>;
