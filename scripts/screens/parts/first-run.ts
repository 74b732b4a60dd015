import type { Part } from '../walk';

export const MONEY_TABS = [
  'Overview',
  'Transactions',
  'Budgets',
  'Recurring',
  'Debts',
  'Investments',
  'Net worth',
  'Accounts',
];

export const slug = (name: string): string => name.toLowerCase().replace(/\W+/g, '-');

export const firstRun: Part = async (walk, shot) => {
  await walk.see('A private adviser');
  await shot('welcome');
  await walk.press('Connect');
  await shot('welcome-no-key');
  await walk.unfold('Advanced');
  await walk.fill({ 'API address': walk.fake.url, 'API key': 'sk-ant-sample-wrong-key' });
  await walk.press('Connect');
  await walk.page.getByRole('alert').waitFor();
  await shot('welcome-wrong-key');
  await walk.press('Try sample data');
  for (const stop of [1, 2, 3, 4, 5]) {
    await walk.see(`${stop} of 5`);
    await shot(`tour-${stop}`);
    if (stop < 5) await walk.press('Next');
  }
  await walk.press('Skip tour', 'Chat');
  await walk.attach('my-own-statement.csv', 'Date,Description,Amount\n2026-03-14,ZORB,-60.00');
  await walk.see('is waiting');
  await shot('sample-own-file-waits');
};

export const empty: Part = async (walk, shot) => {
  await walk.press('Skip for now');
  await shot('chat-no-key');
  await walk.press('History');
  await walk.see('No chats yet');
  await shot('chat-history');
  await walk.press('Close', 'Money');
  // Transactions and Accounts show what Overview does.
  for (const tab of MONEY_TABS.filter((name) => !['Transactions', 'Accounts'].includes(name))) {
    await walk.press(tab);
    await shot(slug(tab));
  }
  for (const place of ['Goals', 'Signals']) {
    await walk.press(place);
    await shot(slug(place));
  }
  await walk.press('Library');
  for (const tab of ['Memories', 'Documents', 'Activity', 'Requests', 'Reviews']) {
    await walk.press(tab);
    await shot(slug(tab));
  }
  await walk.press('New review');
  await shot('review-needs-key');
};
