import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { assistantJobs } from '@/lib/assistant/jobs';
import { blocksOf, citationsOf } from '@/lib/chats/blocks';
import { readChatRecord, setChatOptions } from '@/lib/chats/chats';
import { deleteChat } from '@/lib/chats/edit';
import { chatAsMarkdown } from '@/lib/chats/export';
import { closeReply, putReply } from '@/lib/chats/replies';
import { continueChat, resendMessage, retryReply } from '@/lib/chats/send';
import { addAccount } from '@/lib/ledger/accounts';
import { JobRunner } from '@/lib/platform/jobs';
import { updateSettings } from '@/lib/settings/settings';
import { BY_USER } from '@/lib/store/records/activity';
import { undo } from '@/lib/store/undo';
import { errors } from '../../fake-anthropic';
import { connectedHousehold, everythingStored } from '../../support/household';

const SAVE = {
  name: 'save_memory',
  input: { type: 'fact', category: 'expenses', content: 'Rent is $1,800' },
};
const forever = new Promise(() => undefined);
const arrived = (home) => expect.poll(async () => (await home.db.liveText.toArray())[0]?.text).toBeTruthy();

describe('a turn', () => {
  it('masks what is sent, keeps the local copy whole, and never stores the key with the data', async () => {
    const home = await connectedHousehold();
    await home.attach('march.csv', 'Account number: 123456789012\nDate,Amount\n2026-03-02,-1234567.89\n');
    await home.ask('Check my card 4111 1111 1111 1111 spending');
    const sent = JSON.stringify(home.fake.requests.map(({ body }) => body));
    expect(sent).not.toMatch(/4111 1111|123456789012/);
    expect(home.lastSent()).toMatch(/••••9012.*2026-03-02,-1234567\.89.*••••1111/);
    const stored = await everythingStored(home.db);
    expect(stored).toContain('4111 1111 1111 1111');
    expect((await home.db.documents.toArray())[0].extractedText).toContain('123456789012');
    expect(stored).not.toContain(home.fake.apiKey);

    await updateSettings(home.db, { masking: false });
    await home.ask('And 5555 5555 5555 4444?');
    expect(home.lastSent()).toContain('5555 5555 5555 4444');
    expect(home.lastSent()).not.toContain('4111 1111');
  });

  it("masks a short number that ends like one of the user's accounts", async () => {
    const home = await connectedHousehold();
    const { id } = await addAccount(home.db, BY_USER, { name: 'Savings', kind: 'savings', currency: 'USD' });
    await home.db.accounts.update(id, { ending: '4321' });
    await home.ask('Did it reach 87654321, or 87654322?');
    expect(home.lastSent()).toContain('Did it reach ••••4321, or 87654322?');
  });

  it('carries an earlier message that never left, with its file, and the disclaimer once', async () => {
    const home = await connectedHousehold();
    await updateSettings(home.db, { monthlyLimitCents: 0 });
    await home.attach('march.txt', 'Interest paid 41.07');
    expect((await home.ask('Budget for card 4111 1111 1111 1111?')).problem.kind).toBe('monthly-limit');
    await updateSettings(home.db, { monthlyLimitCents: 2000 });
    await home.ask('Please answer my budget question');
    expect(home.lastSent()).toMatch(/Interest paid 41\.07.*card ••••1111.*Please answer/);
    await home.ask('Thanks');
    expect(home.lastSent().match(/In this first reply only/g)).toHaveLength(1);
  });

  it('answers every parallel call, and tells the model how to correct a bad one', async () => {
    const home = await connectedHousehold();
    const bad = { name: 'save_memory', input: { type: 'fact', category: 'pets', content: 'x' } };
    home.fake.reply({ tools: [SAVE, bad, { name: 'wire_money' }, SAVE] }, 'Done.');
    const reply = await home.ask('Budget question');
    expect(reply).toMatchObject({ status: 'done', content: 'Done.' });
    expect(reply.rounds[0].results.map(({ isError, text }) => [isError, text])).toEqual([
      [false, expect.stringContaining('Saved as memory')],
      [true, expect.stringMatching(/category.*"expenses"/)],
      [true, expect.stringContaining('no tool named wire_money')],
      [false, expect.stringContaining('Nothing changed')],
    ]);
    expect(await home.db.memories.count()).toBe(1);
  });

  it('stops a tool loop at the cap, and can go on', async () => {
    const home = await connectedHousehold();
    home.fake.onChat(() => ({ tools: [{ name: 'search_memories' }] }));
    expect((await home.ask('Budget question')).problem.kind).toBe('round-cap');
    expect(home.calls()).toHaveLength(12);
    home.fake.reply('Finished.');
    await continueChat(home.db, home.chatId);
    expect((await home.settle()).content).toBe('Finished.');
  });

  it('keeps the words that had arrived on Stop, hangs up, and books the cost', async () => {
    const home = await connectedHousehold();
    home.fake.reply({ text: 'Half an answer', chunks: 1, hold: forever });
    await home.send('Budget question');
    await home.jobs.sync();
    await arrived(home);
    await closeReply(home.db, (await home.lastReply()).id, 'stopped');
    expect(await home.settle()).toMatchObject({
      status: 'stopped',
      content: 'Half an answer',
      problem: null,
    });
    await expect.poll(() => home.calls()[0].aborted).toBe(true);
    expect(
      (await home.db.usage.toArray()).find(({ purpose }) => purpose === 'reply').microDollars,
    ).toBeGreaterThan(0);
    await home.ask('Go on');
    expect(home.lastSent()).toContain('Half an answer');
  });

  it('retries from the last whole round, so no tool runs twice', async () => {
    const home = await connectedHousehold();
    home.fake.reply({ tools: [SAVE] }, errors.overloadedMidStream('So far'), 'All of it.');
    const failed = await home.ask('Budget question');
    expect(failed).toMatchObject({ status: 'failed', content: 'So far', problem: { kind: 'overloaded' } });
    await retryReply(home.db, failed.id);
    expect(await home.settle()).toMatchObject({ status: 'done', content: 'All of it.' });
    expect(await home.db.activity.count()).toBe(1);
  });

  it('resumes in a new worker between two calls, running only the second', async () => {
    const home = await connectedHousehold();
    const second = { ...SAVE, input: { ...SAVE.input, content: 'Phone is $40' } };
    home.fake.reply({ tools: [SAVE, second] }, errors.forbidden(), 'Resumed.');
    const reply = await home.ask('Budget question');
    await home.db.memories.clear();
    reply.rounds[0].results.pop();
    await putReply(home.db, { ...reply, status: 'running', problem: null });
    await home.db.jobs.add({ id: 'left', kind: 'reply', messageId: reply.id, createdAt: 0, starts: 1 });
    await new JobRunner(home.db, assistantJobs(home.db)).drain();
    expect((await home.lastReply()).content).toBe('Resumed.');
    expect((await home.db.memories.toArray()).map(({ content }) => content)).toEqual(['Phone is $40']);
  });

  it('stores nothing more of a chat that is deleted mid-reply, and Undo brings it back closed', async () => {
    const home = await connectedHousehold();
    const { promise, resolve } = Promise.withResolvers();
    home.fake.reply({ text: 'Half', chunks: 1, hold: promise, tools: [SAVE] });
    await home.send('Budget question');
    await home.jobs.sync();
    await arrived(home);
    const deletion = await deleteChat(home.db, BY_USER, home.chatId);
    resolve();
    await home.jobs.drain();
    for (const table of ['messages', 'memories', 'liveText', 'jobs'])
      expect(await home.db[table].count(), table).toBe(0);
    await undo(home.db, deletion.id);
    expect(await home.lastReply()).toMatchObject({ status: 'stopped', content: 'Half' });
    expect((await home.ask('More')).status).toBe('done');
  });

  it('replaces an edited message and what followed, keeping its file', async () => {
    const home = await connectedHousehold();
    await setChatOptions(home.db, null, { researchMode: true });
    await home.ask('First budget question');
    await home.attach('note.txt', 'A sample note');
    await home.ask('Second, mistyped');
    await home.ask('Third');
    const { messages } = await readChatRecord(home.db, home.chatId);
    await resendMessage(home.db, messages[2].id, 'Second, mended');
    await home.settle();
    expect(home.lastSent()).toMatch(/First budget question.*A sample note.*Second, mended/);
    expect(home.lastSent()).not.toMatch(/mistyped|Third/);
    expect(chatAsMarkdown(await readChatRecord(home.db, home.chatId))).toMatch(
      /## You\n\n\*Attached: note.txt\*\n\nSecond, mended\n\n## Budget specialist\n\nThis is a sample reply.\n$/,
    );
  });
});

