import { formatDate } from '../../finance/dates';
import { formatPercent } from '../../finance/format-numbers';
import { onOrOff } from '../../finance/wording';
import { validated } from '../../store/input-error';
import { authorOf } from '../../store/records/activity';
import { type GoalMeta, goalSchema } from '../../store/records/goal';
import { sameValue } from '../../store/same-value';
import { CATEGORY_NAMES } from '../categories';
import { saysTheSame } from '../similar';
import { sourceOf } from '../state';
import { formatAmount } from '../values';
import type { GoalPlan } from './plan';

const MOST_MILESTONES = 30;

const FIELDS = {
  title: ['Title', ({ title }) => `“${title}”`],
  description: ['Description', ({ description }) => description && `“${description}”`],
  category: ['Category', ({ category }) => CATEGORY_NAMES[category]],
  status: ['Status', ({ status }) => status],
  targetAmount: ['Target', (goal) => goal.targetAmount && formatAmount(goal.targetAmount, goal.currency)],
  targetDate: ['Target date', ({ targetDate }) => targetDate && formatDate(targetDate)],
  expectedReturn: ['Yearly return', ({ expectedReturn }) => expectedReturn && formatPercent(expectedReturn)],
  planStart: ['Plan start', ({ planStart }) => formatDate(planStart)],
  openingPrompt: ['Opening question', ({ openingPrompt }) => `“${openingPrompt}”`],
  findingsOn: ['Findings', ({ findingsOn }) => onOrOff(findingsOn)],
} satisfies Partial<Record<keyof GoalMeta, [name: string, show: (goal: GoalMeta) => unknown]>>;

export type GoalFields = Partial<Pick<GoalMeta, keyof typeof FIELDS>>;

export function planFields(plan: GoalPlan, fields: GoalFields): void {
  for (const field of Object.keys(FIELDS) as Array<keyof GoalFields>) {
    if (fields[field] === undefined) continue;
    const [name, show] = FIELDS[field];
    const next = validated(goalSchema, { ...plan.goal, [field]: fields[field] });
    const [before, after] = [show(plan.goal) || 'none', show(next) || 'none'];
    if (sameValue(plan.goal[field], next[field])) plan.unchanged.push(`${name} is already ${after}.`);
    else {
      const source = field === 'targetAmount' && { targetSource: sourceOf(plan.origin) };
      const patch = { [field]: next[field], ...source, ...plan.claim(field) };
      plan.patch(`${name}: ${before} → ${after}`, plan.goal.setByUser.includes(field), patch);
    }
  }
}

export interface MilestoneEdits {
  add?: string[];
  /** `completed` null removes the milestone. */
  set?: Array<{ id: string; completed: boolean | null }>;
}

export function planMilestones(plan: GoalPlan, { add = [], set = [] }: MilestoneEdits): void {
  for (const { id, completed } of set) {
    const { milestones } = plan.goal;
    const found = milestones.find((milestone) => milestone.id === id);
    if (!found) plan.refused.push(`No milestone has the id ${id}.`);
    else if (completed === null) {
      plan.patch(`Remove the milestone “${found.title}”`, true, {
        milestones: milestones.filter((one) => one !== found),
      });
    } else if (found.completed === completed) plan.unchanged.push(`“${found.title}” is already so.`);
    else {
      const next = { ...found, completed, completedAt: completed ? Date.now() : null };
      plan.patch(`Milestone ${completed ? 'reached' : 'reopened'}: “${found.title}”`, !completed, {
        milestones: milestones.map((one) => (one === found ? next : one)),
      });
    }
  }
  for (const written of add) {
    const { milestones } = plan.goal;
    const milestone = validated(goalSchema.shape.milestones.element, {
      id: crypto.randomUUID(),
      title: written,
      completed: false,
      completedAt: null,
      author: authorOf(plan.origin),
      source: sourceOf(plan.origin),
    });
    const same = milestones.find(({ title }) =>
      plan.byUser ? title === milestone.title : saysTheSame(title, milestone.title),
    );
    if (same) plan.refused.push(`“${same.title}” is already a milestone.`);
    else if (milestones.length >= MOST_MILESTONES)
      plan.refused.push(`A goal holds at most ${MOST_MILESTONES} milestones.`);
    else plan.patch(`New milestone: “${milestone.title}”`, false, { milestones: [...milestones, milestone] });
  }
}
