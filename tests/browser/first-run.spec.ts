import { errors } from '../fake-anthropic';
import { ask, button, chatRequests, composer, connectedPanel, lastReply } from '../support/panel';
import { storedRows } from '../support/stored';
import { expect, expectAccessible, test } from './fixtures';

test('the first screen explains each way that a key can fail, then connects', async ({ app, fake }) => {
  const panel = await app.openPanel();
  await expect(panel.getByText('Stays on this computer')).toBeVisible();
  await expect(panel.getByRole('link', { name: /Make a key/ })).toHaveAttribute(
    'href',
    /^https:\/\/platform\.claude\.com/,
  );
  await expectAccessible(panel);
  const refusal = async (text) => {
    await button(panel, 'Connect').click();
    await expect(panel.getByRole('alert')).toContainText(text);
  };
  await panel.getByText('Advanced').click();
  await panel.getByLabel('API address').fill('ftp://127.0.0.1');
  await panel.getByLabel('API key').fill('sk-ant-wrong');
  await refusal('must start with https://');
  await panel.getByLabel('API address').fill(`${fake.url}/v1/`);
  await refusal('did not accept this key');
  fake.rejections.length = 0;
  await panel.getByLabel('API key').fill(` ${fake.apiKey} `);
  fake.onOther(errors.corsBarred);
  await refusal('does not allow calls from a browser');
  fake.onOther(errors.lowCredit);
  await refusal('out of credit');
  fake.onOther(() => undefined);
  await button(panel, 'Connect').click();
  await expect(composer(panel)).toBeFocused();
  expect(await panel.evaluate(() => chrome.storage.local.get())).toEqual({});
  for (const place of ['Money', 'Goals', 'Signals', 'Library', 'Settings', 'Chat']) {
    await button(panel, place).click();
    await expect(panel.getByRole('heading', { level: 1 })).toHaveText(place);
    await expect(panel.getByRole('status', { name: 'Loading' })).toHaveCount(0);
    await expectAccessible(panel);
  }
});

test('without a key a message waits, and a key for this run only is gone after a restart', async ({
  app,
  fake,
}) => {
  let panel = await app.openPanel();
  await button(panel, 'Skip for now').click();
  await ask(panel, 'How is my budget?');
  await button(lastReply(panel), 'Add a key').click();
  await panel.getByRole('switch', { name: 'Remember on this computer' }).click();
  await app.connect(panel);
  await expect(lastReply(panel)).toContainText('This is a sample reply.');
  expect(JSON.stringify(await storedRows(panel, 'connection', 'neocash-key'))).not.toContain(fake.apiKey);

  await app.restart();
  panel = await app.openPanel();
  await ask(panel, 'And now?');
  await expect(lastReply(panel)).toContainText('Claude needs your API key');
  expect(chatRequests(fake)).toHaveLength(1);
});

test('the form holds the saved address from the moment that it appears', async ({ app, fake }) => {
  const panel = await connectedPanel(app);
  await button(panel, 'Settings').click();
  await button(panel, 'Forget key').click();
  await expect(panel.getByLabel('API key', { exact: true })).toBeVisible();
  await expect
    .poll(() => storedRows(panel, 'settings'))
    .toContainEqual({ id: 'location', value: expect.objectContaining({ place: 'settings' }) });
  await panel.addInitScript(() => {
    new MutationObserver((_, observer) => {
      const address = document.querySelector('details input');
      if (!address) return;
      observer.disconnect();
      document.body.setAttribute('data-first-address', address.value);
    }).observe(document, { childList: true, subtree: true });
  });
  await panel.reload();
  await expect(panel.locator('body')).toHaveAttribute('data-first-address', fake.url);
});
