import { atomically, type Database } from '../../store/database';
import { InputError } from '../../store/input-error';
import { type Activity, BY_USER, type Origin } from '../../store/records/activity';
import type { GoalItem } from '../../store/records/goal';
import { write } from '../../store/write';
import { type GoalState, readGoal } from '../state';
import { type MetricDraft, type NewValue, planMetrics, planValue, planValueRemoval } from './dashboard';
import { type GoalFields, type MilestoneEdits, planFields, planMilestones } from './fields';
import { type NewItem, planItemState, planNewItem } from './items';
import { planLinks } from './links';
import { GoalPlan } from './plan';

/** Every change that can be made to a goal, by the user, a tool, a finding or a review. */
export interface GoalEdit {
  fields?: GoalFields;
  accountIds?: string[];
  milestones?: MilestoneEdits;
  metrics?: MetricDraft[];
  values?: NewValue[];
  removeValueId?: string;
  itemStates?: Array<{ id: string; state: GoalItem['state'] }>;
  newItems?: NewItem[];
}

export async function planEdit(
  db: Database,
  origin: Origin,
  state: GoalState,
  edit: GoalEdit,
): Promise<GoalPlan> {
  const plan = new GoalPlan(state, origin);
  planFields(plan, edit.fields ?? {});
  if (edit.accountIds) await planLinks(db, plan, edit.accountIds);
  planMilestones(plan, edit.milestones ?? {});
  if (edit.metrics) planMetrics(plan, edit.metrics);
  for (const value of edit.values ?? []) planValue(plan, value);
  if (edit.removeValueId) planValueRemoval(plan, edit.removeValueId);
  // Before the new ones, so that ticking an action makes room for another.
  for (const { id, state } of edit.itemStates ?? []) planItemState(plan, id, state);
  for (const item of edit.newItems ?? []) planNewItem(plan, item);
  return plan;
}

/** The plan must have been made in the transaction that is open, or it may be out of date. */
export function applyPlan(db: Database, plan: GoalPlan, action = 'Updated a goal'): Promise<Activity | null> {
  return write(db, plan.origin, action, async (change) => {
    change.subject = [plan.goal.title, ...plan.brief()].join('. ');
    await plan.apply(change);
  });
}

/** The user's own edit, made whole or not at all. */
export function editGoal(
  db: Database,
  id: string,
  edit: GoalEdit,
  action?: string,
): Promise<Activity | null> {
  return atomically(db, async () => {
    const plan = await planEdit(db, BY_USER, await readGoal(db, id), edit);
    if (plan.refused.length > 0) throw new InputError(plan.refused.join(' '));
    return applyPlan(db, plan, action);
  });
}