describe('stop reasons', () => {
  it.each([
    ['stop_sequence', 'done', undefined, 'Some text'],
    ['max_tokens', 'done', 'truncated', 'Some text'],
    ['model_context_window_exceeded', 'done', 'context-full', 'Some text'],
    ['refusal', 'failed', 'refused', ''],
  ])('%s', async (stopReason, status, kind, content) => {
    const home = await connectedHousehold();
    home.fake.reply({ text: 'Some text', tools: [SAVE], stopReason });
    const reply = await home.ask('Budget question');
    expect([reply.status, reply.problem?.kind, reply.content]).toEqual([status, kind, content]);
    expect(await home.db.memories.count()).toBe(0);
    expect((await home.ask('And then?')).status).toBe('done');
  });

  it('says so when the reply is empty', async () => {
    const home = await connectedHousehold();
    home.fake.reply({ blocks: [] });
    expect((await home.ask('Budget question')).problem.kind).toBe('empty');
    expect((await home.ask('Hello?')).status).toBe('done');
  });
});

describe('web search', () => {
  const search = { query: 'rates', results: [{ url: 'https://rates.example/today', title: 'Rates' }] };

  async function searching() {
    const home = await connectedHousehold();
    await setChatOptions(home.db, null, { webSearch: true, researchMode: true });
    return home;
  }

  it('is capped, resumes after pause_turn, keeps its sources and is metered', async () => {
    const home = await searching();
    home.fake.reply(
      { search: { ...search, pending: true }, stopReason: 'pause_turn' },
      { text: 'It is 4%.', citations: true },
    );
    const reply = await home.ask('Current mortgage rates for my budget?');
    expect(home.calls()[0].body.tools.at(-1)).toMatchObject({ name: 'web_search', max_uses: 5 });
    expect(citationsOf(blocksOf(reply))).toEqual(search.results);
    expect((await home.db.usage.toArray()).reduce((sum, call) => sum + call.searches, 0)).toBe(1);
    expect((await home.db.chats.get(home.chatId)).holdsOutsideText).toBe(true);
  });

  it('can be switched off before a paused reply is tried again', async () => {
    const home = await searching();
    const paused = { text: 'Looking.', search: { ...search, pending: true }, stopReason: 'pause_turn' };
    home.fake.reply(paused, errors.forbidden(), 'From memory.');
    const { id, rounds } = await home.ask('Budget rates?');
    const blocks = [{ type: 'text', text: 'Looking.' }, ...rounds[0].blocks];
    await putReply(home.db, { ...(await home.lastReply()), rounds: [{ ...rounds[0], blocks }] });
    await setChatOptions(home.db, home.chatId, { webSearch: false });
    await retryReply(home.db, id);
    expect((await home.settle()).status).toBe('done');
  });

  it('goes on after a pending search beside a tool call, whether or not that reply finished', async () => {
    const home = await searching();
    const mixed = { search: { ...search, pending: true }, tools: [{ name: 'search_memories' }] };
    home.fake.reply(mixed, 'Found.', mixed, errors.forbidden(), {
      search: { query: 'x', errorCode: 'unavailable' },
      text: 'No luck.',
    });
    expect((await home.ask('Budget rates?')).content).toBe('Found.');
    expect((await home.ask('Again?')).status).toBe('failed');
    expect((await home.ask('Once more?')).content).toBe('No luck.');
    await setChatOptions(home.db, home.chatId, { webSearch: false });
    expect((await home.ask('Without it?')).status).toBe('done');
    expect(home.lastSent()).not.toContain('web_search');
  });
});

