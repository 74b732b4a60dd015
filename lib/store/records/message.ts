import * as z from 'zod';
import { calculationSchema } from '../../finance/calculators/calculation';
import { currencySchema, decimalSchema } from '../../finance/money';
import { specialistSchema } from './chat';
import { idSchema, refsSchema, timestampSchema } from './common';
import { problemSchema } from './problem';
import { ledgerFilterSchema } from './transaction';

/** The amounts that Claude guessed, in the records that this was read from. Tracing needs them. */
const guessesSchema = z.array(decimalSchema).optional();

export const contextItemSchema = z.object({
  key: z.string(),
  text: z.string(),
  ref: z.string().optional(),
  /** For an item that copies from several records. */
  refs: refsSchema.optional(),
  /** What in `text` the user entered or code worked out. It is not sent: figures are traced to it. */
  facts: z.string().optional(),
  guesses: guessesSchema,
});
export type ContextItem = z.infer<typeof contextItemSchema>;

export function refsOfItem({ ref, refs = [] }: ContextItem): string[] {
  return ref ? [ref, ...refs] : refs;
}

/** A piece of a user's turn, already masked, exactly as it is sent and resent. */
const sentPartSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('context'), items: z.array(contextItemSchema) }),
  z.object({ type: z.literal('text'), text: z.string() }),
  z.object({
    type: z.literal('attachment'),
    ref: z.string(),
    text: z.string(),
    /** Above zero when the file's own bytes follow the text. */
    fileTokens: z.number(),
  }),
]);
export type SentPart = z.infer<typeof sentPartSchema>;

/** A content block as the API returned it. Unknown fields are kept, because it is echoed unchanged. */
export const blockSchema = z.looseObject({ type: z.string() });
export type Block = z.infer<typeof blockSchema>;

/** A figure from the ledger, with the filter that opens it to its rows. `at` is its row or point in the view. */
const ledgerTotalSchema = z.object({
  label: z.string(),
  amount: decimalSchema,
  currency: currencySchema,
  filter: ledgerFilterSchema,
  at: z.int().optional(),
});
export type LedgerTotal = z.infer<typeof ledgerTotalSchema>;

const chartSchema = z.object({
  kind: z.enum(['bar', 'stacked', 'line', 'area', 'ranked']),
  title: z.string(),
  /** Null for plain numbers. */
  currency: currencySchema.nullable(),
  series: z.array(z.string()),
  /** A value for each series, in major units. Null is a gap. */
  points: z.array(z.object({ label: z.string(), values: z.array(decimalSchema.nullable()) })),
});
export type ChartData = z.infer<typeof chartSchema>;

const toolViewSchema = z.discriminatedUnion('type', [
  z.object({
    type: z.literal('table'),
    columns: z.array(z.string()),
    rows: z.array(z.array(z.string())),
    totals: z.array(ledgerTotalSchema).optional(),
  }),
  chartSchema.extend({ type: z.literal('chart'), totals: z.array(ledgerTotalSchema).optional() }),
  calculationSchema,
]);
export type ToolView = z.infer<typeof toolViewSchema>;

const toolResultSchema = z.object({
  toolUseId: z.string(),
  label: z.string(),
  /** As sent: masked. */
  text: z.string(),
  isError: z.boolean(),
  view: toolViewSchema.optional(),
  facts: z.string().optional(),
  guesses: guessesSchema,
  refs: refsSchema,
});
export type ToolResult = z.infer<typeof toolResultSchema>;

/** One response of the API, with the results of the tools that it called. */
export const roundSchema = z.object({
  blocks: z.array(blockSchema),
  results: z.array(toolResultSchema),
  epoch: z.number(),
});
export type Round = z.infer<typeof roundSchema>;

const baseSchema = z.object({
  id: idSchema,
  chatId: idSchema,
  seq: z.number().int(),
  /** The words that a person reads. */
  content: z.string(),
  timestamp: timestampSchema,
  refs: refsSchema,
});

export const userMessageSchema = baseSchema.extend({
  role: z.literal('user'),
  attachments: z.array(z.object({ documentId: idSchema, name: z.string() })),
  /** Null until the worker takes the turn. */
  sent: z.array(sentPartSchema).nullable(),
});
export type UserMessage = z.infer<typeof userMessageSchema>;

/** A reply holds all its rounds, so no cut of the history can part a tool call from its result. */
export const replySchema = baseSchema.extend({
  role: z.literal('assistant'),
  status: z.enum(['running', 'done', 'stopped', 'failed']),
  specialist: specialistSchema.nullable(),
  model: z.string().nullable(),
  rounds: z.array(roundSchema),
  /** Written for the sample household, not by Claude. */
  example: z.literal(true).optional(),
  /** Text of a response that was cut off. */
  unfinished: z.string(),
  /** On a running reply, the reason that it is waiting to try again. */
  problem: problemSchema.nullable(),
  /** Why the pass that follows a turn did not run to its end. */
  afterTurnProblem: problemSchema.optional(),
});
export type Reply = z.infer<typeof replySchema>;

export const messageSchema = z.discriminatedUnion('role', [userMessageSchema, replySchema]);
export type Message = z.infer<typeof messageSchema>;

/** The response now arriving. It has its own table, so a new word never reloads a conversation. */
export interface LiveText {
  /** The reply's id. */
  id: string;
  /** How many rounds the reply had when this one began. */
  round: number;
  text: string;
  thinking: string;
  searching: boolean;
}
