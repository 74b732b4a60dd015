import * as z from 'zod';
import { calendarDateSchema } from '../../finance/dates';
import { currencySchema, minorSchema } from '../../finance/money';
import { idSchema, recordSchema, timestampSchema } from './common';
import type { Problem } from './problem';

export const goalCategorySchema = z.enum([
  'tax',
  'investing',
  'budgeting',
  'debt',
  'retirement',
  'estate',
  'life-events',
  'business',
]);
export type GoalCategory = z.infer<typeof goalCategorySchema>;

const words = (name: string, most: number): z.ZodString =>
  z.string().trim().min(1, `Write ${name} first.`).max(most, `Keep ${name} under ${most} characters.`);

export const metricSchema = z.object({
  id: z.string().regex(/^[a-z0-9_]{1,60}$/),
  name: words("each metric's name", 60),
  type: z.enum(['currency', 'percent', 'date', 'number', 'boolean', 'text']),
  description: z.string().max(300, "Keep a metric's description under 300 characters."),
});
export type Metric = z.infer<typeof metricSchema>;

/** The reply whose turn something came from. */
const sourceSchema = z.object({ chatId: idSchema, messageId: idSchema });
export type Source = z.infer<typeof sourceSchema>;

/** A review's has no source. */
const authoredSchema = z.object({ author: z.enum(['user', 'assistant']), source: sourceSchema.nullable() });

export const goalSchema = recordSchema.extend({
  title: words('a title', 120),
  description: z.string().max(2000, 'Keep the description under 2,000 characters.'),
  /** Both amounts are minor units of `currency`. */
  targetAmount: minorSchema.positive('The target must be above zero.').nullable(),
  /** As last stated. A linked goal follows the ledger instead: read `goalProgress`. */
  currentAmount: minorSchema.nullable(),
  currency: currencySchema,
  targetDate: calendarDateSchema.nullable(),
  category: goalCategorySchema,
  status: z.enum(['active', 'completed', 'paused']),
  milestones: z.array(
    authoredSchema.extend({
      id: idSchema,
      title: words('the milestone', 200),
      completed: z.boolean(),
      completedAt: timestampSchema.nullable(),
    }),
  ),
  /** In percent a year. A linked debt has its own rate instead. */
  expectedReturn: z
    .string()
    .refine(
      (rate) => /^\d+(\.\d+)?$/.test(rate) && Number(rate) <= 30,
      'Give the yearly return as a percentage from 0 to 30.',
    )
    .nullable()
    .default(null),
  /** Where the plan begins. */
  planStart: calendarDateSchema,
  /** The accounts or debts whose balances are its progress. */
  accountIds: z.array(idSchema),
  /** The date of their balances when they were linked. What is paid off a debt counts from then. */
  linkedAsOf: calendarDateSchema.nullable(),
  dashboardSchema: z.array(metricSchema),
  openingPrompt: z.string().max(4000, 'Keep the opening question under 4,000 characters.'),
  findingsOn: z.boolean(),
  /** The fields that the user set. The assistant needs a click to replace one. */
  setByUser: z.array(z.string()),
  source: sourceSchema.nullable(),
  /** Where the assistant set the target amount, if it did. */
  targetSource: sourceSchema.nullish(),
});
export type GoalMeta = z.infer<typeof goalSchema>;

const partSchema = authoredSchema.extend({
  id: idSchema,
  goalId: idSchema,
  createdAt: timestampSchema,
});

/** One reading of a metric. Rows are only added, so they are its history, and Undo uncovers the one before. */
export const goalValueSchema = partSchema.extend({
  metricId: metricSchema.shape.id,
  type: metricSchema.shape.type,
  /** Minor units for a currency, a decimal string for a percent or a number, `YYYY-MM-DD` for a date. */
  value: z.union([minorSchema, z.string(), z.boolean()]),
  /** The sum that code added to the value before, when the value came about that way. */
  added: minorSchema.optional(),
  /** When it was so: for a value from an earlier chat, when it was said. */
  asOf: timestampSchema,
});
export type GoalValue = z.infer<typeof goalValueSchema>;

export const prioritySchema = z.enum(['high', 'medium', 'low']);
export const insightTypeSchema = z.enum(['warning', 'missing_info', 'opportunity', 'recommendation']);

const itemSchema = partSchema.extend({
  text: words('the text', 400),
  state: z.enum(['open', 'done', 'dismissed']),
});
export const goalItemSchema = z.discriminatedUnion('kind', [
  itemSchema.extend({ kind: z.literal('action'), priority: prioritySchema }),
  itemSchema.extend({ kind: z.literal('insight'), type: insightTypeSchema }),
]);
export type GoalItem = z.infer<typeof goalItemSchema>;

/** Something said in one chat that matters to a goal. */
export const findingSchema = partSchema.extend({
  source: sourceSchema,
  summary: words('the summary', 400),
  /** The user's own words behind it, where code found them. */
  quote: z.string().nullable(),
  /** What it changed, in words. */
  changes: z.array(z.string()),
  saidAt: timestampSchema,
  seen: z.boolean(),
});
export type Finding = z.infer<typeof findingSchema>;

/** How far a goal has read the chats that came before it. */
export interface GoalScan {
  /** The goal's id. */
  id: string;
  readChatIds: string[];
  /** What the present run has still to read, best first. */
  queue: string[];
  /** How many chats the present run began with, and how many findings it has made. */
  total: number;
  found: number;
  problem: Problem | null;
  /** Why Claude did not help to set the goal up. */
  setupProblem: Problem | null;
}
