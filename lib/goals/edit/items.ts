import { type GoalItem, goalItemSchema } from '../../store/records/goal';
import { saysTheSame } from '../similar';
import { type Action, type Insight, newPart } from '../state';
import type { GoalPlan } from './plan';

const MOST_OPEN: Record<GoalItem['kind'], number> = { action: 15, insight: 10 };
const VERBS: Record<GoalItem['state'], string> = { open: 'Reopen', done: 'Done', dismissed: 'Dismiss' };
const ALREADY: Record<GoalItem['state'], string> = {
  open: 'is already on the list',
  done: 'is already done',
  dismissed: 'was dismissed',
};

export type NewItem = Pick<Action, 'kind' | 'text' | 'priority'> | Pick<Insight, 'kind' | 'text' | 'type'>;

function hasRoom(plan: GoalPlan, { kind, text }: GoalItem): boolean {
  const open = plan.state.items.filter((item) => item.kind === kind && item.state === 'open');
  if (open.length < MOST_OPEN[kind]) return true;
  plan.refused.push(
    `The list is full, at ${MOST_OPEN[kind]} open ${kind}s, so “${text}” was left out. Tick or dismiss one first.`,
  );
  return false;
}

export function planItemState(plan: GoalPlan, id: string, state: GoalItem['state']): void {
  const item = plan.state.items.find((one) => one.id === id);
  if (!item) plan.refused.push(`No action or insight has the id ${id}.`);
  else if (item.state === state) plan.unchanged.push(`“${item.text}” ${ALREADY[state]}.`);
  else if (state !== 'open' || hasRoom(plan, item)) {
    plan.steps.push({
      summary: `${VERBS[state]}: “${item.text}”`,
      replacesUsers: item.state !== 'open' || (state === 'dismissed' && item.author === 'user'),
      apply: (change) => change.update('goalItems', id, { state }),
    });
    item.state = state;
  }
}

export function planNewItem(plan: GoalPlan, input: NewItem): void {
  const parsed = goalItemSchema.safeParse({ ...newPart(plan.goal.id, plan.origin), ...input, state: 'open' });
  if (!parsed.success) {
    plan.refused.push(...parsed.error.issues.map(({ message }) => message));
    return;
  }
  const item = parsed.data;
  const same = plan.state.items.find(
    (one) =>
      // What the user dismissed must not come back as the other kind. They themselves may add it again.
      (plan.byUser ? one.state === 'open' && one.kind === item.kind : true) &&
      saysTheSame(one.text, item.text),
  );
  if (same) plan.refused.push(`“${same.text}” ${ALREADY[same.state]}, so nothing like it was added.`);
  else if (hasRoom(plan, item)) {
    plan.state.items.push({ ...item });
    plan.steps.push({
      summary: `New ${item.kind}: “${item.text}”`,
      replacesUsers: false,
      adds: item.kind,
      apply: (change) => change.add('goalItems', item),
    });
  }
}
