import * as z from 'zod';
import { AMOUNT_ADDED } from '../../goals/edit/dashboard';
import type { GoalState } from '../../goals/state';
import { CURRENT_AMOUNT, latestValue, plainValue, settableMetrics } from '../../goals/values';
import { type GoalItem, insightTypeSchema, type Metric, prioritySchema } from '../../store/records/goal';
import type { Mask } from '../masking';
import { tagged } from '../prompts/markup';

const MOST_ITEMS_LISTED = 25;
const MOST_FINDINGS_LISTED = 5;

/** The API is given the strict schema. In its answer, an entry that does not fit is dropped and the rest kept. */
export function lenientList<T>(entry: z.ZodType<T>): z.ZodType<T[]> {
  return z.preprocess(
    (list) => (Array.isArray(list) ? list.filter((one) => entry.safeParse(one).success) : []),
    z.array(entry),
  );
}

const lenientText = (): z.ZodType<string> =>
  z.preprocess((value) => (typeof value === 'object' ? '' : String(value ?? '')), z.string());

/** A finding as Claude gives it, before code has checked it. */
export const detectedSchema = z.object({
  goalId: z.string(),
  summary: z.string(),
  quote: lenientText(),
  category: lenientText(),
  extractedValues: lenientList(z.object({ metricId: z.string(), value: lenientText() })),
  actionItems: lenientList(z.object({ text: z.string(), priority: prioritySchema })),
  insights: lenientList(z.object({ text: z.string(), type: insightTypeSchema })),
});
export type Detected = z.infer<typeof detectedSchema>;

/** A goal as the calls that look for findings see it. */
export interface WatchedGoal {
  id: string;
  title: string;
  description: string;
  category: string;
  currency?: string;
  dashboardSchema?: Array<Metric & { value?: string }>;
  existingActionItems?: string[];
  existingInsights?: string[];
  existingFindings?: string[];
}

export function watched({ goal, values, items, findings }: GoalState): WatchedGoal {
  const { id, title, description, category, currency } = goal;
  const metrics = settableMetrics(goal).flatMap((metric) => {
    const latest = latestValue(values, metric);
    const listed = { ...metric, value: latest && plainValue(latest, currency) };
    const added = {
      ...metric,
      id: AMOUNT_ADDED,
      name: 'Added',
      description: 'A sum just put in, or taken out.',
    };
    return metric.id === CURRENT_AMOUNT ? [listed, added] : [listed];
  });
  const texts = (kind: GoalItem['kind']): string[] =>
    items.flatMap((item) => (item.kind === kind ? item.text : [])).slice(-MOST_ITEMS_LISTED);
  return {
    id,
    title,
    description,
    category,
    currency,
    dashboardSchema: metrics,
    existingActionItems: texts('action'),
    existingInsights: texts('insight'),
    existingFindings: findings.slice(0, MOST_FINDINGS_LISTED).map(({ summary }) => summary),
  };
}

export function describeWatched({ id, ...goal }: WatchedGoal, mask: Mask): string {
  const masked = JSON.stringify(goal, function (this: { type?: string }, field, value: unknown) {
    // A long amount with no decimals, in won or dong, would be taken for an account number.
    const isAmount = field === 'value' && this.type === 'currency';
    return typeof value === 'string' && field !== 'id' && !isAmount ? mask(value) : value;
  });
  return tagged('goal', masked, { id });
}
