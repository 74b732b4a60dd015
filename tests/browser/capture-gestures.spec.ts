import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { arrival, besideBank, expect, readInbox, signIn, test } from '../imitation-bank/fixtures';
import { button } from '../support/panel';

test.use({ onScreen: true });

// The browser's own menus and prompts tell a test nothing, so it can only give them time to open.
const NATIVE_UI_MS = 1500;

function press(display, ...keys) {
  execFileSync('xdotool', ['key', '--delay', '60', ...keys], { env: { ...process.env, DISPLAY: display } });
}

const panelOf = (app) => app.context.pages().find((page) => page.url().includes('sidepanel.html'));

test('a real right-click opens the panel and grants the page, with no toolbar click', async ({
  app,
  bank,
  display,
}) => {
  const page = await signIn(app, bank);
  const item = await arrival(app, async () => {
    await page.mouse.click(900, 500, { button: 'right' });
    await page.waitForTimeout(NATIVE_UI_MS);
    press(display, 'End', 'Up', 'Up', 'Return');
  });
  expect(JSON.parse(item.content).text).toContain('Corner Grocer');
  await expect.poll(() => panelOf(app)).toBeDefined();
});

test('a real right-click sends a link, and a PDF from its viewer', async ({ app, bank, display }) => {
  const page = await signIn(app, bank, '/statements');
  const choose = async () => {
    await page.waitForTimeout(NATIVE_UI_MS);
    press(display, 'End', 'Up', 'Return');
  };
  const linked = await arrival(app, () => page.getByText('Export').click({ button: 'right' }).then(choose));
  expect(linked.name).toBe('activity.csv');

  await page.goto(`${bank.url}/files/january.pdf`);
  await page.waitForTimeout(NATIVE_UI_MS);
  const shown = await arrival(app, () => page.mouse.click(600, 500, { button: 'right' }).then(choose));
  expect(shown.name).toBe('january.pdf');
});

test('the shortcut wakes a stopped worker and sends the page', async ({ app, bank, display }) => {
  await signIn(app, bank, '/positions');
  await app.stopWorker();
  press(display, 'alt+shift+s');
  await expect.poll(() => panelOf(app)).toBeDefined();
  await expect.poll(() => readInbox(app)).toMatchObject([{ url: `${bank.url}/positions` }]);
});

test('downloads are offered only after opting in at the browser’s prompt', async ({ app, bank, display }) => {
  const { page, panel } = await besideBank(app, bank, '/statements');
  const session = await app.context.browser().newBrowserCDPSession();
  await session.send('Browser.setDownloadBehavior', {
    behavior: 'allow',
    downloadPath: test.info().outputPath(),
  });
  await page.getByText('Single use').click();
  await panel.getByRole('button', { name: 'Settings' }).click();
  const optIn = panel.getByRole('switch', { name: 'Offer downloaded statements' });
  await optIn.click();
  await page.waitForTimeout(NATIVE_UI_MS);
  press(display, 'Tab', 'Return');
  await expect(optIn).toBeChecked();
  await button(panel, 'Chat').click();
  await page.getByText('Export').click();
  const offers = panel.getByText('You downloaded');
  await expect(offers).toHaveText(['You downloaded activity.csv']);

  // The browser asks only the first time.
  await panel.getByRole('button', { name: 'Settings' }).click();
  await optIn.click();
  await expect(optIn).not.toBeChecked();
  await page.getByText('Live blob').click();
  await expect.poll(() => existsSync(test.info().outputPath('live.csv'))).toBe(true);
  await optIn.click();
  await expect(optIn).toBeChecked();
  await button(panel, 'Chat').click();
  await page.getByText('Archive').click();
  await expect(offers).toHaveText(['You downloaded archive.csv', 'You downloaded activity.csv']);
});
