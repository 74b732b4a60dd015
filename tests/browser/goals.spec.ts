import { asksFor } from '../fake-anthropic';
import { daysAgo } from '../support/dates';
import { ask, button, confirmImport, connectedPanel, pickStatement } from '../support/panel';
import { jobsEnded, storedRows } from '../support/stored';
import { expect, expectAccessible, test } from './fixtures';

const list = (panel, name: string) => panel.getByRole('list', { name, exact: true });
const progress = (panel) =>
  panel.locator('section', { has: panel.getByRole('heading', { name: 'Saved so far' }) });

async function newGoal(panel, title: string, fields = {}) {
  await button(panel, 'Goals').click();
  await button(panel, 'New goal').click();
  for (const [label, value] of Object.entries({ Title: title, ...fields }))
    await panel.getByLabel(label).fill(value);
  await button(panel, 'Create goal').click();
  await expect(panel.getByRole('heading', { name: title })).toBeVisible();
}

test('a bonus mentioned in a chat reaches the active goal, leads back, and can be undone', async ({
  app,
  fake,
}) => {
  const panel = await connectedPanel(app);
  fake.reply({
    tools: [
      {
        name: 'create_goal',
        input: { title: 'Emergency fund', targetAmount: '15000', currentAmount: '2000' },
      },
    ],
  });
  await ask(panel, 'Start an emergency fund of $15,000. I have $2,000.');
  await newGoal(panel, 'Sample trip');
  await button(panel, 'Pause').click();
  await expect(button(panel, 'Resume')).toBeVisible();
  await jobsEnded(panel);

  const said = 'I put my $5,000 bonus into savings';
  const findings = (await storedRows(panel, 'goals')).map(({ id }) => ({
    goalId: id,
    summary: 'You put a $5,000 bonus into savings',
    quote: said,
    category: 'income',
    extractedValues: [
      { metricId: 'amount_added', value: '5000' },
      { metricId: 'monthly_essentials', value: '3,217' },
    ],
    actionItems: [{ text: 'Move it to a high-yield account', priority: 'high' }],
    insights: [],
  }));
  fake.onStructured((body) =>
    asksFor(body, 'findings') ? { title: 'Bonus', memories: [], findings } : undefined,
  );
  await button(panel, 'Chat').click();
  await button(panel, 'New chat').click();
  await ask(panel, said);
  await expect(button(panel, 'View the goal')).toHaveCount(1);

  await button(panel, 'Goals').click();
  await expect(list(panel, 'Active goals')).toContainText(/\$7,000 of \$15,000.*1 new finding/);
  await expect(list(panel, 'Paused goals')).not.toContainText(/finding|\$/);
  await expect(list(panel, 'Next actions').getByRole('listitem')).toHaveCount(1);
  await expectAccessible(panel);

  await button(panel, 'Emergency fund').click();
  await expect(list(panel, 'Findings')).toContainText(/bonus into savings.*\$2,000 → \$7,000/);
  await expect(progress(panel)).toContainText('$7,000');
  await expect(button(progress(panel), '$5,000')).toHaveAttribute('aria-haspopup', 'dialog');
  await expect(list(panel, 'Metrics').getByRole('note', { name: 'not computed' })).toHaveText('$3,217');
  await expectAccessible(panel);
  await button(list(panel, 'Findings'), 'From “Bonus”').click();
  await expect(panel.getByRole('article', { name: 'You' })).toContainText(said);

  await button(panel, 'View the goal').click();
  await button(list(panel, 'Findings'), 'Undo').click();
  await expect(list(panel, 'Findings')).toBeHidden();
  await expect(progress(panel)).toContainText(/^Saved so far\$2,000/);
  await expect(list(panel, 'Open actions')).toBeHidden();
});

