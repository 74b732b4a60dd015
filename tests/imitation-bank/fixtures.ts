import { join } from 'node:path';
import { test as base, expect, withManifest } from '../browser/fixtures';
import { ask, chatRequests, chipsOf, connectedPanel } from '../support/panel';
import { storedRows } from '../support/stored';
import { type Bank, startBank } from '.';

export { expect };

export const test = base.extend<{ bank: Bank }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  bank: async ({}, use) => {
    const bank = await startBank();
    await use(bank);
    await bank.close();
  },
});

/** A headless browser cannot answer a permission prompt, so this build comes opted in to downloads. */
export const testWithDownloads = test.extend({
  ...withManifest((manifest) => manifest.permissions.push(...manifest.optional_permissions.splice(0))),
  app: async ({ app, profile }, use) => {
    await app.saveDownloadsIn(join(profile, 'My downloads #1'));
    await use(app);
  },
});

/** The browser asks about a site only once. After this the extension lacks it, but gets it on request. */
export async function approveInAdvance(app, site) {
  const page = await app.context.newPage();
  await page.goto('chrome://extensions');
  await page.evaluate(
    ([id, host]) => chrome.developerPrivate.addHostPermission(id, host),
    [app.extensionId, `${site}/*`],
  );
  await page.close();
  await (await app.worker()).evaluate((host) => chrome.permissions.remove({ origins: [host] }), `${site}/*`);
}

/** A tab that is signed in to the bank. */
export async function signIn(app, bank, path = '/checking') {
  const page = await app.context.newPage();
  await page.goto(`${bank.url}/login`);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.waitForURL('**/checking');
  await page.goto(bank.url + path);
  return page;
}

/** The bank's tab at `path`, and the panel beside it, past its first run. */
export async function besideBank(app, bank, path = '/checking') {
  const page = await signIn(app, bank, path);
  const panel = await connectedPanel(app, page);
  return { page, panel, chips: chipsOf(panel).getByRole('listitem') };
}

/** Sends what is attached, and returns the messages that reached Claude, as text. */
export async function sendAttached(panel, fake) {
  await ask(panel, 'What do you see?');
  return JSON.stringify(chatRequests(fake).at(-1).body.messages);
}

export async function readInbox(app) {
  return storedRows(await app.worker(), 'inbox');
}

/** Does something, and returns the item that it adds to the inbox. */
export async function arrival(app, action) {
  const earlier = (await readInbox(app)).map(({ id }) => id);
  await action();
  const find = async () => (await readInbox(app)).find(({ id }) => !earlier.includes(id));
  await expect.poll(find, 'an item arrives in the inbox').toBeDefined();
  return find();
}
