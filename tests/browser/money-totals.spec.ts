import { ask, button } from '../support/panel';
import { copyIn, storedRows } from '../support/stored';
import 'fake-indexeddb/auto';
import { openDatabase } from '@/lib/store/database';
import { tenYears } from '../support/ten-years';
import { expect, expectAccessible, test } from './fixtures';

const dollars = (cents) => (cents / 100).toLocaleString('en-US', { style: 'currency', currency: 'USD' });

test('over ten years, each screen’s total equals the tool’s and an independent sum', async ({
  app,
  fake,
}) => {
  const db = openDatabase('ten-years');
  const { left, recurring, owed, invested, netWorth } = await tenYears(db);
  const screens = [
    ['Budgets', left < 0 ? 'Over budget' : 'Left to spend', 'budgets', 'Left', left],
    ['Recurring', 'Bills and subscriptions a year', 'recurring', 'Subscriptions and bills a year', recurring],
    ['Debts', 'Total owed', 'debts', 'Total owed', owed],
    ['Investments', 'Total value', 'investments', 'Total value', invested],
    ['Net worth', 'Net worth', 'net_worth', 'Net worth', netWorth],
  ];
  const page = await app.openTab();
  await app.connect(page);
  await copyIn(page, db);

  fake.reply(
    { tools: screens.map(([, , section]) => ({ name: 'read_finances', input: { section } })) },
    'Done.',
  );
  await ask(page, 'How am I doing?');
  await expect(page.getByRole('figure', { name: 'Net worth' })).toBeVisible();
  const { results } = (await storedRows(page, 'messages')).find(({ role }) => role === 'assistant').rounds[0];

  await button(page, 'Money').click();
  for (const [at, [tab, headline, , line, cents]] of screens.entries()) {
    expect(results[at].text.split('\n')).toContain(`${line}: ${(cents / 100).toFixed(2)} USD`);
    await page.getByRole('tab', { name: tab }).click();
    const figure = page.getByRole('region', { name: headline, exact: true }).getByRole('paragraph').first();
    await expect(figure).toHaveText(dollars(Math.abs(cents)));
    await expectAccessible(page);
  }
});
