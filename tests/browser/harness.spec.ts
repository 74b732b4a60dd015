import { cpSync } from 'node:fs';
import { App } from '../support/app';
import { BUILD } from '../support/chromium';
import { expect, expectAccessible, test } from './fixtures';

const contexts = (page) =>
  page.evaluate(async () => (await chrome.runtime.getContexts({})).map((c) => c.contextType));

test('the toolbar opens the real side panel, also after the worker was killed', async ({ app }) => {
  const panel = await app.openPanel();
  expect(await contexts(panel)).toContain('SIDE_PANEL');
  await app.closePanel();
  await (await app.worker()).evaluate(() => Object.assign(globalThis, { survivor: true }));
  await app.stopWorker();
  expect(await contexts(await app.openPanel())).toContain('SIDE_PANEL');
  expect(await (await app.worker()).evaluate(() => 'survivor' in globalThis)).toBe(false);
});

test('the id and the data stay when the folder moves', async ({ fake, profile }, testInfo) => {
  const moved = testInfo.outputPath('moved');
  cpSync(BUILD, moved, { recursive: true });
  const visits = [];
  for (const extension of [BUILD, moved]) {
    const app = new App({ fake, profile, extension, headless: true });
    await app.launch();
    const count = () => {
      localStorage.visits = Number(localStorage.visits ?? 0) + 1;
      return `${chrome.runtime.id} ${localStorage.visits}`;
    };
    visits.push(await (await app.openTab()).evaluate(count));
    await app.context.close();
  }
  // Every user's data is filed under this id.
  expect(visits).toEqual(['laneambcgoggccppflnnpaekgejjpfoj 1', 'laneambcgoggccppflnnpaekgejjpfoj 2']);
});

test('the harness notices uncaught errors and inaccessible controls', async ({ app }) => {
  const panel = await app.openPanel();
  await panel.evaluate(() => {
    document.body.append(document.createElement('input'));
    void Promise.reject(new Error('Planted'));
  });
  await expect(expectAccessible(panel)).rejects.toThrow(/label: <input>/);
  await expect.poll(() => app.pageErrors.join()).toContain('Planted');
  app.pageErrors.length = 0;
});
