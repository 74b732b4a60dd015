import { pdfFile } from '../support/files';
import {
  ask,
  attach,
  button,
  chatRequests,
  chipsOf,
  connectedPanel,
  downloaded,
  lastReply,
} from '../support/panel';
import { putRow, storedRows } from '../support/stored';
import { expect, expectAccessible, test } from './fixtures';

const fact = (content, more?) => ({ type: 'fact', category: 'income', content, ...more });

test('a memory is noted, edited, guarded by approval, and erased with the panel closed', async ({
  app,
  fake,
}) => {
  let panel = await connectedPanel(app);
  fake.onStructured(() => ({
    title: 'Salary',
    memories: [fact('Salary is $140,000', { quote: 'I earn 140k', basis: 'stated', replacesId: null })],
  }));
  await ask(panel, 'I earn 140k. What budget suits me?');
  await expect(lastReply(panel)).toContainText('Saved a memory: Salary is $140,000');
  fake.onStructured(() => undefined);
  await button(panel, 'New chat').click();

  await button(panel, 'Library').click();
  await button(panel, 'Edit').click();
  await panel.getByLabel('What to remember').fill(' ');
  await button(panel, 'Save').click();
  await expect(panel.getByRole('alert')).toHaveText('Write what NeoCash should remember.');
  await panel.getByLabel('What to remember').fill('Salary is $141,000');
  await button(panel, 'Save').click();
  await button(panel, 'Add a memory').click();
  await panel.getByLabel('What to remember').fill('Decided against a boat');
  await panel.getByLabel('Type').selectOption('decision');
  await button(panel, 'Save').click();
  await expect(panel.getByRole('listitem')).toHaveCount(2);
  await panel.getByLabel('Show').selectOption('fact');
  await expect(panel.getByRole('listitem')).toHaveText([/Salary is \$141,000.*by you/]);
  await expectAccessible(panel);
  await button(panel, 'Open source chat').click();
  await expect(panel.getByRole('article', { name: 'You' })).toContainText('I earn 140k');

  const { id } = (await storedRows(panel, 'memories')).find(({ type }) => type === 'fact');
  fake.reply({ tools: [{ name: 'forget_memory', input: { id } }] });
  await ask(panel, 'Forget my pay');
  await expect(panel.getByRole('region', { name: 'Waiting for your approval' })).toContainText(
    'Forget “Salary is $141,000”',
  );
  await expectAccessible(panel);
  await button(panel, 'Accept').click();
  await expect(lastReply(panel)).toContainText(/Deleted a memory.*Undo/);

  // The test brings the end of the 30 seconds forward, rather than wait them out.
  const deletion = (await storedRows(panel, 'activity')).find(({ purgeAt }) => purgeAt);
  await putRow(panel, 'activity', { ...deletion, purgeAt: Date.now() + 1500 });
  await panel.evaluate(() => chrome.runtime.sendMessage({ command: 'wake', input: {} }));
  await app.closePanel();
  const worker = await app.worker();
  const copies = async () =>
    JSON.stringify(
      await Promise.all(['activity', 'messages', 'proposals'].map((table) => storedRows(worker, table))),
    );
  await expect.poll(copies).not.toContain('141,000');
  panel = await app.openPanel();
  await button(panel, 'Library').click();
  await panel.getByRole('tab', { name: 'Activity' }).click();
  await expect(panel.getByRole('listitem').first()).toHaveText(/^Deleted a memoryThe assistant/);
  await expectAccessible(panel);
});

test('a document is found by search at its page, edited, downloaded, reused and deleted', async ({
  app,
  fake,
}) => {
  const panel = await app.openTab();
  await app.connect(panel);
  const pdf = await pdfFile([['Sample policy'], ['The surrender charge is 7%']]);
  await attach(panel, 'policy.pdf', pdf);
  fake.reply('Mind the surrender terms.');
  await ask(panel, 'Does this fit my budget?');
  await button(panel, 'New chat').click();

  const search = async (kind) => {
    await button(panel, 'Search').click();
    await panel.getByLabel('Search everything').pressSequentially('surren');
    await expect(panel.getByRole('list', { name: 'Results' }).getByRole('listitem')).toHaveCount(2);
    await expectAccessible(panel);
    await panel.getByRole('button', { name: new RegExp(`${kind} ·`) }).click();
  };
  await search('Chat');
  await expect(panel.locator('.animate-found')).toContainText('Mind the surrender terms.');
  await button(panel, 'New chat').click();
  await search('Document');
  await expect(panel.getByRole('dialog').locator('pre')).toHaveText('The surrender charge is 7%');
  await button(panel, 'Edit').click();
  await panel.getByLabel('Title').fill('Life policy');
  await panel.getByLabel('Date').fill('2026-03-31');
  await button(panel, 'Save').click();
  await expect(panel.getByRole('dialog', { name: 'Life policy' })).toContainText('Mar 31, 2026');
  expect(await downloaded(panel, 'Download')).toEqual(Buffer.from(pdf));

  await button(panel, 'Use in chat').click();
  await expect(chipsOf(panel)).toContainText('policy.pdf');
  await ask(panel, 'And my budget now?');
  expect(JSON.stringify(chatRequests(fake).at(-1).body)).toContain('surrender charge is 7%');
  await button(panel.getByRole('article', { name: 'You' }), 'policy.pdf').click();
  await button(panel, 'Delete').click();
  await expect(panel.getByText('No documents yet')).toBeVisible();
  await button(panel, 'Chat').click();
  await ask(panel, 'And without it?');
  expect(JSON.stringify(chatRequests(fake).at(-1).body)).not.toContain('surrender charge');
});
