import * as z from 'zod';
import { calendarDateSchema } from '../../finance/dates';
import { idSchema, recordSchema, timestampSchema } from './common';

const goalCategorySchema = z.enum([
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

export const goalSchema = recordSchema.extend({
  title: z.string().trim().min(1),
  description: z.string(),
  /** Both amounts are minor units of `currency`. */
  targetAmount: z.number().int().nullable(),
  currentAmount: z.number().int().nullable(),
  currency: z.string().length(3),
  targetDate: calendarDateSchema.nullable(),
  category: goalCategorySchema,
  status: z.enum(['active', 'completed', 'paused']),
  milestones: z.array(
    z.object({
      id: idSchema,
      title: z.string(),
      completed: z.boolean(),
      completedAt: timestampSchema.nullable(),
    }),
  ),
});
export type GoalMeta = z.infer<typeof goalSchema>;
