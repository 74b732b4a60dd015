import { errors } from '../../../tests/fake-anthropic';
import { storedRows } from '../storage';
import type { Part } from '../walk';
import { NEVER } from './chat';
import { importMarch } from './importing';

const REPORT =
  '**Your spending is well within your pay.**\n\n## What to do\n1. Move $500 to savings each month.';
const CONCLUSION = {
  summary: 'You are on solid ground. A reserve comes first.',
  steps: [{ title: 'Build the reserve', detail: 'Three months of spending is enough.', when: 'This week' }],
  sinceLast: '',
  ranking: [],
  synergies: [],
  conflicts: [],
  missing: ['Your tax return'],
  objections: [],
};
const MEMORY = {
  name: 'save_memory',
  input: { type: 'fact', category: 'income', content: 'Is paid monthly' },
};
const SUGGESTIONS = [
  { name: 'query_transactions', input: { groupBy: ['payee'], flow: 'spending' } },
  MEMORY,
  { name: 'create_goal', input: { title: 'Emergency fund', targetAmount: '15000' } },
];

export const reviews: Part = async (walk, shot) => {
  const { fake } = walk;
  await walk.connect();
  await importMarch(walk);
  await walk.press('Library', 'Reviews', 'New review');
  await shot('start');
  const budget = Promise.withResolvers<void>();
  fake.onChat(({ messages }) => {
    const isFor = (analyst: string): boolean => JSON.stringify(messages[0]).includes(`name=\\"${analyst}\\"`);
    if (isFor('estate')) return errors.lowCredit();
    return isFor('budget') && messages.length === 1 ? { tools: SUGGESTIONS, hold: budget.promise } : REPORT;
  });
  fake.onStructured(() => CONCLUSION);
  await walk.press('Start review');
  await walk.page.getByRole('img', { name: 'Done' }).nth(1).waitFor();
  await shot('running');
  await walk.press('Back to the list');
  await shot('list-running');
  await walk.press(/^Health check/);
  budget.resolve();
  await walk.see('Part of this did not finish');
  await shot('partly-failed');
  fake.onChat(() => REPORT);
  await walk.press('Retry the estate analyst');
  await walk.see('Read the estate report');
  await walk.press(/^Accept: /, 'Read the budget report');
  await shot('done');
  await walk.press(/steps of the budget/);
  await shot('steps');

  fake.onChat(() => errors.lowCredit());
  await walk.press('Close', 'Back to the list', 'New review', 'Start review');
  await walk.see('This review did not finish');
  await shot('failed');
  fake.onChat(() => ({ text: 'Half a', hold: NEVER }));
  await walk.press('Retry all', 'Cancel review');
  await walk.see('You cancelled this review');
  await shot('cancelled');
  await walk.press('Back to the list', 'Review every month');
  await shot('list-and-schedule');
};

export const reviewConflict: Part = async (walk, shot) => {
  const { fake } = walk;
  await walk.connect();
  await importMarch(walk);
  const setTarget = async (targetAmount: string, goalId?: string): Promise<void> => {
    const input = { goalId, title: 'Emergency fund', targetAmount };
    fake.reply({ tools: [{ name: goalId ? 'update_goal' : 'create_goal', input }] }, 'That is saved.');
    await walk.press('Chat', 'New chat');
    await walk.ask(`Budget $${targetAmount} for my emergency fund.`);
  };
  await setTarget('15000');
  await walk.settle();
  const goalId = (await storedRows(walk.page, 'goals'))[0]?.id;
  const tools = [{ name: 'update_goal', input: { goalId, targetAmount: '18000' } }, MEMORY];
  fake.onChat(({ messages }) =>
    messages.length === 1 && JSON.stringify(messages).includes('name=\\"budget\\"') ? { tools } : REPORT,
  );
  fake.onStructured((body) =>
    JSON.stringify(body.output_config).includes('"steps"') ? CONCLUSION : undefined,
  );
  await walk.press('Library', 'Reviews', 'New review', 'Start review');
  await walk.see(CONCLUSION.summary);
  await setTarget('20000', goalId);
  await walk.press('Library', 'Reviews', /^Health check/);
  await walk.see('Conflict.');
  await shot('conflict');
};
