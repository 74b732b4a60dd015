import { mkdtemp, rm } from 'node:fs/promises';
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
  /** An empty folder for a browser profile, removed afterwards. */
  profile: string;
  /** With `test.use({ onScreen: true })`, the browser has a window, on a virtual display of its own. */
  onScreen: boolean;
  /** That display, for `xdotool`. */
  display: string | undefined;
}

export const test = base.extend<Fixtures>({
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

  app: async ({ fake, profile, display }, use) => {
    const env = display ? { DISPLAY: display, WAYLAND_DISPLAY: '', XDG_SESSION_TYPE: 'x11' } : undefined;
    const app = new App({ fake, profile, extension: BUILD, headless: !display, env });
    try {
      await app.launch();
      await use(app);
    } finally {
      await app.context?.close();
    }
    expect(app.pageErrors, 'uncaught errors in pages').toEqual([]);
  },
});
