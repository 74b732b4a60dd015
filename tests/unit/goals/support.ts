import { onTestFinished, vi } from 'vitest';
import { createGoal } from '@/lib/goals/goals';
import { readGoal } from '@/lib/goals/state';
import { BY_USER } from '@/lib/store/records/activity';
import { connectedHousehold, isAfterTurn } from '../../support/household';

export const addGoal = (db, more = {}, options?) =>
  createGoal(db, BY_USER, { title: 'Emergency fund', currency: 'USD', ...more }, options);

/** Moves the clock alone, to noon of a day, until the test ends. */
export function setToday(date: string) {
  if (!vi.isFakeTimers()) {
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
  }
  vi.setSystemTime(new Date(`${date}T12:00`));
}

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

export const asksFor = (body, field: string) => field in body.output_config.format.schema.properties;

export async function householdWithGoal(more = {}) {
  const home = await connectedHousehold();
  const goal = await addGoal(home.db, { targetAmount: 1_500_000, ...more });
  return Object.assign(home, {
    goal,
    state: () => readGoal(home.db, goal.id),
    pending: async () => (await home.db.proposals.toArray()).filter(({ state }) => state === 'pending'),
    finds: (...findings) =>
      home.fake.onStructured((body) =>
        isAfterTurn(body) ? { title: null, memories: [], findings } : undefined,
      ),
    /** Has Claude call a tool, and returns its result. */
    async call(name: string, input) {
      home.fake.reply({ tools: [{ name, input }] });
      return (await home.ask('About my budget')).rounds[0].results[0];
    },
  });
}
