import { errors } from '../../../tests/fake-anthropic';
import type { Part } from '../walk';

export const NEVER = new Promise(() => undefined);

const ADVICE = `## Where you stand
Your rent of $1,850 is the largest item. You could save **$50 to $80** a month.

| Item | Now | After | Change |
|---|---|---|---|
| Rent | $1,850.00 | $1,850.00 | $0.00 |
| Phone and internet | $140.00 | $95.00 | -$45.00 |

1. Ask for the new customers’ rate.
2. Cancel what you do not use.

> These are estimates.`;

export const chat: Part = async (walk, shot) => {
  const { fake } = walk;
  await walk.connect();
  await walk.press('Research mode', 'Web search');
  await shot('starters');
  const ending = Promise.withResolvers<void>();
  const search = {
    query: 'typical home internet prices',
    results: [{ url: 'https://prices.example/internet', title: 'What home internet costs this year' }],
  };
  fake.reply({
    thinking: 'The rent is fixed, so the bills are where to look.',
    search,
    text: ADVICE,
    citations: search.results.map((page) => ({ ...page, cited_text: 'Most pay about $95.00 a month.' })),
    hold: ending.promise,
  });
  await walk.send('My rent is 1850. Where can my budget give?');
  await walk.see('These are estimates');
  await shot('streaming');
  ending.resolve();
  await walk.see(/tokens ·/);
  await walk.unfold('Thinking');
  await walk.unfold('Searched the web');
  await shot('reply');
  await walk.press('$1,850');
  await walk.see('From your own words');
  await shot('source-words');
  await walk.press('Close', '$95.00');
  await walk.see('From a web page');
  await shot('source-web');
  await walk.press('Close', 'See what was sent');
  await shot('what-was-sent');
  await walk.press('Close', 'Edit and resend');
  await shot('edit-and-resend');
  await walk.press('Close', 'Options');
  await walk.see('Cost so far');
  await shot('options');
  await walk.press('Rename');
  await walk.fill({ Title: '' });
  await walk.refused();
  await shot('rename-refused');
  await walk.press('Close', 'Close', 'New chat');

  const loan = { principal: '200000', annualRate: '6', years: '30' };
  fake.reply({ tools: [{ name: 'run_calculator', input: { loan } }] }, 'You would pay $1,199.10 a month.');
  await walk.ask('What would a $200k mortgage cost over 30 years?');
  await shot('calculation');
  await walk.press('$1,199.10');
  await walk.see('Calculated by NeoCash');
  await shot('source-calculation');
  await walk.press('Close', 'New chat');

  const categories = [
    { name: 'Groceries', amount: '730' },
    { name: 'Transport', amount: '185' },
  ];
  fake.reply(
    { tools: [{ name: 'update_finances', input: { budget: { categories } } }] },
    { tools: [{ name: 'read_finances', input: { section: 'budgets' } }] },
    'I chose $730 for groceries, and $915 in all.',
  );
  await walk.ask('Make up a budget for me.');
  await walk.press('$915');
  await walk.see('saved without a source');
  await shot('source-guess');
  await walk.press('Close', 'New chat');

  const memory = { type: 'fact', category: 'income', content: 'Is paid every other Friday' };
  const tools = [
    { name: 'save_memory', input: memory },
    { name: 'create_goal', input: { title: 'Emergency fund', targetAmount: '15000' } },
  ];
  fake.reply({ tools }, 'Both are saved.');
  await walk.ask('I am paid every other Friday. Start an emergency fund of $15,000.');
  await walk.unfold(/goal/i);
  await shot('changes-and-tool-details');
  await walk.press('New chat');
  await walk.attach('offer.txt', 'The new job pays monthly, and the move costs $4,000.');
  const asked = [
    { name: 'save_memory', input: { ...memory, content: 'The new job pays monthly' } },
    { name: 'create_goal', input: { title: 'Moving costs', targetAmount: '4000' } },
  ];
  fake.reply({ tools: asked }, 'The move costs $4,000. Accept these to keep track of it.');
  await walk.ask('What does this offer mean for my budget?');
  await walk.see('Needs your approval');
  await shot('approval');
  await walk.press('$4,000');
  await walk.see('Open in Library');
  await shot('source-document');
  await walk.press('Close', 'Decline', 'History');
  await walk.see('Your chats');
  await shot('history');
};

export const chatProblems: Part = async (walk, shot) => {
  const { fake } = walk;
  await walk.press('Skip for now');
  await walk.ask('Can you check my budget?');
  await shot('no-key');
  await walk.press('Add a key');
  await shot('connect');
  fake.reply({ text: 'Your budget has three parts. The first', hold: NEVER });
  await walk.connect();
  await walk.see('three parts');
  await walk.fill({ Message: 'And after that?' });
  await walk.page.keyboard.press('Enter');
  await walk.see('Sends when this reply ends.');
  await shot('waiting-to-send');
  await walk.press('Cancel', 'Stop');
  await walk.see('You stopped this reply');
  await shot('stopped');
  const failures = {
    overloaded: errors.overloadedMidStream('Your budget has'),
    'low-credit': errors.lowCredit(),
    'cut-short': { text: 'Your budget has three parts. The first', stopReason: 'max_tokens' },
  };
  for (const [name, failure] of Object.entries(failures)) {
    await walk.press('New chat');
    fake.reply(failure);
    await walk.ask('Explain my budget');
    await shot(name);
  }
  await walk.press('New chat');
  fake.reply(errors.rateLimit(50));
  await walk.send('Explain my budget');
  await walk.see('Too many requests');
  await shot('rate-limit');
  await walk.press('Settings');
  await walk.fill({ 'Monthly limit in US dollars': '0' });
  await walk.press('Save', 'Chat', 'New chat');
  await walk.ask('And my budget now?');
  await shot('monthly-limit');
};
