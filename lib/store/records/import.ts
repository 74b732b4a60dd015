import * as z from 'zod';
import { calendarDateSchema } from '../../finance/dates';
import { minorSchema } from '../../finance/money';
import { idSchema, recordSchema } from './common';

const importPartSchema = z.object({
  accountId: idSchema,
  /** The days whose transactions the file gives. Null for a file of positions. */
  period: z.object({ from: calendarDateSchema, to: calendarDateSchema }).nullable(),
  opening: minorSchema.nullable(),
  closing: minorSchema.nullable(),
  /** The account had no number until this file gave it one. */
  numbered: z.boolean().optional(),
  rows: z.int(),
  added: z.int(),
  check: z.enum(['matches', 'mismatch', 'unchecked']),
});
export type ImportPart = z.infer<typeof importPartSchema>;

export const importSchema = recordSchema.extend({
  name: z.string(),
  /** SHA-256 of the file. */
  hash: z.string().nullable(),
  /** Claude read the rows off a scan. */
  transcribed: z.boolean(),
  parts: z.array(importPartSchema),
});
export type ImportRecord = z.infer<typeof importSchema>;

/** What the user settled about one layout of file, for one account. */
export interface Layout {
  id: string;
  fingerprint: string;
  accountId: string;
  /** What the file calls the account: its last digits, its name, or nothing. */
  label: string;
  answers: Record<string, string>;
  columns?: string[];
  usedAt: number;
}
