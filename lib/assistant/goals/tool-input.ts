import * as z from 'zod';
import { calendarDateSchema } from '../../finance/dates';
import type { Currency, Minor } from '../../finance/money';
import { type GoalState, stateOf } from '../../goals/state';
import { parseValue } from '../../goals/values';
import type { Database } from '../../store/database';
import { InputError } from '../../store/input-error';
import { goalCategorySchema } from '../../store/records/goal';

/** Asked for as text. A bare number or boolean means the same, and is not worth a second call. */
export const writtenSchema = z.preprocess(
  (value) => (typeof value === 'number' || typeof value === 'boolean' ? String(value) : value),
  z.string(),
);

export const goalFieldsSchema = z.object({
  description: z.string().optional(),
  category: goalCategorySchema.optional(),
  targetAmount: writtenSchema.nullish().describe('A decimal in the goal\'s currency, such as "15000".'),
  targetDate: calendarDateSchema.nullish(),
  expectedReturn: writtenSchema
    .nullish()
    .describe('Percent a year that the savings earn, such as "4". Only one that the user has agreed to.'),
  accountIds: z
    .array(z.string())
    .optional()
    .describe(
      'Savings accounts, or debts, whose balances are its progress. For a whole debt, give no target.',
    ),
});

export function targetFrom(written: string | null | undefined, currency: Currency): Minor | null | undefined {
  if (written === null || written === undefined) return written;
  const amount = parseValue(written, 'currency', currency);
  if (amount === null)
    throw new InputError(`Give targetAmount in ${currency}, as a decimal such as "15000".`);
  return Number(amount);
}

export async function goalForTool(db: Database, id: string): Promise<GoalState> {
  const goal = await db.goals.get(id);
  if (!goal) throw new InputError('No goal has that id. Call get_goals to list them.');
  return stateOf(db, goal);
}
