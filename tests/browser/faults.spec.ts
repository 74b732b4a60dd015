import { asksFor } from '../fake-anthropic';
import {
  ask,
  button,
  chatRequests,
  composer,
  connectedPanel,
  downloaded,
  lastReply,
  pickStatement,
  send,
} from '../support/panel';
import { jobsEnded, storedRows } from '../support/stored';
import { expect, test, withManifest } from './fixtures';

const NEVER = new Promise(() => undefined);
const REMEMBER = {
  tools: [{ name: 'save_memory', input: { type: 'fact', category: 'family', content: 'Has a dog.' } }],
};

async function expectChatGoesOn(panel, fake) {
  fake.reply('Here again.');
  await ask(panel, 'And my budget?');
  await expect(lastReply(panel)).toContainText('Here again.');
  await expect(panel.locator('[aria-busy=true], .animate-spin')).toHaveCount(0);
  await jobsEnded(panel);
}

test('a worker killed at each step of a turn, or a cut network, loses no word and does nothing twice', async ({
  app,
  fake,
}) => {
  const panel = await connectedPanel(app);
  // Routing waits only a moment for its answer, and must still be waiting when its worker is killed.
  await (await app.worker()).evaluate(() => {
    AbortSignal.timeout = () => new AbortController().signal;
  });
  let killAt = '';
  const killed = [];
  /** Kills the worker while it waits for this step's answer, the first time that it asks. */
  const step = async (name: string, answer) => {
    if (name !== killAt) return answer;
    killAt = '';
    await app.stopWorker();
    killed.push(name);
    return NEVER;
  };
  fake.onStructured((body) => step(asksFor(body, 'memories') ? 'after the turn' : 'routing', undefined));
  fake.onChat((body) =>
    body.messages.at(-1).content.some(({ type }) => type === 'tool_result')
      ? step('after the tool', 'Noted.')
      : step('before the tool', {
          tools: [{ ...REMEMBER.tools[0], input: { ...REMEMBER.tools[0].input, content: `Has a ${pet}.` } }],
        }),
  );
  let pet = '';
  const steps = {
    routing: 'dog',
    'before the tool': 'parrot',
    'after the tool': 'pony',
    'after the turn': 'newt',
  };
  for ([killAt, pet] of Object.entries(steps)) {
    await ask(panel, `Hm, I was wondering about something. I have a ${pet}.`);
    await expect(lastReply(panel)).toContainText('Noted.');
    await jobsEnded(panel);
  }
  expect(killed).toEqual(Object.keys(steps));
  const saved = (await storedRows(panel, 'activity')).filter(({ action }) => action.endsWith('a memory'));
  expect(saved.map(({ subject }) => subject).sort()).toEqual(
    Object.values(steps)
      .map((one) => `Has a ${one}.`)
      .sort(),
  );

  fake.reply({ text: 'Half a tool call', ...REMEMBER, hold: NEVER });
  await send(panel, 'My budget?');
  await expect(lastReply(panel)).toContainText('Half a tool call');
  await app.stopWorker();
  await expect(lastReply(panel)).toContainText(/Half a tool call.*interrupted/);
  const seen = Promise.withResolvers();
  fake.reply({ text: 'Half an answer', hold: seen.promise, cut: true });
  await send(panel, 'My tax?');
  await expect(lastReply(panel)).toContainText('Half an answer');
  seen.resolve();
  await expect(button(lastReply(panel), 'Retry')).toBeVisible();
  await expect(lastReply(panel)).toContainText('Half an answer');
  await expectChatGoesOn(panel, fake);
  expect(await storedRows(panel, 'memories')).toHaveLength(4);
});

test('an import is whole or absent, with the worker killed and the page closed during it', async ({
  app,
}) => {
  const lines = Array.from({ length: 3000 }, (_, n) => `2026-0${1 + (n % 9)}-21,SHOP ${n},-${n + 1}.00`);
  const statement = ['Date,Description,Amount', ...lines].join('\n');
  const stored = async (page) => [
    (await storedRows(page, 'blocks')).reduce((sum, { count }) => sum + count, 0),
    (await storedRows(page, 'accounts')).length,
  ];
  const first = await app.openTab();
  await button(first, 'Skip for now').click();
  // Holding the tables keeps the import waiting, so that the page surely goes before it has ended.
  const second = await app.openTab();
  await pickStatement(first, 'year.csv', statement);
  await expect(button(first, 'Import 3,000 transactions')).toBeVisible();
  await second.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open('neocash').onsuccess = ({ target: { result: db } }) => {
          const store = db.transaction('imports', 'readwrite').objectStore('imports');
          const hold = () => {
            if (!globalThis.released) store.count().onsuccess = hold;
            resolve(null);
          };
          hold();
          db.close();
        };
      }),
  );
  await button(first, 'Import 3,000 transactions').click();
  await expect(first.getByLabel('Import progress')).toBeVisible();
  await first.close();
  await second.evaluate(() => Object.assign(globalThis, { released: true }) && null);
  expect(await stored(second)).toEqual([0, 0]);

  await pickStatement(second, 'year.csv', statement);
  await app.stopWorker();
  await button(second, 'Import 3,000 transactions').click();
  await app.stopWorker();
  await expect(second.getByRole('dialog')).toHaveCount(0);
  expect(await stored(second)).toEqual([3000, 1]);
});

