import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pdfFile, pngFile } from '../../../tests/support/files';
import type { Part } from '../walk';

export const attachments: Part = async (walk, shot) => {
  await walk.connect();
  await walk.page.getByLabel('Message', { exact: true }).evaluate((field) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([], 'sample.csv'));
    field.dispatchEvent(new DragEvent('dragover', { bubbles: true, dataTransfer }));
  });
  await shot('drop');
  await walk.page.reload();
  const locked = await pdfFile([['Account number: 123456789012']], { password: 'sample' });
  await walk.attach('locked.pdf', locked);
  await walk.attach('cut.pdf', locked.subarray(0, 200));
  await walk.see('damaged');
  await shot('locked-and-damaged');
  await walk.fill({ Password: 'sample' });
  await walk.press('Unlock', 'Remove cut.pdf');
  await walk.attach('receipt.png', pngFile(240));
  await walk.see('An image cannot be masked');
  await shot('ready');
  await walk.press(/^locked\.pdf/);
  await walk.see('exactly what Claude gets');
  await shot('preview-text');
  await walk.press('Close', /^receipt\.png/);
  await walk.see('The file itself goes');
  await shot('preview-image');
  await walk.press('Close');
  await walk.ask('What are these for my budget?');
  await shot('sent');
  await walk.press('receipt.png');
  await walk.see('Use in chat');
  await shot('document-image');
  await walk.press('Close', 'Requests');
  await shot('requests');
  await walk.press(/^To choose a specialist|^To answer you/);
  await shot('request');
};

const SOURCE = { url: 'https://bank.example/march.pdf', tabId: null, name: 'march.pdf', downloadId: 1 };

/** Stored as the service worker stores them, since most need a permission that only a person can grant. */
const NOTICES = [
  { kind: 'no-access' },
  { kind: 'failed', message: 'The browser lets no extension read this page.' },
  { kind: 'closed-frame', origin: 'https://cards.bank.example', tabId: 0, itemId: null },
  { kind: 'download', source: SOURCE },
  { kind: 'fetching', source: SOURCE },
  { kind: 'not-fetched', source: SOURCE, reason: 'The site refused.', origin: 'https://bank.example' },
];

const BANK_PAGE = `<title>Sample Bank</title><h1>Everyday Checking</h1><p>Available balance: $3,497.83</p>
<table><tr><th>Date<th>Description<th>Amount
<tr><td>2026-03-14<td>Corner Grocer<td>-$60.00
<tr><td>2026-03-15<td>Sample Co payroll<td>$2,000.00</table>`;

const TABLES_PAGE = `${BANK_PAGE}<h2>Rainy Day Savings</h2>
<table><tr><th>Date<th>Description<th>Amount
<tr><td>2026-03-01<td>Transfer from checking<td>$250.00
<tr><td>2026-03-16<td>Transfer from checking<td>$250.00
<tr><td>2026-03-31<td>Interest paid<td>$12.41</table>`;

export const capture: Part = async (walk, shot) => {
  const { app, page } = walk;
  await walk.connect();
  for (const notice of NOTICES) {
    const stored = JSON.stringify({ 'capture:sample': { id: 'sample', at: 0, notice } });
    await page.evaluate(`chrome.storage.session.set(${stored})`);
    await shot(`notice-${notice.kind}`);
  }
  await walk.press('Dismiss');
  const bank = createServer(({ url }, response) =>
    response.setHeader('content-type', 'text/html').end(url === '/all' ? TABLES_PAGE : BANK_PAGE),
  );
  await once(bank.listen(0, '127.0.0.1'), 'listening');
  try {
    const tab = await app.context.newPage();
    const sendPage = async (path: string): Promise<void> => {
      await tab.goto(`http://127.0.0.1:${(bank.address() as AddressInfo).port}${path}`);
      await app.clickMenu(tab);
      await walk.see('Preview import');
      await app.closePanel();
      await page.bringToFront();
    };
    await sendPage('/');
    await shot('page-waits');
    await walk.press('Preview import');
    await walk.fill({ 'New account’s name': 'Everyday Checking' });
    await shot('page-preview');
    await walk.press(/^Import \d+ transactions$/, 'Review', /^Update from .*Available balance/);
    await walk.see('is now');
    await shot('page-balance-updated');
    await walk.press('Close', /^Remove /);
    await sendPage('/all');
    await shot('tables-wait');
    await walk.press('Preview import');
    await walk.see('Table on the page');
    await shot('tables-preview');
    await walk.choose('Table on the page', '1');
    await shot('tables-second');
  } finally {
    bank.close().closeAllConnections();
  }
};
