import type { Database } from '../store/database';
import { InputError } from '../store/input-error';
import type { Origin } from '../store/records/activity';
import { authorOf } from '../store/records/activity';
import { parseRef, type Ref } from '../store/records/common';
import {
  type Finding,
  type GoalItem,
  type GoalMeta,
  type GoalValue,
  prioritySchema,
  type Source,
} from '../store/records/goal';

/** A goal with all that belongs to it. Items are oldest first, findings newest first. */
export interface GoalState {
  goal: GoalMeta;
  values: GoalValue[];
  items: GoalItem[];
  findings: Finding[];
}

export type Action = Extract<GoalItem, { kind: 'action' }>;
export type Insight = Extract<GoalItem, { kind: 'insight' }>;

export async function stateOf(db: Database, goal: GoalMeta): Promise<GoalState> {
  const goalId = goal.id;
  const [values, items, findings] = await Promise.all([
    db.goalValues.where({ goalId }).toArray(),
    db.goalItems.where({ goalId }).sortBy('createdAt'),
    db.findings.where({ goalId }).sortBy('saidAt'),
  ]);
  return { goal, values, items, findings: findings.reverse() };
}

export async function readGoal(db: Database, id: string): Promise<GoalState> {
  const goal = await db.goals.get(id);
  if (!goal) throw new InputError('This goal has been deleted.');
  return stateOf(db, goal);
}

export function listGoals(db: Database): Promise<GoalMeta[]> {
  return db.goals.orderBy('createdAt').toArray();
}

/** The goal that one of these records is, or is a part of. */
export async function goalIdAmong(db: Database, refs: Ref[]): Promise<string | undefined> {
  for (const { table, id } of refs.map(parseRef)) {
    if (table === 'goals') return id;
    if (table === 'findings' || table === 'goalItems' || table === 'goalValues')
      return (await db[table].get(id))?.goalId;
  }
  return undefined;
}

export function byPriority(a: Action, b: Action): number {
  return prioritySchema.options.indexOf(a.priority) - prioritySchema.options.indexOf(b.priority);
}

export function openActions(items: GoalItem[]): Action[] {
  return items
    .flatMap((item) => (item.kind === 'action' && item.state === 'open' ? item : []))
    .sort(byPriority);
}

export function openInsights(items: GoalItem[]): Insight[] {
  return items.flatMap((item) => (item.kind === 'insight' && item.state === 'open' ? item : []));
}

export function sourceOf({ chatId, messageId }: Origin): Source | null {
  return chatId && messageId ? { chatId, messageId } : null;
}

let lastCreatedAt = 0;

/** The fields that every part of a goal has. Parts made in one millisecond keep their order. */
export function newPart(
  goalId: string,
  origin: Origin,
): Pick<GoalValue, 'id' | 'goalId' | 'createdAt' | 'author' | 'source'> {
  const now = Date.now();
  lastCreatedAt = lastCreatedAt >= now && lastCreatedAt < now + 1000 ? lastCreatedAt + 1 : now;
  const author = authorOf(origin);
  return { id: crypto.randomUUID(), goalId, createdAt: lastCreatedAt, author, source: sourceOf(origin) };
}
