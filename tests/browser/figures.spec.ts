import { pdfFile } from '../support/files';
import {
  ask,
  attach,
  button,
  confirmImport,
  connectedPanel,
  lastReply,
  pickStatement,
  send,
  topDialog,
} from '../support/panel';
import { expect, expectAccessible, test } from './fixtures';

const marked = (scope) => scope.getByLabel('not computed');
const source = (panel, amount) => panel.getByRole('dialog', { name: `Where ${amount} comes from` });

test('once a reply ends, each amount opens its source or is marked', async ({ app, fake }) => {
  const panel = await connectedPanel(app);
  await attach(
    panel,
    'March.pdf',
    await pdfFile([['Sample Bank'], ['Fee 12.00', 'Interest charged 1,234.56']]),
  );
  await expect(panel.getByText('March.pdf')).toBeVisible();
  const ending = Promise.withResolvers();
  const text = [
    'Interest was **$1.2k**, beside rent of $1,850. You could save $50–80, or [$9.99](https://example.com/).',
    '',
    '| Item | USD |\n|---|---|\n| Fee | 12.00 |\n| Other | 31 |',
  ].join('\n');
  fake.reply({ text, hold: ending.promise });
  await send(panel, 'My rent is 1850. What stands out?');
  const reply = lastReply(panel);
  await expect(reply).toContainText('Other');
  await expect(marked(reply)).toHaveCount(0);
  ending.resolve();
  await expect(marked(reply)).toHaveText(['$50', '80', '$9.99', '31']);
  await expect(reply.getByRole('cell', { name: '31, not computed' })).toBeVisible();
  await expect(button(reply, '12.00')).toBeVisible();
  await expectAccessible(panel);

  await button(reply, '$1,850').click();
  await expect(source(panel, '$1,850').locator('mark')).toHaveText('1850');
  await panel.keyboard.press('Escape');
  await expect(button(reply, '$1,850')).toBeFocused();

  await button(reply, '$1.2k').click();
  await expect(source(panel, '$1.2k')).toContainText('Page 2');
  await expect(source(panel, '$1.2k').locator('mark')).toHaveText('Interest charged 1,234.56');
  await expectAccessible(panel);
  await button(panel, 'Open in Library').click();
  const viewer = panel.getByRole('dialog').filter({ has: button(panel, 'Download') });
  await expect(viewer).toContainText('Interest charged');
  await button(viewer, 'Delete').click();
  await button(panel, 'Chat').click();
  await expect(marked(reply)).toHaveText(['$1.2k', '$50', '80', '$9.99', '12.00', '31']);
});

test('a calculation shows its inputs, and which were assumed', async ({ app, fake }) => {
  const panel = await connectedPanel(app);
  const loan = { principal: '200000', annualRate: '6', years: '30' };
  fake.reply({ tools: [{ name: 'run_calculator', input: { loan } }] }, 'You would pay $1,199.10 a month.');
  await ask(panel, 'What would a $200k mortgage cost over 30 years?');
  const card = lastReply(panel).getByRole('figure', { name: 'Loan' });
  await expect(card.getByRole('list', { name: 'Inputs' }).getByRole('listitem')).toHaveText([
    'Amount owed $200,000.00',
    'Interest rate assumed 6%',
    'Years 30',
  ]);
  await expect(card.getByRole('figure', { name: 'Owed over time' }).locator('svg')).toBeVisible();
  await expectAccessible(panel);

  await button(lastReply(panel), '$1,199.10').click();
  await button(source(panel, '$1,199.10'), '$200,000.00').click();
  await expect(source(panel, '$200,000.00').locator('mark')).toHaveText('$200k');
  await panel.keyboard.press('Escape');
  await expect(panel.getByRole('dialog')).toHaveAccessibleName('Where $1,199.10 comes from');
});

test('a ledger total opens to its rows, and says when they have changed', async ({ app, fake }) => {
  const panel = await connectedPanel(app);
  const rows = [
    '2026-03-01,SAMPLE CO PAYROLL,2000.00',
    '2026-03-14,ZORB,-60.00',
    '2026-03-21,ZORB,-31.07',
    '2026-03-22,FERN CAFE,-4.50',
  ];
  await pickStatement(panel, 'march.csv', ['Date,Description,Amount', ...rows].join('\n'));
  await confirmImport(panel, 4);
  await button(panel, 'Chat').click();
  const query = { flow: 'spending', groupBy: ['payee'], atMost: '75.00' };
  fake.reply(
    { tools: [{ name: 'query_transactions', input: query }] },
    'Zorb took $91.07 of $95.57, none over $75.',
  );
  await ask(panel, 'Where did it go?');
  await expect(marked(lastReply(panel))).toHaveText(['$75']);

  await button(lastReply(panel).getByRole('paragraph'), '$91.07').click();
  const dialog = source(panel, '$91.07');
  await expect(dialog.getByRole('listitem')).toHaveText([/Zorb -\$31\.07/, /Zorb -\$60\.00/]);
  await expect(dialog).not.toContainText('have changed');
  await expectAccessible(panel);
  await dialog.getByRole('button', { name: '-$31.07' }).click();
  await button(topDialog(panel), 'Delete').click();
  await expect(dialog).toContainText('have changed');
});

test('the calculators answer as one types, without a key', async ({ app }) => {
  const panel = await app.openPanel();
  await button(panel, 'Skip for now').click();
  await button(panel, 'Money').click();
  await panel.getByRole('tab', { name: 'Calculators' }).click();
  const answer = panel.getByRole('region', { name: 'Answer' });
  const type = async (values, expected) => {
    for (const [label, value] of Object.entries(values))
      await panel.getByLabel(label, { exact: true }).fill(value);
    await expect(answer).toContainText(expected);
  };
  const open = (name) => panel.getByRole('button', { name }).click();

  await open(/^Loan/);
  await expect(answer).toContainText('$1,498.88');
  await type({ 'Amount owed': '200,000', 'Interest rate (%)': '6', Years: '30' }, '$1,199.10');
  await expectAccessible(panel);
  await type({ Years: '', 'Monthly payment': '900' }, 'never ends');
  await type({ 'Amount owed': 'lots' }, 'Amount owed: Enter an amount');
  await open('Back to the list');
  await expectAccessible(panel);

  await open(/^US federal/);
  await type({ 'Tax year': '2026', Wages: '100000' }, '$13,170.00');
  await type({ 'Tax year': '2027' }, '2025 and 2026 only');
  await open('Back to the list');

  await open(/^Debt payoff/);
  await open('Remove debt 2');
  await type(
    { Balance: '1200', 'Interest rate (%)': '0', 'Monthly payment': '100', 'Extra monthly': '50' },
    '8 months',
  );
  await open('Add a debt');
  await expect(answer).toContainText('Still to fill in');
  await expectAccessible(panel);
  await open('Remove debt 2');
  await expect(answer).toContainText('8 months');
});
