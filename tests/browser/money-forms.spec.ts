import { button } from '../support/panel';
import { copyIn } from '../support/stored';
import 'fake-indexeddb/auto';
import { addDays, localDate, monthOf, shiftMonth } from '@/lib/finance/dates';
import { importStatement } from '@/lib/ledger/import/commit';
import { statementOf } from '@/lib/ledger/statement-of';
import { updateSettings } from '@/lib/settings/settings';
import { openDatabase } from '@/lib/store/database';
import { expect, expectAccessible, test } from './fixtures';

/** Three whole months, each with rent, a subscription and one shop. */
async function threeMonths() {
  const db = openDatabase('three-months');
  await updateSettings(db, { welcomed: true, currency: 'USD' });
  const month = (back) => shiftMonth(monthOf(localDate()), -back);
  const transactions = [3, 2, 1].flatMap((back) => [
    { date: `${month(back)}-01`, amount: '-1000.00', description: 'OAK APARTMENTS' },
    { date: `${month(back)}-12`, amount: back === 1 ? '-12.00' : '-9.00', description: 'NETFLIX' },
    { date: `${month(back)}-20`, amount: `-${back}00.00`, description: 'FERN GROCERY' },
  ]);
  const period = { from: `${month(3)}-01`, to: addDays(`${month(0)}-01`, -1) };
  const closing = { date: period.to, amount: '2500.00' };
  await importStatement(db, statementOf({ currency: 'USD', period, closing, transactions }), {
    name: 'sample.csv',
  });
  return db;
}

test('every screen works from its forms, offline and without a key', async ({ app, fake }) => {
  const page = await app.openTab();
  await page.setViewportSize({ width: 320, height: 720 });
  await copyIn(page, await threeMonths());
  await app.context.setOffline(true);
  await button(page, 'Money').click();
  const dialog = page.getByRole('dialog');
  const region = (name) => page.getByRole('region', { name, exact: true });
  const open = async (tab, name) => {
    if (tab) await page.getByRole('tab', { name: tab }).click();
    await page.getByRole('button', { name }).first().click();
  };
  const submit = async (fields) => {
    for (const [label, text] of Object.entries(fields))
      await dialog.getByLabel(label, { exact: true }).fill(text);
    await button(dialog, 'Save').click();
  };
  const save = async (fields) => {
    await submit(fields);
    await expect(dialog).toBeHidden();
  };

  await open('Budgets', 'Draft from my spending');
  await expect(dialog.getByLabel('Groceries', { exact: true })).toHaveValue('200.00');
  await submit({ Groceries: 'plenty' });
  await expect(dialog.getByRole('alert')).toContainText('Groceries: Enter an amount');
  await expectAccessible(page);
  await save({ Groceries: '250' });
  await expect(region('Left to spend')).toContainText('$1,260.00');

  await page.getByRole('tab', { name: 'Recurring' }).click();
  await expect(region('Worth a look')).toHaveText(/^Worth a lookNetflix went up.*\$36\.00 more a year\.$/);
  await expect(page.getByText('may be below zero')).toBeVisible();
  await button(page, 'Dismiss Netflix').click();
  await button(page, 'Confirm Oak Apartments').click();
  await expect(region('Coming up')).toContainText('Oak Apartments');
  await open(null, 'Add a recurring payment');
  await save({ Payee: 'Swimming', Amount: '25' });
  await expect(region('Bills and subscriptions a year')).toContainText('$12,300.00');

  await open('Debts', 'Add a debt');
  await save({ Name: 'Car', 'Amount owed': '1,200', 'Yearly rate (%)': '12', 'Monthly payment': '10' });
  await expect(region('Cards and loans')).toContainText('Never ends');
  await open(null, /^Car \$/);
  await save({ 'Yearly rate (%)': '0', 'Monthly payment': '100' });
  await page.getByLabel('Extra each month').fill('100');
  await expect(page.getByText('6 months', { exact: true })).toBeVisible();
  await button(page, 'Save plan').click();

  await open('Investments', 'Add a holding');
  await save({
    'New account': 'Pension',
    Name: 'World Stock Fund',
    Quantity: '10',
    Price: '100',
    'Total cost': '800',
  });
  await open(null, /^World Stock Fund/);
  await save({ Price: '110' });
  await expect(region('Total value')).toContainText('+$300.00');
  await open(null, 'Set a target');
  await save({ Stocks: '80', Bonds: '20' });
  await expect(page.getByRole('list', { name: 'Trades' })).toContainText('Bonds +$220');

  await open('Net worth', 'Add an asset or debt');
  await dialog.getByLabel('Currency').selectOption('EUR');
  await save({ Name: 'Flat', 'Total value today': '100000' });
  await expect(region('Net worth')).toContainText('$2,400.00');
  await expect(region('Net worth')).toContainText('Not in the total: €100,000.00');
  await open(null, 'Add a rate');
  await save({ '1 EUR in USD': '1.1' });
  await expect(region('Net worth')).toContainText('$112,400.00');
  expect(fake.requests).toEqual([]);
});
