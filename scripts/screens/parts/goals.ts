import { storedRows } from '../storage';
import type { Part } from '../walk';
import { NEVER } from './chat';
import { slug } from './first-run';

export const goals: Part = async (walk, shot) => {
  await walk.enterSample();
  await walk.press('Goals');
  await shot('goals');
  for (const title of ['Pay off the car', 'Retire at 62', 'Emergency fund']) {
    await walk.press(title);
    await shot(slug(title));
    await walk.press('Back to the list');
  }
  await walk.press('Emergency fund', 'Edit goal');
  await shot('edit');
  await walk.press('Close', 'Pause', 'Back to the list', 'Pay off the car', 'Complete', 'Back to the list');
  await shot('paused-and-completed');
};

export const goalForms: Part = async (walk, shot) => {
  await walk.connect();
  await walk.press('Goals', 'New goal');
  await walk.refused();
  await shot('new-refused');
  walk.fake.onStructured(() => ({ hold: NEVER }));
  await walk.press('Build an emergency fund', 'Create goal');
  await walk.see('Claude is tailoring');
  await shot('tailoring');
  await walk.press('Stop', 'Update amount');
  await walk.fill({ Value: '2000' });
  await walk.submit();
  await walk.press('Update amount');
  await walk.fill({ Value: 'more' });
  await walk.refused();
  await shot('value-refused');
  await walk.press('Close', 'Edit metrics');
  await shot('metrics');
  for (const what of ['an action', 'an insight', 'a milestone']) {
    await walk.press('Close', `Add ${what}`);
    await walk.refused();
    await shot(`add-${slug(what)}-refused`);
  }
  await walk.press('Close');
  walk.fake.onStructured(() => undefined);
  await walk.press('Start the thread');
  await walk.see('This is a sample reply.');
  await shot('thread');

  await walk.press(/^Open the goal/);
  const goalId = (await storedRows(walk.page, 'goals'))[0]?.id;
  const quote = 'I put my $5,000 bonus into savings';
  const finding = {
    goalId,
    summary: 'You put a $5,000 bonus into savings',
    quote,
    category: 'income',
    extractedValues: [{ metricId: 'amount_added', value: '5000' }],
    actionItems: [{ text: 'Move it to a high-yield account', priority: 'high' }],
    insights: [{ text: 'Tax may be due on the bonus', type: 'warning' }],
  };
  walk.fake.onStructured((body) =>
    JSON.stringify(body.output_config).includes('"findings"')
      ? { title: 'Bonus', memories: [], findings: [finding] }
      : undefined,
  );
  await walk.press('Chat', 'New chat');
  await walk.ask(quote);
  await walk.press('View the goal');
  await walk.see('From your chats');
  await shot('findings');
};

export const goalScan: Part = async (walk, shot) => {
  await walk.connect();
  for (const amount of ['$100', '$200', '$300']) {
    await walk.press('New chat');
    await walk.ask(`My boat budget is ${amount} a month`);
  }
  await walk.settle();
  let read = 0;
  walk.fake.onStructured((body) => {
    if (!JSON.stringify(body.output_config).includes('"signals"')) return undefined;
    const goalId = /id=\\"([^\\]+)/.exec(JSON.stringify(body.messages))?.[1];
    const signals = [{ goalId, summary: 'You set money aside for a boat each month', turn: 1 }];
    return ++read === 1 ? { signals } : NEVER;
  });
  await walk.press('Goals', 'New goal');
  await walk.fill({ Title: 'Buy a boat' });
  await walk.press('Create goal');
  await walk.see('Reading earlier chats: 1 of 3');
  await shot('reading-earlier-chats');
  await walk.press('Stop');
  await walk.see('2 more chats');
  await shot('reading-stopped');
};
