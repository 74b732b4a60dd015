import * as z from 'zod';
import { timestampSchema } from './common';

/** Why a call to Claude did not end in a whole answer. */
export const problemSchema = z.object({
  kind: z.enum([
    'no-key',
    'wrong-key',
    'browser-barred',
    'needs-workspace',
    'no-permission',
    'no-credit',
    'usage-limit',
    'spend-cap',
    'account-on-hold',
    'monthly-limit',
    'rate-limit',
    'ramp-limit',
    'overloaded',
    'server-error',
    'conflict',
    'timeout',
    'offline',
    'connection-cut',
    'model-gone',
    'too-large',
    'too-long',
    'bad-file',
    'search-disabled',
    'stale-thinking',
    'blank-text',
    'bad-request',
    'truncated',
    'context-full',
    'refused',
    'empty',
    'malformed',
    'round-cap',
    'review-cap',
    'interrupted',
    'unexpected',
  ]),
  /** The API's own words, where they add something. */
  detail: z.string().optional(),
  retryAt: timestampSchema.optional(),
});
export type Problem = z.infer<typeof problemSchema>;
export type ProblemKind = Problem['kind'];
