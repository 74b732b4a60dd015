import {
  approveInAdvance,
  besideBank,
  expect,
  readInbox,
  sendAttached,
  signIn,
  test,
} from '../imitation-bank/fixtures';
import { button } from '../support/panel';
import { expectAccessible } from './fixtures';

test('a page waits as a chip, and reaches Claude masked, only when the user sends', async ({
  app,
  bank,
  fake,
}) => {
  const { page, panel, chips } = await besideBank(app, bank, '/identifiers?token=SECRET');
  await button(panel, 'Settings').click();
  await app.clickMenu(page);
  await expect(chips).toContainText(['Sample Bank']);
  expect(JSON.stringify(fake.requests)).not.toContain('Account details');

  const sent = await sendAttached(panel, fake);
  for (const kept of [
    'Visa ••••1111\\n••••4444\\n••••0005',
    'IBAN ••••3000',
    'Account number: ••••4321',
    'Tax id ••••6789',
    '| 20260131 | ••••1357 | 1523456789 |',
    '| 2026-02-01 | ••••1357 | 1 234 567,89 |',
  ]) {
    expect(sent).toContain(kept);
  }
  const everything = JSON.stringify(fake.requests.map(({ body }) => body));
  expect(everything).not.toMatch(/4111 ?1111|5555 ?5555|822463|DE89|87654321|123-45-|24681357|SECRET/);
});

test('a capture waits through a missing key, a closed panel and a stopped worker', async ({
  app,
  bank,
  fake,
}) => {
  const page = await signIn(app, bank);
  await app.clickMenu(page);
  await expect.poll(() => readInbox(app)).toHaveLength(1);
  await app.closePanel();
  await app.stopWorker();
  const panel = await app.openPanel(page);
  await app.connect(panel);
  expect(await sendAttached(panel, fake)).toContain('Corner Grocer');
});

test('the button tells which gesture to use, and a site can be allowed and revoked', async ({
  app,
  bank,
}) => {
  await approveInAdvance(app, bank.url);
  const { panel, chips } = await besideBank(app, bank);
  const second = await app.context.newPage();
  await second.goto(`${bank.url}/days`);
  await button(panel, /^Add this page/).click();
  await expect(panel.getByText('Right-click the page and choose')).toBeVisible();
  await expectAccessible(panel);

  await app.clickToolbar(second);
  await button(panel, 'Always allow on this site').click();
  await expect(chips).toHaveCount(1);
  const third = await app.context.newPage();
  await third.goto(`${bank.url}/positions`);
  await button(panel, `Add this page (${new URL(bank.url).host})`).click();
  await expect(chips).toHaveCount(2);

  await button(panel, 'Settings').click();
  await expect(button(panel, `Revoke ${bank.url}`)).toBeVisible();
  await expectAccessible(panel);
  await button(panel, `Revoke ${bank.url}`).click();
  await expect(panel.getByText('No site yet.')).toBeVisible();
  await button(panel, 'Chat').click();
  await button(panel, /^Add this page/).click();
  await expect(panel.getByText('NeoCash cannot read this tab yet')).toBeVisible();
});

test('a frame from another site is read once that site is allowed', async ({ app, bank, fake }) => {
  await approveInAdvance(app, bank.otherSite);
  const { page, panel, chips } = await besideBank(app, bank, '/frames');
  await app.clickMenu(page);
  await expect(chips).toContainText(['could not be read']);
  await expect(button(panel, 'Allow and read again')).toBeVisible();
  await button(panel, 'Remove Sample Bank').click();
  await expect(button(panel, 'Allow and read again')).toBeHidden();
  await app.clickMenu(page);
  await button(panel, 'Allow and read again').click();
  await expect(chips).toHaveText([/masked/]);
  const sent = await sendAttached(panel, fake);
  expect(sent).toContain('Loan balance: $8,400.00');
  expect(sent.match(/Oak Cafe/g)).toHaveLength(1);
});

test('a tab that hears late of its grant is read all the same', async ({ app, bank }) => {
  const page = await signIn(app, bank);
  const worker = await app.worker();
  await worker.evaluate(() => {
    const { executeScript } = chrome.scripting;
    globalThis.refusalsLeft = 3;
    chrome.scripting.executeScript = async (injection) => {
      if (globalThis.refusalsLeft === 0) return executeScript(injection);
      globalThis.refusalsLeft--;
      // Chromium's own words.
      throw new Error(
        'Cannot access contents of the page. Extension manifest must request permission to access the respective host.',
      );
    };
  });
  await app.clickMenu(page);
  await expect.poll(() => readInbox(app)).toMatchObject([{ url: `${bank.url}/checking` }]);
  expect(await worker.evaluate(() => globalThis.refusalsLeft)).toBe(0);
});

test('a page that cannot be read gets a reason', async ({ app, bank }) => {
  const { page, panel } = await besideBank(app, bank);
  await page.evaluate(() => document.body.replaceChildren());
  await button(panel, /^Add this page/).click();
  await expect(panel.getByText('This page shows no text.')).toBeVisible();
  await page.goto('chrome://version');
  await button(panel, /^Add this page/).click();
  await expect(panel.getByText('The browser lets no extension read this page.')).toBeVisible();
  await button(panel, 'Dismiss').click();
  await expect(button(panel, 'Dismiss')).toBeHidden();
});

test('a script in a page can command nothing, and sees no notices', async ({ app, bank }) => {
  await besideBank(app, bank);
  const [{ result }] = await (await app.worker()).evaluate(async () => {
    const [{ id: tabId }] = await chrome.tabs.query({ active: true, lastFocusedWindow: true });
    const func = async (input) => [
      await chrome.runtime.sendMessage({ command: 'send-page', input }),
      await (chrome.storage.session?.get(null) ?? Promise.reject()).catch(() => 'refused'),
    ];
    return chrome.scripting.executeScript({
      target: { tabId },
      func,
      args: [{ tabId, scope: 'page', replaces: null }],
    });
  });
  expect(result).toEqual([{ error: 'Only the NeoCash panel can send commands.' }, 'refused']);
  expect(await readInbox(app)).toEqual([]);
});

test('installing asks for no host but Anthropic’s, and puts no script in any page', async ({ app }) => {
  const { held, scripts } = await (await app.worker()).evaluate(async () => ({
    held: await chrome.permissions.getAll(),
    scripts: chrome.runtime.getManifest().content_scripts ?? [],
  }));
  expect(held.origins).toEqual(['https://api.anthropic.com/*']);
  expect(held.permissions).not.toContain('downloads');
  expect(scripts).toEqual([]);
});
