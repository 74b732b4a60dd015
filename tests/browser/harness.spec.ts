import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { createServer } from 'node:http';
import { errors } from '../fake-anthropic';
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

test('a menu click reaches the worker with its tab granted, also after a restart', async ({ app }) => {
  const site = createServer((_, response) =>
    response.setHeader('content-type', 'text/html').end('<title>Sample</title>'),
  );
  await once(site.listen(0, '127.0.0.1'), 'listening');
  await app.restart();
  const page = await app.context.newPage();
  await page.goto(`http://127.0.0.1:${site.address().port}/`);
  site.close();
  await app.context.newPage();
  const worker = await app.worker();
  await worker.evaluate(() => {
    chrome.contextMenus.onClicked.addListener((info, tab) =>
      Object.assign(globalThis, { click: [info.menuItemId, tab.title] }),
    );
  });
  await app.clickMenu(page, { menuItemId: 'sample' });
  expect(await worker.evaluate(() => globalThis.click)).toEqual(['sample', 'Sample']);
});

test('the worker reaches the fake through CORS, and can read why it must wait', async ({ app, fake }) => {
  fake.onModels(() => errors.rateLimit(7));
  const headers = {
    authorization: `Bearer ${fake.apiKey}`,
    'anthropic-version': '2026-10-21',
    'anthropic-dangerous-direct-browser-access': 'true',
  };
  const wait = async ({ url, headers }) =>
    (await fetch(`${url}/v1/models`, { headers })).headers.get('retry-after');
  expect(await (await app.worker()).evaluate(wait, { url: fake.url, headers })).toBe('7');
});
