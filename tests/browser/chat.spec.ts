import { errors } from '../fake-anthropic';
import {
  ask,
  button,
  chatRequests,
  composer,
  connectedPanel,
  downloaded,
  lastReply,
  send,
  toastSaying,
} from '../support/panel';
import { storedRows } from '../support/stored';
import { expect, expectAccessible, test } from './fixtures';

const forever = new Promise(() => undefined);

test('a reply goes on with the panel closed, and reopening returns to it and the draft', async ({
  app,
  fake,
}) => {
  let panel = await connectedPanel(app);
  const { promise, resolve } = Promise.withResolvers();
  fake.reply(
    { text: 'Let me look.', hold: promise, tools: [{ name: 'search_memories', input: { query: 'rent' } }] },
    '| Item | Cost |\n|---|---|\n| Rent | $1,800.00 |',
  );
  await send(panel, 'What is in my budget?');
  await expect(lastReply(panel)).toContainText('Let me look.');
  await composer(panel).fill('An unsent thought');
  await expect.poll(() => storedRows(panel, 'drafts')).toMatchObject([{ text: 'An unsent thought' }]);
  await app.closePanel();
  resolve();
  await expect.poll(() => fake.requests.at(-1).kind).toBe('structured');

  panel = await app.openPanel();
  await expect(lastReply(panel).getByRole('cell', { name: '$1,800.00' })).toHaveCSS('text-align', 'right');
  await expect(composer(panel)).toHaveValue('An unsent thought');
  await expect(lastReply(panel)).toContainText(/Budget specialist.*tokens · ≈\$0\.\d+/);
  await panel.getByText('Searched memories for “rent”').click();
  await expect(lastReply(panel)).toContainText(/"query": "rent".*0 of 0 matching memories/s);
  await expectAccessible(panel);
});

test('words typed the moment that the field appears follow the draft, and both are kept', async ({ app }) => {
  const panel = await connectedPanel(app);
  await composer(panel).fill('My draft');
  await expect.poll(() => storedRows(panel, 'drafts')).toMatchObject([{ text: 'My draft' }]);
  await panel.addInitScript(() => {
    new MutationObserver((_, observer) => {
      if (!document.querySelector('textarea')) return;
      observer.disconnect();
      document.execCommand('insertText', false, ', and more');
    }).observe(document, { childList: true, subtree: true });
  });
  await panel.reload();
  await expect(composer(panel)).toHaveValue('My draft, and more');
  await expect.poll(() => storedRows(panel, 'drafts')).toMatchObject([{ text: 'My draft, and more' }]);
});

test('Stop, a failure, a rate limit and a killed worker each keep the words and offer Retry', async ({
  app,
  fake,
}) => {
  const panel = await connectedPanel(app);
  const reply = lastReply(panel);
  fake.reply(
    { text: 'First try', hold: forever },
    errors.overloadedMidStream('Second try'),
    { text: 'Third try', hold: forever },
    errors.rateLimit(5),
    'Whole answer',
  );
  await send(panel, 'Explain my budget');
  await expect(reply).toContainText('First try');
  await button(panel, 'Stop').click();
  await expect(reply).toContainText(/First try.*You stopped this reply/);
  await expect.poll(() => chatRequests(fake)[0].aborted).toBe(true);
  await button(reply, 'Retry').click();
  await expect(reply).toContainText(/Second try.*Claude is overloaded/);
  await expectAccessible(panel);
  await button(reply, 'Retry').click();
  await expect(reply).toContainText('Third try');
  await app.stopWorker();
  await expect(reply).toContainText(/Third try.*This reply was interrupted/);
  await button(reply, 'Retry').click();
  await expect(reply).toContainText(/Too many requests.*Trying again in \d s/);
  await expect(reply).toContainText('Whole answer');
  await expect(panel.getByRole('article')).toHaveCount(2);
});

