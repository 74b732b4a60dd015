import * as z from 'zod';
import { calendarDateSchema } from '../finance/dates';
import { currencySchema, decimalSchema } from '../finance/money';

// The reader's result is plain data, so it can cross from a Worker and be stored as it is.
// Amounts are exact decimal strings in major units, seen from the holder's side: money out is
// negative, and so is a card's balance while money is owed. They keep the digits that the file
// gave, which may be more than the currency has: convert them with `roundToMinor`.

export const statementTransactionSchema = z.object({
  date: calendarDateSchema,
  amount: decimalSchema,
  /** All of the row's text, wrapped lines included. Empty when the file gives none. */
  description: z.string(),
  /** The other party, where the file has a field for it. Not cleaned. */
  payee: z.string().optional(),
  /** From NeoCash’s own export, so its payee and category are kept as they are. */
  exported: z.literal(true).optional(),
  note: z.string().optional(),
  /** The bank's id for the row. Banks reuse these, so it does not prove a duplicate. */
  bankId: z.string().optional(),
  /** The bank's own category, in its own words. */
  category: z.string().optional(),
  /** The row's other date, where the file gives two: another export may go by that one. */
  otherDate: calendarDateSchema.optional(),
  /** Not yet booked. Such rows are in an account's `pending`, never in its `transactions`. */
  pending: z.literal(true).optional(),
  /** A trade is neither spending nor income. */
  trade: z.enum(['buy', 'sell', 'reinvest']).optional(),
  /** Given only when they add up to `amount`. */
  splits: z
    .array(z.object({ amount: decimalSchema, category: z.string().optional(), memo: z.string().optional() }))
    .optional(),
});
export type StatementTransaction = z.infer<typeof statementTransactionSchema>;

const statementHoldingSchema = z.object({
  name: z.string(),
  symbol: z.string().optional(),
  quantity: decimalSchema.optional(),
  /** As printed: it may be per 100 or in pence, so never derive `value` from it. */
  price: decimalSchema.optional(),
  /** Market value in the account's currency. */
  value: decimalSchema,
  /** What the whole position cost. */
  cost: decimalSchema.optional(),
  asOf: calendarDateSchema.nullable(),
});
export type StatementHolding = z.infer<typeof statementHoldingSchema>;

/** An opening balance stands before the rows of its day, a closing balance after them. */
const datedBalanceSchema = z.object({ amount: decimalSchema, date: calendarDateSchema.nullable() });
export type DatedBalance = z.infer<typeof datedBalanceSchema>;

const balanceCheckSchema = z.object({
  /** `unchecked`: the file does not give both balances. */
  status: z.enum(['matches', 'mismatch', 'unchecked']),
  /** closing − (opening + rows). Null when unchecked. */
  difference: decimalSchema.nullable(),
});
export type BalanceCheck = z.infer<typeof balanceCheckSchema>;

/** One account in one currency. A wallet that holds three currencies gives three of these. */
const statementAccountSchema = z.object({
  /** As printed, and so possibly masked or only the last digits. */
  number: z.string().nullable(),
  name: z.string().nullable(),
  /** A guess. */
  kind: z.enum(['bank', 'card', 'investment']),
  /** Null when the file does not settle it: a bare `$` does not. */
  currency: currencySchema.nullable(),
  /** The stated period, widened to hold every row; else the first and last row's dates. */
  period: z.object({ from: calendarDateSchema, to: calendarDateSchema }).nullable(),
  opening: datedBalanceSchema.nullable(),
  closing: datedBalanceSchema.nullable(),
  check: balanceCheckSchema,
  /** Booked rows, oldest first. */
  transactions: z.array(statementTransactionSchema),
  /** Rows not yet booked. They are outside the balance check. */
  pending: z.array(statementTransactionSchema),
  holdings: z.array(statementHoldingSchema),
});
export type StatementAccount = z.infer<typeof statementAccountSchema>;

