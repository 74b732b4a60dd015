/** Schemas for the rows that the write path never validates, since only code makes them. A file needs them all. */
import * as z from 'zod';
import { monthOf } from '../finance/dates';
import { settingsSchema } from '../settings/settings';
import { idSchema, refsSchema, timestampSchema } from '../store/records/common';
import { problemSchema } from '../store/records/problem';
import { transactionSchema } from '../store/records/transaction';

const fieldsSchema = z.record(z.string(), z.unknown());
const ref = z.string();

const markSchema = z.object({
  id: idSchema,
  days: z.array(z.number()),
  names: z.array(z.number()),
  text: z.number(),
  pending: z.boolean(),
  sources: z.array(idSchema),
});

export const blockSchema = z
  .object({
    id: idSchema,
    accountId: idSchema,
    rows: z.array(transactionSchema),
    deleted: z.array(markSchema),
    movedIds: z.array(idSchema),
  })
  .refine(
    ({ id, accountId, rows }) =>
      rows.every((row) => row.accountId === accountId && id === `${monthOf(row.date)}/${accountId}`),
    'A transaction lies outside its account or month.',
  );

const rowEditSchema = z.object({
  id: idSchema,
  before: fieldsSchema.nullable(),
  after: fieldsSchema.nullable(),
});

export const activitySchema = z.object({
  id: idSchema,
  at: timestampSchema,
  actor: z.string(),
  action: z.string(),
  subject: z.string().nullable(),
  refs: refsSchema,
  edits: z.array(
    z.discriminatedUnion('op', [
      z.object({ op: z.literal('rows'), ref, rows: z.array(rowEditSchema) }),
      z.object({ op: z.literal(['import', 'add']), ref }),
      z.object({ op: z.literal('update'), ref, before: fieldsSchema, after: fieldsSchema }),
      z.object({ op: z.literal('remove'), ref, before: fieldsSchema }),
    ]),
  ),
});

export const layoutSchema = z.object({
  id: idSchema,
  fingerprint: z.string(),
  accountId: idSchema,
  label: z.string(),
  answers: z.record(z.string(), z.string()),
  columns: z.array(z.string()).optional(),
  usedAt: timestampSchema,
});

export const goalScanSchema = z.object({
  id: idSchema,
  readChatIds: z.array(idSchema),
  queue: z.array(idSchema),
  total: z.number(),
  found: z.number(),
  problem: problemSchema.nullable(),
  setupProblem: problemSchema.nullable(),
});

const pagesSchema = z.array(z.object({ url: z.string() }));
const matchSchema = z.object({ key: z.string(), text: z.string(), pages: pagesSchema.optional() });

export const signalCheckSchema = z.object({
  id: idSchema,
  at: timestampSchema,
  configuration: fieldsSchema,
  activityAt: z.number(),
  reading: z.object({ value: z.string(), against: z.string(), matches: z.array(matchSchema) }).nullable(),
  problem: z.string().nullable(),
  trail: z.array(z.object({ date: z.string(), value: z.string() })),
  refs: refsSchema,
});

export const signalAnswerSchema = z.object({
  id: idSchema,
  condition: z.string(),
  askedAt: timestampSchema,
  answer: z.object({ verdict: z.string(), summary: z.string(), pages: pagesSchema }).nullable(),
  problem: z.string().nullable(),
});

export const alertSchema = matchSchema.extend({
  id: idSchema,
  signalId: idSchema,
  at: timestampSchema,
  latest: z.string(),
  state: z.enum(['raised', 'dismissed', 'cleared']),
  refs: refsSchema,
});

export const usageSchema = z.object({
  id: idSchema,
  at: timestampSchema,
  month: z.string(),
  purpose: z.string(),
  model: z.string(),
  microDollars: z.number(),
  input: z.number(),
  cacheWrite: z.number(),
  cacheRead: z.number(),
  output: z.number(),
  searches: z.number(),
});

export const settingSchema = z
  .object({ id: idSchema, value: z.unknown() })
  .refine(({ id, value }) => id !== 'settings' || settingsSchema.safeParse(value).success);
