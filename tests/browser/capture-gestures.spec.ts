import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { arrival, besideBank, expect, readInbox, signIn, test } from '../imitation-bank/fixtures';
import { button } from '../support/panel';

test.use({ onScreen: true });

/** The browser enables Allow half a second after its prompt has opened, and gives no sign of it. */
const ALLOW_ENABLED_MS = 1500;

const xdotool = (display, ...args) =>
  execFileSync('xdotool', args, { env: { ...process.env, DISPLAY: display }, encoding: 'utf8' });
const press = (display, ...keys) => xdotool(display, 'key', '--delay', '60', ...keys);

/** The browser's menu is a window of its own. */
async function chooseFromMenu(display, rightClick, ...keys) {
  const windows = () => xdotool(display, 'search', '--onlyvisible', '--name', '').trim().split('\n');
  const before = windows();
  await rightClick();
  await expect.poll(() => windows().some((id) => !before.includes(id)), 'the menu opens').toBe(true);
  press(display, ...keys, 'Return');
}

/** The browser's prompt takes the focus from the panel, once Playwright stops pretending that it has it. */
async function allowAtPrompt(display, panel, request) {
  const session = await panel.context().newCDPSession(panel);
  await session.send('Emulation.setFocusEmulationEnabled', { enabled: false });
  const hasFocus = () => panel.evaluate(() => document.hasFocus());
  await expect.poll(hasFocus).toBe(true);
  await request();
  await expect.poll(hasFocus, 'the prompt opens').toBe(false);
  await panel.waitForTimeout(ALLOW_ENABLED_MS);
  press(display, 'Tab', 'Return');
}

/** The viewer's innermost frame takes the document's size once that has loaded. */
async function pdfShown(page) {
  await expect.poll(() => page.frames().at(2)?.url(), 'the viewer opens').toBe(page.url());
  await page.frames()[2].waitForFunction(() => document.querySelector('#sizer')?.clientHeight > 0);
}

test('a real right-click opens the panel and grants the page, with no toolbar click', async ({
  app,
  bank,
  display,
}) => {
  const page = await signIn(app, bank);
  const rightClick = () => page.mouse.click(900, 500, { button: 'right' });
  const item = await arrival(app, () => chooseFromMenu(display, rightClick, 'End', 'Up', 'Up'));
  expect(JSON.parse(item.content).text).toContain('Corner Grocer');
  await expect.poll(app.panel).toBeDefined();
});

test('a real right-click sends a link, and a PDF from its viewer', async ({ app, bank, display }) => {
  const page = await signIn(app, bank, '/statements');
  const send = (rightClick) => arrival(app, () => chooseFromMenu(display, rightClick, 'End', 'Up'));
  const linked = await send(() => page.getByText('Export').click({ button: 'right' }));
  expect(linked.name).toBe('activity.csv');

  await page.goto(`${bank.url}/files/january.pdf`);
  await pdfShown(page);
  const shown = await send(() => page.mouse.click(600, 500, { button: 'right' }));
  expect(shown.name).toBe('january.pdf');
});

test('the shortcut wakes a stopped worker and sends the page', async ({ app, bank, display }) => {
  await signIn(app, bank, '/positions');
  await app.stopWorker();
  press(display, 'alt+shift+s');
  await expect.poll(app.panel).toBeDefined();
  await expect.poll(() => readInbox(app)).toMatchObject([{ url: `${bank.url}/positions` }]);
});

test('downloads are offered only after opting in at the browser’s prompt', async ({ app, bank, display }) => {
  const { page, panel } = await besideBank(app, bank, '/statements');
  await app.saveDownloadsIn(test.info().outputPath());
  const download = async (link, name) => {
    await page.getByText(link).click();
    await expect.poll(() => existsSync(test.info().outputPath(name))).toBe(true);
  };
  await download('Single use', 'once.csv');
  await button(panel, 'Settings').click();
  const optIn = panel.getByRole('switch', { name: 'Offer downloaded statements' });
  const optedIn = async () => {
    await expect(optIn).toBeChecked();
    const worker = await app.worker();
    await expect.poll(() => worker.evaluate(() => chrome.downloads?.onChanged.hasListeners())).toBe(true);
  };
  await allowAtPrompt(display, panel, () => optIn.click());
  await optedIn();
  await button(panel, 'Chat').click();
  await page.getByText('Export').click();
  const offers = panel.getByText('You downloaded');
  await expect(offers).toHaveText(['You downloaded activity.csv']);

  // The browser asks only the first time.
  await button(panel, 'Settings').click();
  await optIn.click();
  await expect(optIn).not.toBeChecked();
  await download('Live blob', 'live.csv');
  await optIn.click();
  await optedIn();
  await button(panel, 'Chat').click();
  await page.getByText('Archive').click();
  await expect(offers).toHaveText(['You downloaded archive.csv', 'You downloaded activity.csv']);
});
