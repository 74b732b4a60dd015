import * as z from 'zod';
import { idSchema, recordSchema } from './common';

/** One of the user's own. The built-in ones are code, in lib/ledger/categories.ts. */
export const categorySchema = recordSchema.extend({
  name: z.string().trim().min(1, 'A category needs a name.').max(40, 'Keep the name under 40 characters.'),
  kind: z.enum(['spending', 'income', 'transfer']),
});
export type Category = Pick<z.infer<typeof categorySchema>, 'id' | 'name' | 'kind'>;
export type CategoryRecord = z.infer<typeof categorySchema>;

export const ruleSchema = recordSchema.extend({
  /** `payee` is the whole cleaned name, and `text` is any part of the bank's description. */
  match: z.enum(['payee', 'text']),
  pattern: z.string().trim().min(1, 'A rule needs something to look for.').max(200),
  categoryId: idSchema,
});
export type Rule = z.infer<typeof ruleSchema>;
