import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { fetchBytes } from '@/lib/capture/fetch-bytes';
import { listNotices } from '@/lib/capture/notices';
import { sendPage } from '@/lib/capture/send-page';
import { sitePattern } from '@/lib/platform/browsers';
import { emptyDatabase } from '../../support/household';

beforeEach(() => {
  fakeBrowser.reset();
  vi.stubEnv('FIREFOX', 'true');
});

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

test('a site is asked for without its port', () => {
  expect(sitePattern('https://bank.example:8443')).toBe('https://bank.example/*');
  expect(sitePattern('http://[::1]')).toBe('http://[::1]/*');
});

test('a file is read from a stream that cannot be iterated over', async () => {
  const response = new Response('Date,Amount');
  Object.defineProperty(response.body, Symbol.asyncIterator, { value: undefined });
  vi.spyOn(globalThis, 'fetch').mockResolvedValue(response);
  const { blob } = await fetchBytes('https://bank.example/a.csv', 'omit');
  expect(await blob.text()).toBe('Date,Amount');
});

test.each([
  ['the PDF viewer', 'https://bank.example/a.pdf', { kind: 'not-fetched', origin: 'https://bank.example' }],
  ['a tab that NeoCash may not read', undefined, { kind: 'no-access' }],
])('a script refused by %s leads to the right offer', async (_, url, notice) => {
  const refusal = new Error('Missing host permission for the tab');
  vi.spyOn(fakeBrowser.scripting, 'executeScript').mockRejectedValue(refusal);
  vi.spyOn(fakeBrowser.permissions, 'contains').mockResolvedValue(false);
  vi.spyOn(fakeBrowser.tabs, 'get').mockResolvedValue({ url });
  await sendPage(await emptyDatabase(), { tabId: 1, scope: 'page' });
  expect(await listNotices()).toMatchObject([{ notice }]);
});
