import { localDate, monthOf, shiftMonth } from '../../../lib/finance/dates';
import type { Part } from '../walk';
import { MONEY_TABS, slug } from './first-run';

export const money: Part = async (walk, shot) => {
  await walk.enterSample();
  await walk.press('Money');
  for (const tab of MONEY_TABS) {
    await walk.press(tab);
    await shot(slug(tab));
  }
};

export const ledger: Part = async (walk, shot) => {
  await walk.enterSample();
  await walk.press('Money');
  await walk.page.getByRole('figure', { name: 'Cash flow' }).getByRole('button').last().focus();
  await shot('chart-by-keyboard');
  await walk.press(/^Groceries/);
  await shot('rows-of-a-figure');
  await walk.page.getByRole('list', { name: 'Transactions' }).getByRole('button').first().click();
  await walk.choose('Category', 'Health');
  await shot('transaction-rule-offer');
  await walk.press('Split');
  await walk.fill({ 'Amount of part 2': '9000' });
  await walk.refused();
  await shot('transaction-split-refused');
  await walk.press('Close', 'Close', /not counted$/);
  await walk.press(/^Transfer to savings/);
  await shot('transaction-transfer');
  await walk.press('Close', 'Close', 'Transactions');
  await walk.fill({ 'Search transactions': 'zeppelin' });
  await walk.see('No transactions');
  await shot('no-match');
  await walk.press('Add a transaction');
  await walk.refused();
  await shot('transaction-new-refused');
  await walk.press('Close', 'Categories and rules', 'Add a category');
  await walk.refused();
  await shot('category-refused');
  await walk.fill({ Name: 'Hobbies' });
  await walk.submit();
  await walk.press('Add a rule');
  await walk.fill({ 'When the description contains': 'cafe' });
  await walk.refused();
  await shot('rule-refused');
  await walk.choose('Category', 'Hobbies');
  await walk.submit();
  await shot('categories-and-rules');
  await walk.press('Close', 'Accounts', 'Add an account');
  await walk.refused();
  await shot('account-new-refused');
  await walk.press('Close', /^Sample checking/);
  await walk.unfold('Stated balances');
  await shot('account');
  await walk.press('Edit');
  await shot('account-edit');
  await walk.press('Close', 'Update balance');
  await walk.refused();
  await shot('balance-refused');
  await walk.press('Close', 'Delete');
  await shot('account-delete');
};

export const plans: Part = async (walk, shot) => {
  await walk.enterSample();
  await walk.press('Money', 'Budgets', 'Edit the budget');
  await walk.see('Start from');
  await walk.fill({ Groceries: 'plenty' });
  await walk.refused();
  await shot('budget-refused');
  await walk.press('Close', /^Groceries/);
  await shot('budget-line');
  await walk.press('Close', 'Recurring', 'Add a recurring payment');
  await walk.refused();
  await shot('recurring-new-refused');
  await walk.press('Close', /^Reelhouse Streaming/);
  await shot('recurring-payment');
  await walk.press('Close', 'Debts', 'Add a debt');
  await walk.refused();
  await shot('debt-new-refused');
  await walk.press('Close', /^Sample rewards card/);
  await shot('debt-card');
  await walk.press('Close', /^Car loan/);
  await walk.fill({ 'Monthly payment': '5' });
  await shot('debt-loan');
  await walk.submit();
  await walk.choose('Debt to show', 'Car loan');
  await shot('debt-never-ends');
};

export const wealth: Part = async (walk, shot) => {
  await walk.enterSample();
  await walk.press('Money', 'Investments', 'Add a holding');
  await walk.choose('Account', 'A new account');
  await walk.refused();
  await shot('holding-new-refused');
  await walk.press('Close', /×/);
  await shot('holding');
  await walk.press('Close', 'Edit target');
  await walk.fill({ Stocks: '5' });
  await walk.refused();
  await shot('target-refused');
  await walk.press('Close', 'Accounts', /^Brokerage/);
  await shot('investment-account');
  await walk.press('Close', 'Net worth', 'Add an asset or debt');
  await walk.choose('Currency', 'EUR');
  await walk.fill({ Name: 'Flat by the sea', 'Total value today': '100000' });
  await walk.submit();
  await walk.press('Fetch exchange rates');
  await shot('no-rate');
  await walk.press('Add a rate');
  await walk.fill({ '1 EUR in USD': '1.1' });
  await walk.submit();
  await walk.press('Rates');
  await walk.refused();
  await shot('rates-refused');
};

export const calculators: Part = async (walk, shot) => {
  await walk.enterSample();
  await walk.press('Money', 'Calculators');
  await shot('calculators');
  for (const name of ['Growth', 'Saving for', 'Debt payoff', 'Retirement', 'US federal', 'Loan']) {
    await walk.press(new RegExp(`^${name}`));
    await shot(slug(name));
    await walk.press('Back to the list');
  }
  await walk.press(/^Loan/);
  await walk.fill({ 'Amount owed': '200000', 'Interest rate (%)': '6', Years: '5' });
  await walk.unfold(/schedule/i);
  await shot('loan-schedule');
  await walk.fill({ 'Amount owed': 'lots' });
  await shot('loan-refused');
};

export const recurring: Part = async (walk, shot) => {
  const rows = [5, 4, 3, 2, 1].flatMap((back) => {
    const month = shiftMonth(monthOf(localDate()), -back);
    return [
      `${month}-01,SAMPLE CO PAYROLL,3200.00`,
      back > 1 ? `${month}-03,RIVERSIDE COUNTY WATER AUTHORITY,-64.00` : [],
      `${month}-12,REELHOUSE STREAMING,${back > 1 ? '-9.99' : '-12.99'}`,
      `${month}-28,OAK APARTMENTS,-1400.00`,
    ].flat();
  });
  await walk.press('Skip for now', 'Money');
  await walk.see('Start with one statement');
  await walk.attach('bank.csv', ['Date,Description,Amount', ...rows].join('\n'));
  await walk.press(/^Import \d+ transactions$/, 'Recurring');
  await walk.see('Worth a look');
  await shot('worth-a-look');
  await walk.press(/went up/);
  await shot('price-rise');
  await walk.press('Close', /^No payment to/);
  await shot('missed-payment');
};
