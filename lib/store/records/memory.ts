import * as z from 'zod';
import { idSchema, recordSchema } from './common';

export const memoryTypeSchema = z.enum(['fact', 'decision']);
export const memoryCategorySchema = z.enum([
  'income',
  'expenses',
  'assets',
  'debts',
  'insurance',
  'tax',
  'family',
  'goals',
  'preferences',
]);

export const memorySchema = recordSchema.extend({
  type: memoryTypeSchema,
  category: memoryCategorySchema,
  content: z
    .string()
    .trim()
    .min(1, 'Write what NeoCash should remember.')
    .max(1000, 'Keep a memory under 1,000 characters.'),
  conversationId: idSchema.nullable(),
  messageId: idSchema.nullable(),
  /** Who last set the content. The assistant needs a click to replace the user's. */
  author: z.enum(['user', 'assistant']),
  /** The user's own words behind it, where code found them in the chat. */
  quote: z.string().nullable(),
});
export type MemoryRecord = z.infer<typeof memorySchema>;
