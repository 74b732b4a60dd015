// Takes the README's pictures from the built extension, with the sample household.
import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { startFakeAnthropic } from '../tests/fake-anthropic';
import { App } from '../tests/support/app';
import { BUILD } from '../tests/support/chromium';

const FOLDER = 'docs/images';
const PANEL = { width: 360, height: 760 };
const TAB = { width: 1280, height: 860 };
const GAP = 20;
/** Charts are drawn a moment after their screen. */
const DRAWING_MS = 1500;

const press = (page: Page, name: string): Promise<void> =>
  page.getByRole('button', { name, exact: true }).first().click();

async function picture(page: Page, path?: string): Promise<Buffer> {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(DRAWING_MS);
  await page.getByRole('status', { name: 'Loading' }).waitFor({ state: 'detached' });
  return page.screenshot({ path, animations: 'disabled' });
}

async function panelScreens(page: Page, app: App): Promise<Buffer[]> {
  await page.locator('.prose').getByRole('button').first().waitFor();
  const screens = [await picture(page)];
  await press(page, 'Money');
  for (const name of ['Budgets', 'Net worth']) {
    await page.getByRole('tab', { name }).click();
    screens.push(await picture(page));
  }
  await press(page, 'Goals');
  await press(page, 'Emergency fund');
  screens.push(await picture(page));
  await press(page, 'Signals');
  await (await app.worker()).evaluate(`chrome.alarms.create('signals', { when: Date.now() })`);
  await page.getByRole('list', { name: 'Alerts' }).waitFor();
  return [...screens, await picture(page)];
}

async function saveStrip(page: Page, screens: Buffer[]): Promise<void> {
  const images = screens.map(
    (png) =>
      `<img src="data:image/png;base64,${png.toString('base64')}" style="border-radius: 14px; outline: 1px solid #d8d0c0">`,
  );
  await page.setViewportSize({ width: screens.length * (PANEL.width + GAP), height: PANEL.height + GAP });
  await page.setContent(
    `<body style="display: flex; gap: ${GAP}px; margin: ${GAP / 2}px">${images.join('')}`,
  );
  await page.screenshot({ path: join(FOLDER, 'panel.png'), omitBackground: true });
}

const profile = await mkdtemp(join(tmpdir(), 'neocash-screenshots-'));
const fake = await startFakeAnthropic();
const app = new App({ fake, profile, extension: BUILD, headless: true });
try {
  await mkdir(FOLDER, { recursive: true });
  await app.launch();
  const page = await app.openTab();
  await page.setViewportSize(PANEL);
  await press(page, 'Try sample data');
  await press(page, 'Skip tour');
  const screens = await panelScreens(page, app);

  await page.setViewportSize(TAB);
  await page.emulateMedia({ colorScheme: 'dark' });
  await press(page, 'Money');
  await picture(page, join(FOLDER, 'tab.png'));
  await saveStrip(await app.context.newPage(), screens);
  console.log(`Wrote panel.png and tab.png to ${FOLDER}.`);
} finally {
  await app.context?.close();
  await fake.close();
  await rm(profile, { recursive: true, force: true, maxRetries: 5 });
}