test('a new goal is tailored, and reads the earlier chats through a killed worker', async ({ app, fake }) => {
  const panel = await connectedPanel(app);
  for (const amount of ['$100', '$200']) {
    await button(panel, 'New chat').click();
    await ask(panel, `My boat budget is ${amount}`);
  }
  await jobsEnded(panel);
  const read = [];
  fake.onStructured((body) => {
    if (asksFor(body, 'prompt')) return { prompt: 'I want a boat.', suggestedCategory: null };
    if (asksFor(body, 'schema'))
      return {
        schema: ['Price', 'Mooring', 'Upkeep'].map((name) => ({
          id: name,
          name,
          type: 'currency',
          description: '',
        })),
      };
    if (!asksFor(body, 'signals')) return undefined;
    const [, goalId, summary] = /id="([^"]+)".*<user>\n(.*?)\n/s.exec(body.messages[0].content);
    return read.push(summary) === 2
      ? new Promise(() => undefined)
      : { signals: [{ goalId, summary, turn: 1 }] };
  });
  await newGoal(panel, 'Buy a boat');
  await expect(panel.getByText('Reading earlier chats: 1 of 2, 1 finding')).toBeVisible();
  await expect.poll(() => read.length).toBe(2);
  await app.stopWorker();
  await expect(panel.getByText('2 earlier chats read')).toBeVisible();
  expect(read.slice(1)).toEqual([read[1], read[1]]);
  await expect(list(panel, 'Findings').getByRole('listitem')).toHaveCount(2);

  await button(panel, 'Mooring').click();
  await panel.getByLabel('Value', { exact: true }).fill('180,000');
  await expectAccessible(panel);
  await button(panel, 'Save').click();
  await button(panel, 'Edit metrics').click();
  await panel.getByLabel('Name', { exact: true }).nth(1).fill('Berth');
  await button(panel.getByRole('group', { name: 'Metric 1' }), 'Remove').click();
  await expectAccessible(panel);
  await button(panel, 'Save').click();
  await expect(list(panel, 'Metrics')).toHaveText(/^Berth\$180,000.*Upkeep/);

  await button(panel, 'Start the thread').click();
  await expect(panel.getByRole('article', { name: 'You' })).toContainText('I want a boat.');
  await button(panel, 'Search').click();
  await panel.getByLabel('Search everything').fill('Buy a boat');
  await list(panel, 'Results').getByRole('button').filter({ hasText: /Goal$/ }).click();
  await expect(button(panel, 'Edit goal')).toBeVisible();
});

test('importing a statement moves a linked goal, with no call to Claude', async ({ app, fake }) => {
  const panel = await connectedPanel(app);
  const rows = [
    `${daysAgo(40)},SAMPLE DEPOSIT,500.00,1500.00`,
    `${daysAgo(35)},SAMPLE INTEREST,2.00,1502.00`,
    `${daysAgo(30)},SAMPLE FEE,-2.00,1500.00`,
    `${daysAgo(5)},SAMPLE DEPOSIT,750.25,2250.25`,
  ];
  const importRows = async (count: number, fresh: number) => {
    const lines = ['Date,Description,Amount,Balance', ...rows.slice(0, count)];
    await pickStatement(panel, `savings-${count}.csv`, lines.join('\n'));
    await confirmImport(panel, fresh);
  };
  await importRows(3, 3);
  await newGoal(panel, 'Rainy day', { 'Target amount': '9,001', 'Target date': daysAgo(-400) });
  await button(panel, 'Edit goal').click();
  await panel.getByRole('group', { name: 'Follow accounts' }).getByRole('checkbox').check();
  await expectAccessible(panel);
  await button(panel, 'Save').click();
  await expect(progress(panel)).toContainText(/\$1,500\s*of \$9,001/);
  await jobsEnded(panel);

  const calls = fake.requests.length;
  await importRows(4, 1);
  await button(panel, 'Goals').click();
  await expect(list(panel, 'Active goals')).toContainText('$2,250.25 of $9,00125%');
  await jobsEnded(panel);
  expect(fake.requests).toHaveLength(calls);
});
