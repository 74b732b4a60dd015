import { button } from '../support/panel';
import { storedRows } from '../support/stored';
import { expect, test } from './fixtures';

test.use({ locale: 'de-DE' });

test('in German, numbers are shown and typed with a decimal comma', async ({ app }) => {
  const page = await app.openTab();
  await button(page, 'Skip for now').click();
  await button(page, 'Settings').click();
  await expect(page.getByLabel('Currency')).toHaveValue('EUR');
  const limit = page.getByLabel('Monthly limit in US dollars');
  await expect(limit).toHaveValue('20,00');
  await limit.fill('1.250');
  await limit.press('Enter');
  await expect(page.getByText('of 1.250,00 $ this month')).toBeVisible();

  await button(page, 'Goals').click();
  await button(page, 'New goal').click();
  const fields = { Title: 'Trip', 'Target amount': '2.500,50', 'Yearly return': '3,5 %' };
  for (const [label, text] of Object.entries(fields)) await page.getByLabel(label).fill(text);
  await button(page, 'Create goal').click();
  await expect(page.getByText('2.500,50 €').first()).toBeVisible();
  expect(await storedRows(page, 'goals')).toMatchObject([{ targetAmount: 250_050, expectedReturn: '3.5' }]);
  await button(page, 'Edit goal').click();
  await expect(page.getByLabel('Yearly return')).toHaveValue('3,5');
});
