import * as z from 'zod';
import { currencySchema, minorSchema } from '../../finance/money';
import { chatWindowSchema } from './chat';
import { guessedSchema, idSchema, recordSchema, refsSchema, timestampSchema } from './common';
import { contextItemSchema, roundSchema } from './message';
import { problemSchema } from './problem';

export const reviewTaskSchema = z.enum([
  'financial_health_check',
  'tax_review',
  'portfolio_analysis',
  'budget_optimization',
  'estate_review',
  'cross_goal_report',
]);
export type ReviewTask = z.infer<typeof reviewTaskSchema>;

const analystSchema = z.enum(['tax', 'portfolio', 'budget', 'estate']);
export type Analyst = z.infer<typeof analystSchema>;
const agentSchema = z.enum([...analystSchema.options, 'orchestrator']);
export type Agent = z.infer<typeof agentSchema>;

const reviewEventSchema = z.discriminatedUnion('type', [
  /** A worker has taken the review up. */
  z.object({ type: z.literal('agent:heartbeat'), at: timestampSchema }),
  z.object({
    type: z.literal('agent:started'),
    at: timestampSchema,
    task_id: idSchema,
    agentName: agentSchema,
    description: z.string(),
    total: z.int(),
  }),
  z.object({
    type: z.literal('agent:completed'),
    at: timestampSchema,
    taskId: idSchema,
    agentName: agentSchema,
    durationMs: z.number(),
  }),
  z.object({
    type: z.literal('agent:result'),
    at: timestampSchema,
    task: reviewTaskSchema,
    summary: z.string(),
    /** Ids in `reviewDiffs`. */
    diffs: z.array(idSchema),
    changeCount: z.int(),
  }),
  z.object({
    type: z.literal('agent:error'),
    at: timestampSchema,
    agentName: agentSchema,
    message: z.string(),
    /** Null when the user cancelled. */
    problem: problemSchema.nullable(),
  }),
]);
export type ReviewEvent = z.infer<typeof reviewEventSchema>;

const pointSchema = z.object({ title: z.string(), detail: z.string() });

/** What the orchestrator makes of the analysts' reports. */
export const conclusionSchema = z.object({
  summary: z.string(),
  steps: z.array(pointSchema.extend({ when: z.string() })),
  ranking: z.array(pointSchema),
  synergies: z.array(pointSchema),
  conflicts: z.array(pointSchema),
  missing: z.array(z.string()),
  sinceLast: z.string(),
});
export type Conclusion = z.infer<typeof conclusionSchema>;

/** A total that code worked out from the snapshot, to set against the next review's. */
const keyFigureSchema = z.object({
  key: z.enum(['net-worth', 'debts', 'income', 'spending']),
  amount: minorSchema,
  currency: currencySchema,
  /** `YYYY-MM`, for income and spending. */
  month: z.string().nullable(),
  /** How many accounts it covers, since adding one is no gain. */
  accounts: z.int(),
  /** It leaves out an account, a currency or some days. */
  isPartial: z.boolean(),
  /** It may rest on an amount that Claude guessed, and so is the source of no figure. */
  guessed: guessedSchema,
});
export type KeyFigure = z.infer<typeof keyFigureSchema>;

export const reviewSchema = recordSchema.extend({
  task: reviewTaskSchema,
  /** Empty for the whole household. */
  goalIds: z.array(idSchema),
  startedBy: z.enum(['user', 'assistant', 'schedule']),
  /** Written for the sample household, not by Claude. */
  example: z.boolean(),
  /** The only record of where each agent stands. */
  events: z.array(reviewEventSchema),
  /** Null while it runs. */
  endedAt: timestampSchema.nullable(),
  /** When the data was copied. There is a second time only if a retry came after the first copy was gone. */
  snapshotsAt: z.array(timestampSchema),
  likelyMicroDollars: z.number(),
  capMicroDollars: z.number(),
  /** The last review of its kind. */
  previousId: idSchema.nullable(),
  figures: z.array(keyFigureSchema),
  conclusion: conclusionSchema.nullable(),
  /** The chats that are told its report. */
  chatIds: z.array(idSchema),
});
export type Review = z.infer<typeof reviewSchema>;

/** One analyst's work, stored a round at a time. */
export const transcriptSchema = z.object({
  /** `reviewId/analyst`. */
  id: idSchema,
  reviewId: idSchema,
  analyst: analystSchema,
  /** Its brief, as sent. */
  context: z.array(contextItemSchema),
  rounds: z.array(roundSchema),
  window: chatWindowSchema,
  /** What it is doing, where its rounds cannot show that. */
  doing: z.enum(['writing', 'waiting']).nullable(),
  /** Null until it has finished. */
  report: z.string().nullable(),
  refs: refsSchema,
});
export type Transcript = z.infer<typeof transcriptSchema>;

/** A write that an analyst asked for. Nothing changes until the user accepts it. */
export const reviewDiffSchema = z.object({
  id: idSchema,
  reviewId: idSchema,
  analyst: analystSchema,
  createdAt: timestampSchema,
  tool: z.string(),
  input: z.unknown(),
  /** Before and after, in the tool's own words. */
  summary: z.string(),
  destructive: z.boolean(),
  /** Each record that it alters, as the snapshot had it: a value in JSON for each field's path. */
  baseline: z.record(z.string(), z.record(z.string(), z.string())),
  /** Why the orchestrator advises against it. "Accept all" then leaves it out. */
  objection: z.string().nullable(),
  /** Set while it would overwrite a later edit. `now` is how it reads today, if that differs. */
  conflict: z.object({ reason: z.string(), now: z.string().nullable() }).nullable(),
  dismissed: z.boolean(),
  /** The entry that applied it. Undoing that makes it pending again. */
  activityId: idSchema.nullable(),
  refs: refsSchema,
  /** The records that accepting it made. */
  made: refsSchema,
});
export type ReviewDiff = z.infer<typeof reviewDiffSchema>;
