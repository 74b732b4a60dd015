import { besideBank, test } from '../imitation-bank/fixtures';
import { pdfFile, scannedPdfFile } from '../support/files';
import {
  ask,
  attach,
  button,
  chatRequests,
  chipsOf,
  confirmImport,
  connectedPanel,
  lastReply,
  pickStatement,
  topDialog,
} from '../support/panel';
import { expect, expectAccessible } from './fixtures';

const MARCH = `Date,Description,Amount,Balance
2026-03-01,SAMPLE CO PAYROLL,2000.00,2100.00
2026-03-05,SQ *FERN CAFE #12,-4.50,2095.50
2026-03-05,SQ *FERN CAFE #12,-4.50,2091.00
2026-03-14,ZORB,-60.00,2031.00
2026-03-21,ZORB,-31.07,1999.93`;

const openSection = (panel, name: string) => panel.getByRole('tab', { name }).click();

test('a statement is previewed, imported, corrected, imported again and undone', async ({ app }) => {
  const panel = await connectedPanel(app);
  await pickStatement(panel, 'march.csv', MARCH);
  await expect(topDialog(panel)).toContainText('The balances add up.');
  await expectAccessible(panel);
  await panel.getByLabel('New account’s name').fill('Everyday');
  await confirmImport(panel, 5);
  await expect(button(panel, 'Spent $100.07')).toBeVisible();
  await expectAccessible(panel);

  await panel.getByRole('figure', { name: 'Cash flow' }).locator('svg').click();
  await expect(topDialog(panel)).toContainText('5 transactions $100.07 spent · $2,000.00 in');
  await button(panel, 'Close').click();
  await button(panel, 'Uncategorised $91.07').click();
  await button(topDialog(panel), /Zorb -\$60\.00/).click();
  await topDialog(panel).getByLabel('Category').selectOption('Health');
  await expect(topDialog(panel)).toContainText('Changes 1 other transaction');
  await panel.getByRole('switch', { name: 'Always use this for Zorb' }).click();
  await expectAccessible(panel);
  await button(panel, 'Save').click();
  await expect(topDialog(panel)).toContainText('No transactions');
  await button(panel, 'Close').click();
  await expect(button(panel, 'Health $91.07')).toBeVisible();

  await openSection(panel, 'Transactions');
  await button(panel, /Zorb -\$60\.00/).click();
  await button(panel, 'Split').click();
  await panel.getByLabel('Amount of part 2').fill('15');
  await panel.getByLabel('Category of part 2').selectOption('Travel');
  await button(panel, 'Save').click();
  await button(panel, /Zorb -\$31\.07/).click();
  await button(panel, 'Delete').click();
  await expect(panel.getByRole('dialog')).toHaveCount(0);
  await button(panel, 'Search').click();
  await panel.getByLabel('Search everything').fill('travel');
  await button(panel, 'Find “travel” in transactions').click();
  await expect(panel.getByText('1 transaction $15.00 spent')).toBeVisible();
  await expectAccessible(panel);

  await openSection(panel, 'Accounts');
  await expect(button(panel, /Everyday \$1,999\.93/)).toBeVisible();
  await attach(panel, 'march.csv', MARCH);
  await expect(topDialog(panel)).toContainText('Already imported');
  await expect(panel.getByRole('tab', { name: '1 deleted by you' })).toBeVisible();
  await button(panel, 'Done').click();
  await expect(panel.getByRole('dialog')).toHaveCount(0);
  await expectAccessible(panel);
  await button(panel, 'Undo the import of march.csv').click();
  await expect(panel.getByText('Some of its transactions were edited afterwards.')).toBeVisible();
  await button(panel, 'Undo anyway').click();
  await expect(panel.getByText('Start with one statement')).toBeVisible();
});

