import { startBareBrowser } from '../support/bare-browser';
import { chatRequests } from '../support/panel';
import { storedRows } from '../support/stored';
import { expect, test } from './fixtures';

const SECONDS = 45;

test('a 45 s reply outlives the 30 s kill, with no debugger on the worker and no page open', async ({
  fake,
  profile,
}) => {
  test.setTimeout(180_000);
  const words = Array.from({ length: SECONDS }, (_, second) => `word${second} `);
  fake.reply({ text: words.join(''), chunks: words, chunkDelayMs: 1000 });
  const browser = await startBareBrowser(profile);
  try {
    const page = await browser.openPage();
    const connection = { apiKey: fake.apiKey, address: fake.url, workspaceId: '', remember: true };
    await page.evaluate(async (input) => {
      const found = async (find) => {
        while (!find()) await new Promise((resolve) => setTimeout(resolve, 50));
        return find();
      };
      const buttonSaying = (text) =>
        found(() => [...document.querySelectorAll('button')].find((one) => one.textContent.includes(text)));
      const skip = await buttonSaying('Skip for now');
      await chrome.runtime.sendMessage({ command: 'connect', input });
      skip.click();
      (await buttonSaying('Where did my spending go')).click();
    }, connection);
    await expect.poll(() => chatRequests(fake).length).toBe(1);
    // The watchdog alarm would also count as activity, and hide a missing keep-alive.
    await page.evaluate(async () => {
      document.body.remove();
      for (let timer = setTimeout(() => undefined); timer > 0; timer--) clearInterval(timer);
      await new Promise((resolve) => setTimeout(resolve, 1000));
      await chrome.alarms.clearAll();
    });
    await page.close();

    const ended = () => chatRequests(fake)[0].aborted;
    await expect.poll(ended, { timeout: 120_000 }).not.toBeUndefined();
    expect(ended(), 'the worker hung up').toBe(false);
    const reopened = await browser.openPage();
    const reply = async () =>
      (await storedRows(reopened, 'messages')).find(({ role }) => role === 'assistant');
    await expect.poll(reply).toMatchObject({ status: 'done', content: words.join('').trim() });
  } finally {
    await browser.close();
  }
});
