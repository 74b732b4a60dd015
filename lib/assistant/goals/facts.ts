import type { GoalProgress } from '../../goals/pace';
import { guessedInGoal, isUsersValue } from '../../goals/sourced';
import type { GoalState } from '../../goals/state';
import { latestValue, settableMetrics } from '../../goals/values';
import type { Database } from '../../store/database';
import { plainMoney } from '../money/wording';
import { progressLines } from './describe';

/**
 * The goal's amounts that a figure may be traced to: the user's own, the ledger's, and what code works out from those.
 * Otherwise Claude could store a guess on a dashboard and have it read back as a fact.
 */
export async function goalFacts(db: Database, state: GoalState, progress: GoalProgress): Promise<string> {
  const { goal, values, items } = state;
  const { currency, targetAmount } = goal;
  const money = (amount: number): string => plainMoney(amount, currency);

  const lines = [
    ...(['title', 'description'] as const).flatMap((field) =>
      goal.setByUser.includes(field) ? goal[field] : [],
    ),
    ...goal.milestones.flatMap(({ author, title }) => (author === 'user' ? title : [])),
    ...items.flatMap(({ author, text }) => (author === 'user' ? text : [])),
  ];
  for (const metric of settableMetrics(goal)) {
    const row = latestValue(values, metric);
    if (typeof row?.value === 'number' && (await isUsersValue(db, state, row)))
      lines.push(`${metric.name}: ${money(row.value)}`);
    else if (row?.author === 'user')
      lines.push(`${metric.name}: ${row.value}${row.type === 'percent' ? '%' : ''}`);
  }
  const guessed = await guessedInGoal(db, state);
  const [knowsTarget, knowsCurrent] = [guessed.target === null, guessed.current === null];
  if (knowsTarget && knowsCurrent) lines.push(...progressLines(goal, progress));
  else if (knowsTarget && targetAmount) lines.push(`Target: ${money(targetAmount)}`);
  else if (progress.follows === 'savings' && progress.current !== null)
    lines.push(`Reached so far: ${money(progress.current)}`);
  // Its name tells its amounts from those of other results. A number in it may be the assistant's.
  const name = goal.title.replace(/\p{Sc}?\d[\d.,]*/gu, '');
  return lines.map((line) => `${name} · ${line}`).join('\n');
}
