import type { Database } from '../store/database';
import type { Proposal } from '../store/records/chat';
import { refTo } from '../store/records/common';
import type { GoalMeta } from '../store/records/goal';
import type { GoalProgress } from './pace';
import { goalProgress } from './progress';
import { type Action, byPriority, type GoalState, listGoals, openActions, stateOf } from './state';

export interface GoalOverview extends GoalState {
  progress: GoalProgress;
  /** The assistant's requests about it that wait for a click, from any chat. */
  waiting: Proposal[];
}

export async function overviewOf(db: Database, goal: GoalMeta): Promise<GoalOverview> {
  const [state, progress, proposals] = await Promise.all([
    stateOf(db, goal),
    goalProgress(db, goal),
    db.proposals.where({ refs: refTo('goals', goal.id) }).sortBy('createdAt'),
  ]);
  return { ...state, progress, waiting: proposals.filter((proposal) => proposal.state === 'pending') };
}

export async function listOverviews(db: Database): Promise<GoalOverview[]> {
  return Promise.all((await listGoals(db)).map((goal) => overviewOf(db, goal)));
}

/** Across the active goals: by priority, then the goal that is due first. */
export function nextActions(states: GoalState[]): Array<Action & { goalTitle: string }> {
  const due = ({ goal }: GoalState): string => goal.targetDate ?? '9999';
  return states
    .filter(({ goal }) => goal.status === 'active')
    .sort((a, b) => due(a).localeCompare(due(b)))
    .flatMap(({ goal, items }) => openActions(items).map((action) => ({ ...action, goalTitle: goal.title })))
    .sort(byPriority);
}
