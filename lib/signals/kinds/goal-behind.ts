import { formatMoney } from '../../finance/money';
import { plural } from '../../finance/wording';
import { type GoalProgress, STANDING_NAMES } from '../../goals/pace';
import { goalProgress } from '../../goals/progress';
import type { Database } from '../../store/database';

import { refTo } from '../../store/records/common';
import type { GoalMeta } from '../../store/records/goal';
import { ANY, anyChoice } from '../fields';
import { NothingToWatch, signalKind } from '../kind';

const activeGoals = (db: Database): Promise<GoalMeta[]> =>
  db.goals.where({ status: 'active' }).sortBy('createdAt');

function textOf(
  { currency, title }: GoalMeta,
  { standing, shortfall, remaining, monthlyNeeded }: GoalProgress,
): string {
  const money = (amount: number | null): string => formatMoney(amount ?? 0, currency);
  if (standing === 'overdue') return `${title} is past its date, with ${money(remaining)} to go.`;
  const gap = shortfall
    ? `${title} is ${money(shortfall)} behind plan.`
    : `${title} has ${money(remaining)} to go.`;
  return monthlyNeeded ? `${gap} Reaching it on time takes ${money(monthlyNeeded)} a month.` : gap;
}

export const goalBehind = signalKind({
  id: 'goal-behind',
  type: 'goal',
  title: 'A goal falling behind',
  announcement: 'A goal has fallen behind its plan.',
  fields: {
    goal: anyChoice('Goal', 'Any goal', async (db) =>
      (await activeGoals(db)).map(({ id, title }) => ({ value: id, label: title })),
    ),
  },
  name: ({ goal }) => (goal === 'Any goal' ? 'Goal progress' : `${goal} progress`),
  rule: ({ goal }) => `${goal === 'Any goal' ? 'a goal' : goal} falls behind its plan`,
  screen: { label: 'See goals', place: 'goals' },
  async measure({ goal: id }, { db, today }) {
    const judged = [];
    for (const goal of (await activeGoals(db)).filter((one) => id === ANY || one.id === id)) {
      const progress = await goalProgress(db, goal, today);
      if (!progress.standing.startsWith('no-')) judged.push({ goal, progress });
    }
    const [only] = judged;
    if (!only) throw new NothingToWatch('This needs an active goal with an amount, a target and a date.');
    const behind = judged.filter(({ progress }) => ['behind', 'overdue'].includes(progress.standing));
    const money = (amount: number | null): string => formatMoney(amount ?? 0, only.goal.currency);
    const isOne = judged.length === 1;
    return {
      value: isOne ? STANDING_NAMES[only.progress.standing] : `${behind.length} behind`,
      against: isOne
        ? `${money(only.progress.current)} of ${money(only.progress.target)}`
        : `of ${plural(judged.length, 'goal')}`,
      asOf: judged.flatMap(({ progress }) => progress.asOf ?? []).sort()[0] ?? null,
      caution: judged.find(({ progress }) => progress.caution)?.progress.caution ?? undefined,
      refs: judged.map(({ goal }) => refTo('goals', goal.id)),
      matches: behind.map(({ goal, progress }) => ({
        key: goal.id,
        text: textOf(goal, progress),
        refs: [refTo('goals', goal.id)],
      })),
    };
  },
  starters: async ({ db }) => ((await activeGoals(db)).some(({ targetDate }) => targetDate) ? [{}] : []),
});