const STREAMS = '../shared/claude-streams';
describe.skipIf(!existsSync(STREAMS))('recorded streams (skipped without ../shared/claude-streams)', () => {
  it.each([
    ['text', 1, undefined, /Pete/],
    ['thinking-adaptive', 1, undefined, /\w/],
    ['thinking-redacted', 1, undefined, /\w/],
    ['structured-output', 1, undefined, /^\{/],
    ['web-search-citations', 1, undefined, /San Francisco/],
    ['thinking-tool-use', 2, undefined, /sample reply/],
    ['parallel-tools', 2, undefined, /sample reply/],
    ['pause-turn-web-search', 2, undefined, /sample reply/],
    ['max-tokens-in-tool-input', 1, 'truncated', /tax guide/],
    ['refusal-mid-stream', 1, 'refused', /^$/],
  ])('%s is shown, and can be sent back', async (name, calls, kind, content) => {
    const home = await connectedHousehold();
    await setChatOptions(home.db, null, { webSearch: true, researchMode: true });
    home.fake.reply({ replay: readFileSync(`${STREAMS}/${name}.sse`, 'utf8') });
    const reply = await home.ask('Budget question');
    expect([home.calls().length, reply.problem?.kind]).toEqual([calls, kind]);
    expect(reply.content).toMatch(content);
    expect((await home.ask('And then?')).status).toBe('done');
  });
});
