import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import * as z from 'zod';
import { maskIdentifiers } from '../../lib/privacy/mask';
import { count, type Figure, repeat, timeFigure } from './figure';
import { inBrowser, type Run, type Session } from './session';

const ROWS = 5_000;
const RUNS = 5;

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
  const [tab] = await chrome.tabs.query({ active: true, lastFocusedWindow: true });
  const inbox = () => probe.store('inbox', 'readwrite');
  await probe.result((await inbox()).clear());
  const start = performance.now();
  chrome.contextMenus.onClicked.dispatch({ menuItemId: 'send-page' }, tab);
  while ((await probe.result((await inbox()).count())) === 0) {
    if (performance.now() - start > 30000) throw new Error('Nothing reached the inbox.');
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  const ms = performance.now() - start;
  const [item] = await probe.result((await inbox()).getAll());
  const { tables, text } = JSON.parse(await item.content.text());
  return { ms, rows: tables[0].cells.length, text };
})()`;
const runSchema = z.object({ ms: z.number(), rows: z.literal(ROWS), text: z.string() });

async function timeCaptures({ app, worker }: Session, site: string): Promise<Figure[]> {
  const page = await app.context.newPage();
  await page.goto(`${site}/start`);
  // A toolbar click grants access to the site, as the real menu does.
  await app.clickToolbar(page);
  const figures: Figure[] = [];
  let text = '';
  for (const path of Object.keys(PAGES)) {
    const runs = await repeat(RUNS, async () => {
      await page.goto(site + path);
      // The page's own layout is not the capture's time.
      await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
      await page.waitForTimeout(500);
      const run = runSchema.parse(await worker.evaluate(TIME_A_CAPTURE));
      text = run.text;
      return run.ms;
    });
    figures.push(timeFigure(`Capture a page of ${count(ROWS)} rows, as ${path.slice(1)}`, runs));
  }
  const masking = await repeat(RUNS, async () => {
    const start = performance.now();
    maskIdentifiers(text);
    return performance.now() - start;
  });
  return [...figures, timeFigure(`Mask that text, ${count(text.length)} characters`, masking)];
}

export async function measureCapture(run: Run): Promise<Figure[]> {
  const server = createServer(({ url = '' }, response) => {
    response.writeHead(200, { 'content-type': 'text/html' }).end(`<!doctype html>${PAGES[url] ?? ''}`);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const site = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return inBrowser(run, 'connected', (session) => timeCaptures(session, site)).finally(() => server.close());
}
