// Takes the README's pictures from the built extension, with the sample household.
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { inNewProfile, PANEL, TAB, type Walk } from './screens/walk';

const FOLDER = 'docs/images';
const GAP = 20;

async function picture(walk: Walk, path?: string): Promise<Buffer> {
  await walk.settle();
  return walk.page.screenshot({ path, animations: 'disabled' });
}

async function panelScreens(walk: Walk): Promise<Buffer[]> {
  await walk.page.locator('.prose').getByRole('button').first().waitFor();
  const screens = [await picture(walk)];
  for (const way of [['Money', 'Budgets'], ['Net worth'], ['Goals', 'Emergency fund']]) {
    await walk.press(...way);
    screens.push(await picture(walk));
  }
  await walk.press('Signals');
  await walk.fireSignals();
  return [...screens, await picture(walk)];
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

await inNewProfile(async (walk) => {
  await mkdir(FOLDER, { recursive: true });
  await walk.enterSample();
  const screens = await panelScreens(walk);

  await walk.page.setViewportSize(TAB);
  await walk.page.emulateMedia({ colorScheme: 'dark' });
  await walk.press('Money');
  await picture(walk, join(FOLDER, 'tab.png'));
  await saveStrip(await walk.app.context.newPage(), screens);
  console.log(`Wrote panel.png and tab.png to ${FOLDER}.`);
});
