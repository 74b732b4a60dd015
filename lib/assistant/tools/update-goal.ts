import * as z from 'zod';
import { applyPlan, type GoalEdit, planEdit } from '../../goals/edit';
import { goalProgress } from '../../goals/progress';
import type { GoalState } from '../../goals/state';
import { refTo } from '../../store/records/common';
import { goalSchema, insightTypeSchema, metricSchema, prioritySchema } from '../../store/records/goal';
import { progressLines } from '../goals/describe';
import { goalFacts } from '../goals/facts';
import { goalFieldsSchema, goalForTool, targetFrom, writtenSchema } from '../goals/tool-input';
import { writeTool } from './tool';

const idsSchema = z.array(z.string()).optional();

const inputSchema = goalFieldsSchema.extend({
  goalId: z.string(),
  title: z.string().optional(),
  status: goalSchema.shape.status.optional(),
  values: z
    .array(z.object({ metricId: z.string(), value: writtenSchema }))
    .optional()
    .describe(
      'Decimals, YYYY-MM-DD, true or false, or text. The metric current_amount is the total so far; give amount_added instead to have a sum added to it.',
    ),
  addMetrics: z
    .array(z.object({ name: z.string(), type: metricSchema.shape.type, description: z.string().default('') }))
    .optional(),
  addActions: z.array(z.object({ text: z.string(), priority: prioritySchema.default('medium') })).optional(),
  addInsights: z.array(z.object({ text: z.string(), type: insightTypeSchema })).optional(),
  addMilestones: z.array(z.string()).optional(),
  complete: idsSchema.describe('Ids of the actions, insights or milestones that the user says are done.'),
  dismiss: idsSchema.describe('Ids of the actions or insights that no longer apply.'),
});

type Input = z.infer<typeof inputSchema>;

function editFrom(input: Input, { goal }: GoalState): GoalEdit {
  const { title, description, category, status, targetDate, complete = [], dismiss = [] } = input;
  const isMilestone = (id: string): boolean => goal.milestones.some((milestone) => milestone.id === id);
  return {
    fields: {
      title,
      description,
      category,
      status,
      targetDate,
      expectedReturn: input.expectedReturn,
      targetAmount: targetFrom(input.targetAmount, goal.currency),
    },
    accountIds: input.accountIds,
    milestones: {
      add: input.addMilestones,
      set: complete.filter(isMilestone).map((id) => ({ id, completed: true })),
    },
    metrics: input.addMetrics && [...goal.dashboardSchema, ...input.addMetrics],
    values: input.values,
    itemStates: [
      ...complete.filter((id) => !isMilestone(id)).map((id) => ({ id, state: 'done' as const })),
      ...dismiss.map((id) => ({ id, state: 'dismissed' as const })),
    ],
    newItems: [
      ...(input.addActions ?? []).map((item) => ({ ...item, kind: 'action' as const })),
      ...(input.addInsights ?? []).map((item) => ({ ...item, kind: 'insight' as const })),
    ],
  };
}

function split({ goalId, accountIds, addMetrics, ...rest }: Input): Input[] {
  // Values may be for the new metrics, and the linked accounts are one set.
  const { values, ...others } = rest;
  const whole = [accountIds && { accountIds }, addMetrics && { addMetrics, values }];
  const single = Object.entries(addMetrics ? others : rest).flatMap(([field, value]): object[] =>
    Array.isArray(value) ? value.map((one) => ({ [field]: [one] })) : [{ [field]: value }],
  );
  return [...single, ...whole].flatMap((part) => (part ? { goalId, ...part } : []));
}

export const updateGoal = writeTool({
  name: 'update_goal',
  description:
    'Change a goal: its details, status, metric values, milestones, actions and insights, all in one call. Give only what changes. Tick an action off when the user says that it is done. Ids come from the context or get_goals.',
  input: inputSchema,
  label: 'Updating a goal',
  split,
  async plan(input, { db, origin }) {
    const state = await goalForTool(db, input.goalId);
    const plan = await planEdit(db, origin, state, editFrom(input, state));
    const notes = [...plan.unchanged, ...plan.refused.map((reason) => `Not done: ${reason}`)];
    const refs = [
      refTo('goals', state.goal.id),
      ...(input.accountIds ?? []).map((id) => refTo('accounts', id)),
    ];
    if (plan.steps.length === 0)
      return {
        label: 'Left a goal as it was',
        text: ['Nothing changed.', ...notes].join('\n'),
        facts: '',
        refs,
      };
    const changes = plan.steps.map(({ summary }) => summary);
    const done = plan.steps.map(({ summary, brief }) => brief ?? summary);
    return {
      // Each step names what it replaces, so a request that waited is outdated by any later edit to that.
      summary: `In “${state.goal.title}”: ${changes.join('; ')}`,
      refs,
      destructive: plan.steps.some((step) => step.replacesUsers),
      async apply() {
        await applyPlan(db, plan);
        const progress = await goalProgress(db, plan.goal);
        return {
          label: 'Updated a goal',
          text: [...done, ...notes, 'The goal now stands so:', ...progressLines(plan.goal, progress)].join(
            '\n',
          ),
          facts: await goalFacts(db, plan.state, progress),
          refs,
        };
      },
    };
  },
});
