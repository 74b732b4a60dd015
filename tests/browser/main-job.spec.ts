import { besideBank, expect, test } from '../imitation-bank/fixtures';
import { pdfFile } from '../support/files';
import { attach, button, chatRequests, lastReply, send } from '../support/panel';

test('ask about a bank page and a statement, and find it all again after a restart', async ({
  app,
  bank,
  fake,
}) => {
  const { page, panel, chips } = await besideBank(app, bank);
  await app.clickMenu(page);
  await expect(chips).toHaveCount(1);
  const statement = ['Sample Bank', 'Account number: 123456789012', 'Interest earned 41.07'];
  await attach(panel, 'march.pdf', await pdfFile([statement]));
  await expect(chips.last()).toContainText(/march\.pdf.*masked/);
  expect(chatRequests(fake)).toEqual([]);

  const { promise, resolve } = Promise.withResolvers();
  fake.reply({ text: 'You earned **$41.07**.', hold: promise });
  await send(panel, 'What did I spend, and what interest did I earn?');
  await expect(lastReply(panel).locator('strong')).toHaveText('$41.07');
  await expect(button(panel, 'Stop')).toBeVisible();
  resolve();
  await expect(lastReply(panel)).toHaveAttribute('aria-busy', 'false');
  const sent = JSON.stringify(chatRequests(fake)[0].body.messages);
  expect(sent).toContain(await page.getByRole('heading', { level: 1 }).innerText());
  expect(sent).toMatch(/••••9012.*Interest earned 41\.07/);

  await app.restart();
  const reopened = await app.openPanel();
  await expect(lastReply(reopened)).toContainText('You earned $41.07.');
  await expect(reopened.getByRole('article', { name: 'You' })).toContainText('march.pdf');
  await send(reopened, 'Thanks');
  await expect(lastReply(reopened)).toContainText('This is a sample reply.');
  await button(reopened, 'Library').click();
  await reopened.getByRole('tab', { name: 'Documents' }).click();
  await expect(reopened.getByRole('listitem')).toHaveCount(2);
});
