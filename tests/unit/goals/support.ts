import { createGoal } from '@/lib/goals/goals';
import { readGoal } from '@/lib/goals/state';
import { BY_USER } from '@/lib/store/records/activity';
import { connectedHousehold, isAfterTurn } from '../../support/household';

export const addGoal = (db, more = {}, options?) =>
  createGoal(db, BY_USER, { title: 'Emergency fund', currency: 'USD', ...more }, options);

export const signal = (goalId, more = {}) => ({
  goalId,
  summary: 'You put a $5,000 bonus into savings',
  quote: 'I put my $5,000 bonus into savings',
  category: 'income',
  extractedValues: [{ metricId: 'amount_added', value: '5000' }],
  actionItems: [],
  insights: [],
  ...more,
});
export const BONUS = 'I put my $5,000 bonus into savings';

export async function householdWithGoal(more = {}) {
  const home = await connectedHousehold();
  const goal = await addGoal(home.db, { targetAmount: 1_500_000, ...more });
  return Object.assign(home, {
    goal,
    state: () => readGoal(home.db, goal.id),
    finds: (...findings) =>
      home.fake.onStructured((body) =>
        isAfterTurn(body) ? { title: null, memories: [], findings } : undefined,
      ),
  });
}
