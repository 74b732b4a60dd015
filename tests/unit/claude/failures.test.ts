import { describe, expect, it } from 'vitest';
import { explain } from '@/lib/chats/problems';
import { retryReply } from '@/lib/chats/send';
import { connect } from '@/lib/claude/connect';
import { connectionSchema, forgetKey, readConnection } from '@/lib/settings/connection';
import { updateSettings } from '@/lib/settings/settings';
import { problemSchema } from '@/lib/store/records/problem';
import { microDollarsFor } from '@/lib/usage/prices';
import { errors } from '../../fake-anthropic';
import { connectedHousehold } from '../../support/household';

const refused = (message, errorCode?) => ({
  error: { status: 400, type: 'invalid_request_error', message, errorCode },
});

describe('a failed call', () => {
  it.each([
    ['wrong-key', errors.wrongKey()],
    ['browser-barred', errors.corsBarred()],
    ['no-credit', errors.lowCredit()],
    ['no-credit', errors.billing()],
    ['usage-limit', errors.usageLimit()],
    ['spend-cap', errors.spendCap()],
    ['account-on-hold', errors.onHold()],
    ['no-permission', errors.forbidden()],
    ['search-disabled', errors.searchDisabled()],
    ['too-large', errors.tooLarge()],
    ['too-long', errors.promptTooLong()],
    ['timeout', errors.timeout()],
    ['rate-limit', errors.rateLimit(600)],
    ['bad-file', refused('No.', 'media_processing_failed')],
    ['bad-request', refused('Something new.')],
    ['overloaded', errors.overloadedMidStream('Part')],
    ['connection-cut', { text: 'Part', cut: true }],
  ])('is named %s, is not repeated unseen, and can be retried', async (kind, failure) => {
    const home = await connectedHousehold();
    home.fake.reply(failure);
    const reply = await home.ask('My budget question');
    expect([reply.status, reply.problem.kind, home.calls().length]).toEqual(['failed', kind, 1]);
    await retryReply(home.db, reply.id);
    expect((await home.settle()).content).toBe('This is a sample reply.');
    expect(home.lastSent()).toContain('My budget question');
  });

  it('has a message of its own and a next step, whatever its kind', () => {
    const explanations = problemSchema.shape.kind.options.map(explain);
    expect(new Set(explanations.map(({ title }) => title)).size).toBe(explanations.length);
    expect(explanations.filter(({ steps }) => steps.length === 0)).toEqual([]);
  });

  it('waits out a short rate limit in view, and gives up after two waits', async () => {
    const home = await connectedHousehold();
    home.fake.reply(errors.rateLimit(2), 'After the wait.');
    await home.send('Budget question');
    await home.jobs.sync();
    const waiting = { status: 'running', problem: { kind: 'rate-limit', retryAt: expect.any(Number) } };
    await expect.poll(home.lastReply).toMatchObject(waiting);
    expect(await home.settle()).toMatchObject({ content: 'After the wait.', problem: null });
    home.fake.onChat(() => errors.rateLimit(0));
    expect((await home.ask('More')).problem.kind).toBe('rate-limit');
    expect(home.calls()).toHaveLength(5);
  });

  it.each([
    [
      'Invalid `signature` in `thinking` block. The block is bound to a different conversation.',
      /"signature"/,
    ],
    ['messages: text content blocks must contain non-whitespace text', /"text":" "/],
  ])('is mended for good after: %s', async (message, culprit) => {
    const home = await connectedHousehold();
    await updateSettings(home.db, { chatModel: 'claude-opus-5-5' });
    home.fake.reply(
      {
        blocks: [
          { type: 'text', text: ' ' },
          { type: 'thinking', thinking: '' },
          { type: 'text', text: 'One' },
        ],
      },
      refused(message),
    );
    await home.ask('Budget question');
    expect((await home.ask('More')).status).toBe('done');
    expect(
      home
        .calls()
        .slice(1)
        .map(({ body }) => culprit.test(JSON.stringify(body))),
    ).toEqual([true, false]);
  });

  it('says offline when nothing answers, and no-key when there is none', async () => {
    const home = await connectedHousehold();
    await home.fake.close();
    expect((await home.ask('Budget question')).problem.kind).toBe('offline');
    await forgetKey();
    expect((await home.ask('Budget question')).problem.kind).toBe('no-key');
  });
});

describe('connecting', () => {
  it('keeps the old key when the new one fails its check, though listing models passed', async () => {
    const { db, fake, connection } = await connectedHousehold();
    fake.onOther(errors.corsBarred);
    expect(await connect(db, { ...connection, remember: false })).toMatchObject({ kind: 'browser-barred' });
    expect(fake.requests.map(({ status }) => status)).toEqual([200, 401]);
    expect((await readConnection()).remember).toBe(true);
  });

  it.each([
    'http://gateway.example',
    'http://127.0.0.1.example',
    'ftp://localhost',
    'https://a:b@gateway.example',
    'gateway',
  ])('refuses the address %s before any call', (address) => {
    const result = connectionSchema.safeParse({ apiKey: 'key', address, workspaceId: '', remember: true });
    expect(result.error.issues[0].message).toContain('must start with https://');
  });
});

describe('cost', () => {
  const none = { input: 0, cacheWrite: 0, cacheRead: 0, output: 0, searches: 0 };

  it.each([
    [
      'claude-sonnet-5-5',
      { input: 1000, cacheWrite: 2000, cacheRead: 10_000, output: 500, searches: 2 },
      33_000,
    ],
    ['claude-haiku-5-5', { input: 100_000 }, 10_000],
    ['claude-haiku-5-5', { input: 100_000, cacheRead: 1000, output: 1000 }, 52_550],
    ['claude-sonnet-9', { output: 1000 }, 15_000],
    ['unheard-of', { output: 1000 }, 40_000],
  ])('of %s at %o', (model, tokens, microDollars) => {
    expect(microDollarsFor(model, { ...none, ...tokens })).toBe(microDollars);
  });

  it('past the monthly limit stops background calls, and a chat call until the user agrees', async () => {
    const home = await connectedHousehold();
    home.fake.reply({ text: 'Dear.', usage: { output_tokens: 2_000_000 } });
    expect((await home.ask('Budget question')).afterTurnProblem.kind).toBe('monthly-limit');
    const held = await home.ask('More');
    expect(held.problem.kind).toBe('monthly-limit');
    expect(home.fake.requests).toHaveLength(1);
    await retryReply(home.db, held.id, { overLimit: true });
    expect((await home.settle()).status).toBe('done');
    expect(home.fake.requests.map(({ kind }) => kind)).toEqual(['chat', 'chat']);
  });
});
