import * as z from 'zod';
import { formatDate } from '../../finance/dates';
import { formatPercent } from '../../finance/format-numbers';
import { currencySchema } from '../../finance/money';
import { CATEGORY_NAMES } from '../../goals/categories';
import { createGoal as create, currencyOfGoal, planGoal } from '../../goals/goals';
import { listGoals } from '../../goals/state';
import { formatAmount } from '../../goals/values';
import { wordsOf } from '../../search/words';

import { refTo } from '../../store/records/common';
import { goalFieldsSchema, targetFrom, writtenSchema } from '../goals/tool-input';
import { writeTool } from './tool';

export const createGoal = writeTool({
  name: 'create_goal',
  description:
    'Start tracking a financial goal that the user wants to work towards. Only the title is needed; add what they have told you, and guess nothing. NeoCash then designs its dashboard.',
  input: goalFieldsSchema.extend({
    title: z.string().describe('A few words: "Build an emergency fund".'),
    currency: currencySchema.optional().describe("Only when it is not the user's own."),
    currentAmount: writtenSchema
      .optional()
      .describe('What is saved or paid off so far, unless accounts are linked.'),
    milestones: z.array(z.string()).optional(),
  }),
  label: 'Creating a goal',
  async plan(given, { db, origin }) {
    const gist = (title: string): string => wordsOf(title).join(' ') || title;
    const same = (await listGoals(db)).find(
      ({ title, status }) => status !== 'completed' && gist(title) === gist(given.title),
    );
    if (same) {
      return {
        label: 'That goal already exists',
        text: `Nothing changed: goal ${same.id} has this title. Use update_goal.`,
        refs: [refTo('goals', same.id)],
      };
    }
    const currency = given.currency ?? (await currencyOfGoal(db, given.accountIds));
    const input = { ...given, currency, targetAmount: targetFrom(given.targetAmount, currency) };
    const { goal, steps } = await planGoal(db, origin, input);
    const details = [
      goal.description && `“${goal.description}”`,
      given.category && `Category: ${CATEGORY_NAMES[goal.category]}`,
      goal.targetAmount && `Target: ${formatAmount(goal.targetAmount, currency)}`,
      goal.targetDate && `By ${formatDate(goal.targetDate)}`,
      goal.expectedReturn && `Yearly return: ${formatPercent(goal.expectedReturn)}`,
      ...steps.map(({ summary }) => summary),
    ];
    return {
      summary: [`Create the goal “${goal.title}”`, ...details.filter(Boolean)].join('. '),
      refs: goal.accountIds.map((id) => refTo('accounts', id)),
      destructive: false,
      async apply() {
        const { id } = await create(db, origin, input, { withClaude: true });
        return {
          label: 'Created a goal',
          text: `Created goal ${id}. The user finds it under Goals. get_goals gives its metrics and the monthly amount needed.`,
          refs: [refTo('goals', id)],
        };
      },
    };
  },
});
