import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import * as z from 'zod';
import { maskIdentifiers } from '../../lib/privacy/mask';
import { BUILD, chromiumArgs, chromiumPath, extensionIdOf } from '../../tests/support/chromium';

const ROWS = 5_000;
const RUNS = 7;

const rows = Array.from({ length: ROWS }, (_, index) => [
  new Date(Date.UTC(2025, 0, 1 + (index % 365))).toLocaleDateString('en-US', { timeZone: 'UTC' }),
  `Sample merchant ${index}`,
  'Groceries',
  `-$${(index % 900) + 1}.25`,
  `$${(90_000 - index).toLocaleString('en-US')}.00`,
]);
const markup = (row: string, cell: string): string =>
  rows
    .map((texts) =>
      texts.map((text, at) => `<${cell} class="c${at}"><span>${text}</span></${cell}>`).join(''),
    )
    .map((cells) => `<${row} class="row">${cells}</${row}>`)
    .join('');
const PAGES: Record<string, string> = {
  '/table': `<table>${markup('tr', 'td')}</table>`,
  '/divs': `<style>.row { display: flex } .row > * { width: 180px }</style>${markup('div', 'div')}`,
};

/** Runs in the worker: from the menu's click until the item is stored in the inbox. */
const TIME_A_CAPTURE = `(async () => {
  const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const [tab] = await chrome.tabs.query({ active: true, lastFocusedWindow: true });
  const db = await done(indexedDB.open('neocash'));
  const inbox = () => db.transaction('inbox', 'readwrite').objectStore('inbox');
  await done(inbox().clear());
  const start = performance.now();
  chrome.contextMenus.onClicked.dispatch({ menuItemId: 'send-page' }, tab);
  while ((await done(inbox().count())) === 0) {
    if (performance.now() - start > 30000) throw new Error('Nothing reached the inbox.');
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  const ms = performance.now() - start;
  const [item] = await done(inbox().getAll());
  const { tables, text } = JSON.parse(await item.content.text());
  db.close();
  return { ms, rows: tables[0].cells.length, text };
})()`;
const runSchema = z.object({ ms: z.number(), rows: z.literal(ROWS), text: z.string() });

function report(name: string, times: number[]): void {
  const sorted = times.map(Math.round).sort((a, b) => a - b);
  console.log(`${name}: median ${sorted[RUNS >> 1]} ms (${sorted[0]} to ${sorted.at(-1)}, ${RUNS} runs)`);
}

const server = createServer(({ url = '' }, response) => {
  response.writeHead(200, { 'content-type': 'text/html' }).end(`<!doctype html>${PAGES[url] ?? ''}`);
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const site = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
const profile = await mkdtemp(join(tmpdir(), 'neocash-bench-'));
const context = await chromium.launchPersistentContext(profile, {
  executablePath: chromiumPath(),
  args: chromiumArgs(BUILD),
  viewport: null,
});
try {
  const worker = context.serviceWorkers()[0] ?? (await context.waitForEvent('serviceworker'));
  const page = await context.newPage();
  await page.goto(`${site}/start`);
  // A toolbar click grants access to the site, as the real menu does.
  const session = await context.browser()?.newBrowserCDPSession();
  const targets = await session?.send('Target.getTargets', { filter: [{ type: 'tab' }] });
  const targetId = targets?.targetInfos.find(({ url }) => url === page.url())?.targetId ?? '';
  await session?.send('Extensions.triggerAction', { id: extensionIdOf(BUILD), targetId });

  let text = '';
  for (const path of Object.keys(PAGES)) {
    const times: number[] = [];
    while (times.length < RUNS) {
      await page.goto(site + path);
      // The page's own layout is not the capture's time.
      await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
      await page.waitForTimeout(500);
      const run = runSchema.parse(await worker.evaluate(TIME_A_CAPTURE));
      times.push(run.ms);
      text = run.text;
    }
    report(`Capture ${ROWS} rows, ${path.slice(1)}`, times);
  }
  const timeMasking = (): number => {
    const start = performance.now();
    maskIdentifiers(text);
    return performance.now() - start;
  };
  report(`Mask that text, ${text.length} characters`, Array.from({ length: RUNS }, timeMasking));
} finally {
  await context.close();
  server.close();
  await rm(profile, { recursive: true, force: true });
}