test('a message sent during a reply waits for it, and markup in a reply stays text', async ({
  app,
  fake,
}) => {
  const panel = await connectedPanel(app);
  const { promise, resolve } = Promise.withResolvers();
  const markup = `![chart](${fake.url}/leak) <img src="${fake.url}/leak"> [safe](https://bank.example/a) [bad](javascript:alert(1))`;
  fake.reply({ text: 'One', hold: promise }, markup);
  await send(panel, 'Budget?');
  await composer(panel).fill('And then?');
  await composer(panel).press('Enter');
  await expect(panel.getByText('Sends when this reply ends.')).toBeVisible();
  resolve();
  await expect(lastReply(panel).getByRole('link')).toHaveText(['safe (bank.example)']);
  await expect(lastReply(panel).locator('img')).toHaveCount(0);
  await expect(composer(panel)).toHaveValue('');
});

test('research, web search and a pinned specialist, then edit, rename, export and delete', async ({
  app,
  fake,
}) => {
  const panel = await app.openTab();
  await app.connect(panel);
  await button(panel, 'Research mode').click();
  await button(panel, 'Web search').click();
  await button(panel, 'Options').click();
  await panel.getByLabel('Specialist').selectOption('estate');
  await panel.getByLabel('Model').selectOption('claude-opus-5-5');
  await expect(panel.getByLabel('Model')).toHaveValue('claude-opus-5-5');
  await expectAccessible(panel);
  await panel.keyboard.press('Escape');
  const search = {
    query: 'savings rates',
    results: [{ url: 'https://rates.example/today', title: 'Rates today' }],
  };
  fake.reply({ thinking: 'Weighing it up', search, text: 'About 4%.', citations: true });
  await panel.getByRole('tab', { name: 'Retirement' }).click();
  await button(panel, 'Am I on track to retire?').click();
  await expect(lastReply(panel)).toContainText(
    /Estate specialist.*Searched the web for “savings rates”.*About 4%.*Rates today \(rates.example\)/,
  );
  await expect(panel.getByText('Weighing it up')).toBeHidden();
  await panel.getByText('Thinking', { exact: true }).click();
  await expect(panel.getByText('Weighing it up')).toBeVisible();
  expect(chatRequests(fake)[0].body.model).toBe('claude-opus-5-5');

  await button(panel, 'Edit and resend').click();
  await panel.getByLabel('Your words').fill('Can I retire at 60?');
  await button(panel, 'Resend').click();
  await expect(panel.getByRole('article')).toContainText(['Can I retire at 60?', 'This is a sample reply.']);
  await app.context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await button(panel, 'Copy').click();
  await expect
    .poll(() => panel.evaluate(() => navigator.clipboard.readText()))
    .toBe('This is a sample reply.');

  await button(panel, 'Options').click();
  await button(panel, 'Rename').click();
  await panel.getByLabel('Title').fill('Early retirement');
  await panel.keyboard.press('Enter');
  await expect(panel.getByLabel('Title')).toHaveCount(0);
  expect(String(await downloaded(panel, 'Export'))).toMatch(
    /^# Early retirement\n.*## You\n\nCan I retire at 60\?/s,
  );
  await button(panel, 'Delete').click();
  await expect(panel.getByText('What’s on your mind?')).toBeVisible();
  await button(toastSaying(panel, 'Deleted a chat'), 'Undo').click();
  await button(panel, 'History').click();
  await panel.getByRole('button', { name: /^Early retirement/ }).click();
  await expect(panel.getByRole('article')).toHaveCount(2);
});

test('at the monthly limit a chat asks first', async ({ app, fake }) => {
  const panel = await connectedPanel(app);
  await button(panel, 'Settings').click();
  await panel.getByLabel('Monthly limit').fill('0');
  await panel.keyboard.press('Enter');
  await expect(panel.getByText('of $0.00 this month')).toBeVisible();
  await button(panel, 'Chat').click();
  await ask(panel, 'Budget?');
  expect(chatRequests(fake)).toEqual([]);
  await button(panel, 'Send anyway').click();
  await expect(lastReply(panel)).toContainText('This is a sample reply.');
});
