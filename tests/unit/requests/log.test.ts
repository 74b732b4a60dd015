import { expect, onTestFinished, test, vi } from 'vitest';
import { deleteChat } from '@/lib/chats/edit';
import { resendMessage } from '@/lib/chats/send';
import { addMemory, deleteMemory } from '@/lib/memory/memories';
import { addRequest, listRequests, trimRequests } from '@/lib/requests/log';
import { loggedFetch, requestsLogged } from '@/lib/requests/logged-fetch';
import { purgeDeleted } from '@/lib/store/purge';
import { BY_USER } from '@/lib/store/records/activity';
import { connectedHousehold, emptyDatabase } from '../../support/household';

const DAY_MS = 86_400_000;

async function logOf(db) {
  await requestsLogged();
  const requests = (await listRequests(db, 100)).reverse();
  return Promise.all(requests.map(async (one) => ({ ...one, body: await one.body?.text() })));
}
const textOf = async (db) => JSON.stringify(await logOf(db));
const purge = (db) => requestsLogged().then(() => purgeDeleted(db, Date.now() + DAY_MS));

test('every request is logged as the server received it, with its host and reason, and never the key', async () => {
  const home = await connectedHousehold();
  await home.ask('How much should I keep for tax?');
  const log = await logOf(home.db);
  expect(log.slice(0, 2).map(({ purpose }) => purpose)).toEqual(['models', 'key-check']);
  expect(log.slice(2).map(({ body }) => JSON.parse(body))).toEqual(
    home.fake.requests.map(({ body }) => body),
  );
  expect(log.find(({ purpose }) => purpose === 'reply')).toMatchObject({
    host: new URL(home.fake.url).host,
    line: 'POST /v1/messages',
    status: 200,
    chatId: home.chatId,
  });
  await home.ask(`Is ${home.fake.apiKey} my key?`);
  expect(await textOf(home.db)).not.toContain(home.fake.apiKey);
});

test('a file is named by its id', async () => {
  const { default: PDFDocument } = await import('pdfkit');
  const scan = new PDFDocument();
  scan.rect(10, 10, 200, 200).fill().end();
  const home = await connectedHousehold();
  await home.attach('scan.pdf', Buffer.concat(await Array.fromAsync(scan)));
  await home.ask('What is this?');
  const [{ id }] = await home.db.documents.toArray();
  expect(home.lastSent()).toContain('JVBERi0');
  expect(await textOf(home.db)).toContain(`[the bytes of document ${id}]`);
  expect(await textOf(home.db)).not.toContain('JVBERi0');
});

test('a deleted memory, turn or chat is erased from the log, and other chats stay', async () => {
  const home = await connectedHousehold();
  await home.ask('Tell me about walruses.');
  const kept = home.chatId;
  home.chatId = null;
  const memory = await addMemory(home.db, BY_USER, {
    type: 'fact',
    category: 'family',
    content: 'Owns a zeppelin.',
  });
  await home.ask('What do I own?');
  expect(await textOf(home.db)).toContain('zeppelin');
  await deleteMemory(home.db, BY_USER, memory.id);
  await purge(home.db);
  expect(await textOf(home.db)).not.toContain('zeppelin');
  expect(await textOf(home.db)).toContain('walruses');

  await home.ask('I owe the marquis money.');
  await resendMessage(
    home.db,
    (await home.db.messages.get({ chatId: home.chatId, seq: 2 })).id,
    'Never mind.',
  );
  await home.settle();
  await purge(home.db);
  expect(await textOf(home.db)).not.toContain('marquis');
  expect(await textOf(home.db)).toContain('Never mind.');

  await deleteChat(home.db, BY_USER, kept);
  await purge(home.db);
  expect(await textOf(home.db)).not.toContain('walruses');
});

test('a deletion reaches a request whose reply ended before its context was stored', async () => {
  const home = await connectedHousehold();
  const memory = await addMemory(home.db, BY_USER, {
    type: 'fact',
    category: 'family',
    content: 'Owns a yak.',
  });
  home.db.messages.hook('updating', (changes) => {
    if ('sent' in changes) throw new Error('No room');
  });
  await home.ask('Budget question');
  expect(await textOf(home.db)).toContain('yak');
  await deleteMemory(home.db, BY_USER, memory.id);
  await purge(home.db);
  expect(await textOf(home.db)).not.toContain('yak');
});

test('a request is answered while the store is busy, and one that fails is logged too', async () => {
  const { db, fake } = await connectedHousehold();
  const send = loggedFetch(db, { purpose: 'market' });
  let answered = false;
  const busy = db.transaction('rw', db.requests, async () => {
    while (!answered) await db.requests.count();
  });
  await send(`${fake.url}/v1/models`).finally(() => {
    answered = true;
  });
  await busy;
  fake.rejections.length = 0;
  await expect(send(`${fake.url}/gone?s=1`, { signal: AbortSignal.abort() })).rejects.toThrow();
  expect((await logOf(db)).at(-1)).toMatchObject({ line: 'GET /gone?s=1', status: 0 });
});

test('the log holds at most 7 days and 20 MB, and drops the oldest first', async () => {
  const db = emptyDatabase();
  const body = new Blob([new Uint8Array(6_000_000)]);
  for (const day of [4, 3, 2, 1]) {
    const at = Date.now() - day * DAY_MS;
    await addRequest(db, {
      id: `day ${day}`,
      at,
      purpose: 'reply',
      host: 'h',
      line: 'POST /',
      body,
      status: 200,
    });
  }
  expect(await db.requests.toCollection().primaryKeys()).toEqual(['day 1', 'day 2', 'day 3']);
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 5 * DAY_MS);
  onTestFinished(() => clock.mockRestore());
  await trimRequests(db);
  expect(await db.requests.toCollection().primaryKeys()).toEqual(['day 1']);
});
