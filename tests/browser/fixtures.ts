import { cp, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { type FakeAnthropic, startFakeAnthropic } from '../fake-anthropic';
import { App } from '../support/app';
import { BUILD } from '../support/chromium';
import { startDisplay } from '../support/display';

export { expectAccessible } from '../support/accessible';
export { expect };

interface Fixtures {
  fake: FakeAnthropic;
  app: App;
  /** The folder that `app` loads. */
  extension: string;
  /** An empty folder for a browser profile, removed afterwards. */
  profile: string;
  /** With `test.use({ onScreen: true })`, the browser has a window, on a virtual display of its own. */
  onScreen: boolean;
  /** That display, for `xdotool`. */
  display: string | undefined;
}

/** A failure names only the one thing that was missing, and CI keeps nothing but the output. */
async function printScreens(app: App) {
  for (const page of app.context.pages().filter((one) => one.url().includes(app.extensionId))) {
    const screen = await page.locator('body').ariaSnapshot({ timeout: 5000 }).catch(String);
    console.log(
      `At the failure, ${page.url()} showed:\n${screen.replace(/^ *- option .*"\n/gm, '').slice(0, 6000)}`,
    );
  }
}

/** For `test.extend`: loads a copy of the build whose manifest `edit` has changed. */
export const withManifest = (edit) => ({
  extension: async ({ profile }, use) => {
    const copy = join(profile, 'edited');
    await cp(BUILD, copy, { recursive: true });
    const manifest = JSON.parse(await readFile(join(copy, 'manifest.json'), 'utf8'));
    edit(manifest);
    await writeFile(join(copy, 'manifest.json'), JSON.stringify(manifest));
    await use(copy);
  },
});

export const test = base.extend<Fixtures>({
  extension: BUILD,
  onScreen: [false, { option: true }],

  display: async ({ onScreen }, use, testInfo) => {
    if (!onScreen) return use(undefined);
    const display = await startDisplay();
    testInfo.skip(!display, 'Needs Xvfb and xdotool.');
    await use(display?.name);
    await display?.stop();
  },

  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  fake: async ({}, use) => {
    const fake = await startFakeAnthropic();
    await use(fake);
    await fake.close();
    const reasons = fake.rejections.map(({ reason }) => reason);
    expect(reasons, 'requests that the API would refuse').toEqual([]);
  },

  // biome-ignore lint/correctness/noEmptyPattern: as above
  profile: async ({}, use) => {
    const profile = await mkdtemp(join(tmpdir(), 'neocash-test-'));
    await use(profile);
    await rm(profile, { recursive: true, force: true, maxRetries: 5 });
  },

  app: async ({ fake, profile, extension, display }, use, testInfo) => {
    const env = display ? { DISPLAY: display, WAYLAND_DISPLAY: '', XDG_SESSION_TYPE: 'x11' } : undefined;
    const app = new App({ fake, profile, extension, headless: !display, env });
    try {
      await app.launch();
      await use(app);
      if (testInfo.status !== testInfo.expectedStatus) await printScreens(app);
    } finally {
      await app.context?.close();
    }
    expect(app.pageErrors, 'uncaught errors in pages').toEqual([]);
  },
});