/** Something that the file cannot settle. Once answered in the options, it is not asked again. */
const questionSchema = z.object({
  /** The same for every file: `date-order`, `sign`, `decimal-mark`, `year` and so on. */
  id: z.string(),
  text: z.string(),
  options: z.array(z.object({ value: z.string(), label: z.string() })).min(2),
  /** The `value` of the best guess, by which the rows were read. */
  chosen: z.string(),
});
export type Question = z.infer<typeof questionSchema>;

const skippedLineSchema = z.object({
  /** "Line 12", "Page 2". */
  place: z.string(),
  text: z.string(),
  reason: z.string(),
});
export type SkippedLine = z.infer<typeof skippedLineSchema>;

export const columnRoleSchema = z.enum([
  'ignore',
  'date',
  'otherDate',
  /** Several columns may have this role: their text is joined. */
  'description',
  'payee',
  /** One signed column, or an unsigned one beside `direction`. */
  'amount',
  'debit',
  'credit',
  /** A word or letter that says in or out. */
  'direction',
  /** A charge on top of the amount. */
  'fee',
  'balance',
  'currency',
  'category',
  'bankId',
  /** Booked, pending, declined. */
  'status',
  'account',
  // A table of positions has `value` and no `date`. Its `description` is the security's name.
  'symbol',
  'quantity',
  'price',
  'value',
  'cost',
]);
export type ColumnRole = z.infer<typeof columnRoleSchema>;

/** How a table was understood. To correct it, read again with changed roles as `columns`. */
const tableLayoutSchema = z.object({
  columns: z.array(z.object({ header: z.string().nullable(), role: columnRoleSchema })),
  /** The first few rows, a cell per column. */
  sample: z.array(z.array(z.string())),
});
export type TableLayout = z.infer<typeof tableLayoutSchema>;

export const statementSchema = z.object({
  outcome: z.literal('statement'),
  /** `table` is cells handed to `readStatementTable`; `zip` is several files read together. */
  format: z.enum(['csv', 'spreadsheet', 'ofx', 'qif', 'camt', 'mt940', 'pdf', 'table', 'zip']),
  /** The same for each month's export in one layout: the key, with the account, for remembering answers. */
  fingerprint: z.string(),
  accounts: z.array(statementAccountSchema).min(1),
  questions: z.array(questionSchema),
  /** Sentences for the user. A failed balance check is among them. */
  warnings: z.array(z.string()),
  skipped: z.array(skippedLineSchema),
  /** Null unless the input was one table whose columns can be corrected. */
  table: tableLayoutSchema.nullable(),
});
export type Statement = z.infer<typeof statementSchema>;

const notStatementSchema = z.object({
  outcome: z.literal('not-statement'),
  /** A sentence for the user. */
  reason: z.string(),
  /** A scan or an image: Claude could transcribe it for `readStatementTable`. */
  scanned: z.boolean(),
  /** Where the input was a table, so that the user can still name its columns. */
  table: tableLayoutSchema.nullable(),
});

/** A file that cannot be opened at all (damaged, locked, too large) throws a `DocumentError` instead. */
export const readingSchema = z.discriminatedUnion('outcome', [statementSchema, notStatementSchema]);
export type Reading = z.infer<typeof readingSchema>;

export const readOptionsSchema = z.object({
  password: z.string().optional(),
  /** An option's `value` by question id. Answers that do not apply to this file are ignored. */
  answers: z.record(z.string(), z.string()).optional(),
  /** A role for each of `table.columns`, in order. It replaces the detected roles. */
  columns: z.array(columnRoleSchema).optional(),
  /** Rows without a year are taken to lie in the year up to this day. Today, if left out. */
  referenceDate: calendarDateSchema.optional(),
});
export type ReadOptions = z.infer<typeof readOptionsSchema>;

export const tableOptionsSchema = readOptionsSchema.omit({ password: true }).extend({
  /** Balances seen beside the table, from the holder's side: owing on a card is negative. */
  opening: decimalSchema.optional(),
  closing: decimalSchema.optional(),
  currency: currencySchema.optional(),
});
export type TableOptions = z.infer<typeof tableOptionsSchema>;
