import * as z from 'zod';
import { recordSchema, timestampSchema } from './common';

export const signalSchema = recordSchema.extend({
  name: z.string().trim().min(1),
  type: z.string(),
  configuration: z.record(z.string(), z.json()),
  lastTriggered: timestampSchema.nullable(),
  /** 1 or 0, because IndexedDB cannot index a boolean. */
  active: z.literal([0, 1]),
});
export type SignalRecord = z.infer<typeof signalSchema>;