test('a locked PDF sent in chat is imported afterwards, and Claude’s total opens to its rows', async ({
  app,
  fake,
}) => {
  const panel = await connectedPanel(app);
  const page = [
    ['Date', 'Description', 'Amount'],
    ['2026-03-05', 'FERN CAFE', '-4.50'],
    ['2026-03-14', 'OAK GROCERS', '-60.00'],
  ];
  await attach(panel, 'locked.pdf', await pdfFile([page], { password: 'sample' }));
  await panel.getByLabel('Password').fill('sample');
  await button(panel, 'Unlock').click();
  await expect(chipsOf(panel)).toContainText('2 transactions');
  fake.reply(
    'I have read it.',
    { tools: [{ name: 'query_transactions', input: { groupBy: ['payee'] } }] },
    'Mostly groceries.',
  );
  await ask(panel, 'Here is March.');
  await expect(lastReply(panel)).toContainText('I have read it.');
  await button(panel, 'Preview import').click();
  await confirmImport(panel, 2);
  await expect(panel.getByText('Imported to your ledger')).toBeVisible();

  await button(panel, 'locked.pdf').click();
  await expect(topDialog(panel)).toContainText('Imported to your ledger');
  await button(panel, 'Close').click();
  await button(panel, 'Chat').click();

  await ask(panel, 'Where did it go?');
  await expect(lastReply(panel)).toContainText('Mostly groceries.');
  const lastChat = () => JSON.stringify(chatRequests(fake).at(-1).body.messages);
  expect(lastChat()).toContain('Spending: 64.50 USD');
  await button(panel, 'Oak Grocers $60.00').click();
  await button(topDialog(panel), /Oak Grocers/).click();
  await button(topDialog(panel), 'Delete').click();
  await expect(panel.getByRole('dialog')).toHaveCount(1);
  await button(topDialog(panel), 'Close').click();
  await ask(panel, 'And now?');
  expect(lastChat()).toContain('And now?');
  expect(lastChat()).not.toContain('Spending: 64.50 USD');
});

test('on a click, Claude transcribes a scan, proposes columns and suggests categories', async ({
  app,
  fake,
}) => {
  const panel = await connectedPanel(app);
  const calls = () =>
    fake.requests
      .filter(({ kind }) => kind === 'structured')
      .map(({ body }) => JSON.stringify(body.messages));
  fake.onStructured(({ system }) => {
    if (String(system).startsWith('Transcribe'))
      return {
        currency: 'USD',
        opening: '100.00',
        closing: '80.00',
        rows: [{ date: '2026-03-02', description: 'ZORB', amount: '-12.00' }],
      };
    if (String(system).startsWith('Choose a category'))
      return {
        suggestions: [
          { payee: 1, categoryId: 'health' },
          { payee: 2, categoryId: 'yachts' },
        ],
      };
    return { roles: ['date', 'description', 'ignore', 'amount', 'ignore'] };
  });
  await pickStatement(panel, 'scan.pdf', await scannedPdfFile());
  await expect(button(panel, 'Transcribe with Claude')).toBeVisible();
  expect(calls()).toEqual([]);
  await button(panel, 'Transcribe with Claude').click();
  await expect(topDialog(panel)).toContainText('Transcribed by Claude');
  await expect(topDialog(panel)).toContainText('The balances are off by $8.00.');
  await confirmImport(panel, 1);
  await expect(button(panel, 'Spent $12.00')).toBeVisible();

  await attach(
    panel,
    'odd.csv',
    'Date,Description,Amount,Local,Card\n2026-03-14,QUILL,-5.00,-4.50,4111 1111 1111 1111',
  );
  await panel.getByText('Correct the columns').click();
  await button(panel, 'Ask Claude to propose them').click();
  await expect(topDialog(panel).getByRole('listitem')).toContainText('-$4.50');
  expect(calls()[1]).not.toContain('4111 1111');
  await confirmImport(panel, 1);

  await expect(button(panel, 'Spent $16.50')).toBeVisible();
  await button(panel, 'Ask Claude').click();
  await button(panel, 'Apply').click();
  await expect(button(panel, 'Health $12.00')).toBeVisible();
  await expect(button(panel, 'Uncategorised $4.50')).toBeVisible();
  expect(calls()[2]).not.toMatch(/12\.00|2026/);
});

test('a page’s table is imported, and its balance updates the account', async ({ app, bank }) => {
  const { page, panel } = await besideBank(app, bank);
  await app.clickMenu(page);
  await button(panel, 'Preview import').click();
  await panel.getByLabel('New account’s name').fill('Everyday Checking');
  await confirmImport(panel, 3);
  await button(panel, 'Review').click();
  await expect(topDialog(panel)).toContainText('Already imported');
  await expectAccessible(panel);
  await button(panel, /^Update from .*Available balance/).click();
  await expect(topDialog(panel)).toContainText('Everyday Checking is now $3,497.83.');
  await button(panel, 'Done').click();
  await button(panel, 'Money').click();
  await openSection(panel, 'Accounts');
  await button(panel, /Everyday Checking \$3,497\.83/).click();
  await expect(topDialog(panel)).toBeVisible();
  await expectAccessible(panel);
});