test('two windows share one chat, and a deletion during a reply leaves nothing of it', async ({
  app,
  fake,
}) => {
  const panel = await connectedPanel(app);
  await ask(panel, 'My budget?');
  const other = await app.openTab();
  // A window that is still opening would take up the other's draft.
  await expect(other.getByRole('article')).toHaveCount(2);
  const { promise, resolve } = Promise.withResolvers();
  fake.reply({ text: 'First in', hold: promise });
  await composer(panel).fill('Left budget?');
  await composer(other).fill('Right budget?');
  await Promise.all([panel, other].map((page) => composer(page).press('Enter')));
  for (const page of [panel, other]) await expect(lastReply(page)).toContainText('First in');
  resolve();
  for (const page of [panel, other]) {
    await expect(page.getByRole('article')).toHaveCount(6);
    await expect(lastReply(page)).toHaveAttribute('aria-busy', 'false');
    await expect(composer(page)).toHaveValue('');
  }
  const asked = await panel.getByRole('article', { name: 'You' }).allInnerTexts();
  expect(asked.map((text) => text.split(' ')[0]).sort()).toEqual(['Left', 'My', 'Right']);

  const rest = Promise.withResolvers();
  fake.reply({ text: 'Doomed words', ...REMEMBER, hold: rest.promise });
  await send(panel, 'More budget?');
  await expect(lastReply(other)).toContainText('Doomed words');
  await button(other, 'Options').click();
  await button(other, 'Delete').click();
  await expect(panel.getByRole('article')).toHaveCount(0);
  await expect(panel.getByRole('heading', { name: 'New chat' })).toBeVisible();
  rest.resolve();
  await expect.poll(() => chatRequests(fake).at(-1).aborted).toBeDefined();
  await jobsEnded(panel);
  for (const table of ['chats', 'messages', 'liveText', 'memories'])
    expect(await storedRows(panel, table), table).toEqual([]);
  await expectChatGoesOn(panel, fake);
  expect(await storedRows(panel, 'memories')).toEqual([]);
});

// With unlimitedStorage only a full disk is full, so this build goes without it.
const testWithQuota = test.extend(
  withManifest((manifest) => {
    manifest.permissions = manifest.permissions.filter((name) => name !== 'unlimitedStorage');
  }),
);

testWithQuota(
  'with the storage full, NeoCash says so, keeps what it has, backs up, and goes on once there is room',
  async ({ app, fake }) => {
    const panel = await app.openTab();
    const session = await app.context.newCDPSession(panel);
    const origin = `chrome-extension://${app.extensionId}`;
    await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 20_000_000 });
    await app.connect(panel);
    const { promise, resolve } = Promise.withResolvers();
    fake.reply({ text: 'Before it filled', ...REMEMBER, hold: promise });
    await send(panel, 'My budget?');
    await expect(lastReply(panel)).toContainText('Before it filled');
    await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
    await expect.poll(() => fillUp(panel), { timeout: 60_000 }).toBe('QuotaExceededError');
    resolve();
    await expect(lastReply(panel)).toContainText(/Before it filled.*no room left/);
    await expect(panel.locator('[aria-busy=true], .animate-spin')).toHaveCount(0);
    expect(await storedRows(panel, 'memories')).toEqual([]);

    await button(panel, 'Settings').click();
    await button(panel, 'Back up now').click();
    await panel.getByRole('switch', { name: 'Encrypt the file' }).click();
    expect(String(await downloaded(panel, 'Save backup'))).toContain('tables/messages.1.jsonl');

    await session.send('Storage.overrideQuotaForOrigin', { origin });
    await button(panel, 'Chat').click();
    await expect(lastReply(panel)).toContainText(/Before it filled.*interrupted/);
    await expectChatGoesOn(panel, fake);
  },
);

/** IndexedDB remembers how much room it had, and asks again only when a write would exceed that. */
function fillUp(page) {
  return page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open('neocash').onsuccess = ({ target: { result: db } }) => {
          const transaction = db.transaction('cache', 'readwrite');
          transaction
            .objectStore('cache')
            .put({ id: 'filler', value: new Blob([new Uint8Array(30_000_000)]) });
          transaction.oncomplete = transaction.onabort = () => resolve(transaction.error?.name);
          db.close();
        };
      }),
  );
}
