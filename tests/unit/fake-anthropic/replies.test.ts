import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { errors } from '../../fake-anthropic';
import { THINKING_TOKENS } from '../../fake-anthropic/compose';
import { DEFAULT_TEXT } from '../../fake-anthropic/reply';
import { assistant, HAIKU, OLD_SONNET, SEARCH, TOOL, test, user } from './harness';

const types = (message) => message.content.map((block) => block.type);
const answers = (message) =>
  message.content
    .filter((block) => block.type === 'tool_use')
    .map(({ id }) => ({ type: 'tool_result', tool_use_id: id, content: '3' }));
const format = (properties) => ({
  output_config: {
    format: {
      type: 'json_schema',
      schema: { type: 'object', properties, required: Object.keys(properties), additionalProperties: false },
    },
  },
});
const results = [{ url: 'https://example.com/rates', title: 'Rates' }];

test('the queue answers chats first, then the handler, then the default', async ({ fake, api }) => {
  fake.reply('one');
  fake.onChat((body) => (body.system ? 'two' : undefined));
  expect((await api.create()).content.at(-1).text).toBe(DEFAULT_TEXT);
  expect(await api.stream({ system: 'x' }).finalText()).toBe('one');
  expect(await api.stream({ system: 'x' }).finalText()).toBe('two');
  expect(await api.stream().finalText()).toBe(DEFAULT_TEXT);
  expect(fake.requests.map(({ kind, status }) => `${kind} ${status}`).slice(0, 2)).toEqual([
    'other 200',
    'chat 200',
  ]);
});

test('a streamed and a whole reply hold the same', async ({ fake, api }) => {
  const tools = [{ name: 'add', input: { a: [1, 2], note: 'é😀'.repeat(20) }, id: 'toolu_1' }];
  fake.onChat(() => ({ text: 'Adding 😀 up.', chunks: 12, tools }));
  const streamed = await api.stream().finalMessage();
  const whole = await api.create({ tools: [TOOL] });
  expect(types(streamed)).toEqual(['thinking', 'text', 'tool_use']);
  expect(whole).toMatchObject({ content: streamed.content, stop_reason: 'tool_use', usage: streamed.usage });
  await api.accepts({
    tools: [TOOL],
    messages: [user('Hi'), assistant(streamed.content), user(answers(streamed))],
  });
});

test('thinking follows the model and the request', async ({ fake, api }) => {
  fake.onOther(() => ({ thinking: 'Hmm.', text: 'Yes.' }));
  const thought = async (more) => (await api.create(more)).content[0].thinking;
  expect(await thought({})).toBe('');
  expect(await thought({ thinking: { type: 'adaptive', display: 'summarized' } })).toBe('Hmm.');
  expect(await thought({ model: OLD_SONNET })).toBeUndefined();
  expect(await thought({ model: OLD_SONNET, thinking: { type: 'adaptive' } })).toBe('Hmm.');
  expect(await thought({ model: HAIKU, thinking: { type: 'disabled' } })).toBeUndefined();
});

test('thinking and text use up max_tokens', async ({ api }) => {
  const starved = await api.create({ model: HAIKU, max_tokens: 20 });
  expect([types(starved), starved.stop_reason]).toEqual([['thinking'], 'max_tokens']);
  const short = await api.create({ max_tokens: THINKING_TOKENS + 1 });
  expect([short.content[1].text, short.stop_reason]).toEqual([DEFAULT_TEXT.slice(0, 4), 'max_tokens']);
});

test('max_tokens cuts a call inside its input', async ({ fake, api }) => {
  fake.reply({ tools: [{ name: 'add', input: { a: 1, note: 'x'.repeat(50) } }], stopReason: 'max_tokens' });
  expect((await api.stream().finalMessage()).content[1].input).toEqual({ a: 1 });
});

test('structured output defaults to the least that fits, and takes a value or a reply', async ({
  fake,
  api,
}) => {
  const ask = async (properties) => JSON.parse((await api.create(format(properties))).content.at(-1).text);
  const maybe = { anyOf: [{ type: 'string' }, { type: 'null' }] };
  const properties = { list: { type: 'array' }, maybe, kind: { enum: ['a', 'b'] }, n: { type: 'number' } };
  expect(await ask(properties)).toEqual({ list: [], maybe: null, kind: 'a', n: 0 });
  fake.onStructured(() => ({ text: '{"n":1}' }));
  expect(await ask({ text: { type: 'string' } })).toEqual({ text: '{"n":1}' });
  expect(await ask({ n: { type: 'number' } })).toEqual({ n: 1 });
  fake.onStructured(errors.overloaded);
  await expect(ask(properties)).rejects.toMatchObject({ status: 529 });
});

test('scripted errors reach the SDK in full, and are not rejections', async ({ fake, api }) => {
  fake.reply(errors.rateLimit(7), errors.spendCap(), errors.overloadedMidStream('So far'));
  const failure = () =>
    api
      .stream()
      .finalMessage()
      .catch((error) => error);
  expect((await failure()).headers.get('retry-after')).toBe('7');
  expect(await failure()).toMatchObject({ status: 429, errorCode: 'enforced_spend_limit_reached' });
  expect(await failure()).toMatchObject({ status: undefined, type: 'overloaded_error' });
  expect(fake.rejections).toEqual([]);
});

test('a broken script is a rejection, so that no test passes over it', async ({ fake, api }) => {
  fake.reply({ txet: 'Hi' }, { search: { query: 'rates' } });
  await api.refuses({ tools: [TOOL] }, /no field "txet"/, 500);
  await api.refuses({ tools: [TOOL] }, /not declared/, 500);
});

test('a cut stream delivers its text, then fails', async ({ fake, api }) => {
  const seen = Promise.withResolvers();
  fake.reply({ chunks: ['Half ', 'way'], hold: seen.promise, cut: true });
  const deltas = [];
  const stream = api.stream().on('text', (delta) => deltas.push(delta) === 2 && seen.resolve());
  await expect(stream.finalMessage()).rejects.toThrow();
  expect(deltas).toEqual(['Half ', 'way']);
});

test('a held reply sends its text and waits, and a hang-up is recorded', async ({ fake, api }) => {
  const gate = Promise.withResolvers();
  fake.onChat(() => ({ text: 'Wait', hold: gate.promise }));
  const [kept, stopped] = [api.stream(), api.stream({ system: 'Stopped' })];
  await Promise.all([kept.emitted('text'), stopped.emitted('text')]);
  stopped.abort();
  await expect(stopped.done()).rejects.toThrow(/abort/);
  await expect.poll(() => fake.requests.find(({ body }) => body.system).aborted).toBe(true);
  expect(kept.ended).toBe(false);
  gate.resolve();
  expect(await kept.finalText()).toBe('Wait');
});

describe('search', () => {
  const tools = [TOOL, SEARCH];

  test('is cited and metered, and must be echoed unchanged', async ({ fake, api }) => {
    fake.reply({ search: { query: 'rates', results }, text: 'About 4%.', citations: true });
    const reply = await api.stream({ tools }).finalMessage();
    expect(types(reply)).toEqual(['thinking', 'server_tool_use', 'web_search_tool_result', 'text']);
    expect(reply.content[3].citations).toMatchObject(results);
    expect(reply.usage.server_tool_use.web_search_requests).toBe(1);
    const echo = (change = (json) => json) => ({
      tools,
      messages: [user('Hi'), assistant(JSON.parse(change(JSON.stringify(reply.content)))), user('More')],
    });
    await api.accepts(echo());
    for (const field of ['encrypted_content', 'encrypted_index']) {
      await api.refuses(
        echo((json) => json.replace(`"${field}":"`, '$&A')),
        new RegExp(field),
      );
    }
  });

  test('that fails is an object, and is not billed', async ({ fake, api }) => {
    fake.reply({ search: { query: 'rates', errorCode: 'unavailable' }, text: 'No luck.' });
    const reply = await api.stream({ tools }).finalMessage();
    expect(reply.content[2].content).toEqual({
      type: 'web_search_tool_result_error',
      error_code: 'unavailable',
    });
    expect(reply.usage.server_tool_use).toBeNull();
  });

  test('beside a client tool is finished by the next reply', async ({ fake, api }) => {
    fake.reply({ search: { query: 'rates', results, pending: true }, tools: [{ name: 'add' }] });
    const first = await api.stream({ tools }).finalMessage();
    const asked = [user('Hi'), assistant(first.content)];
    const messages = [...asked, user(answers(first))];
    await api.refuses({ tools, messages: [...messages, user('Also')] }, /without a `web_search_tool_result`/);
    await api.refuses({ tools: [TOOL], messages }, /no `web_search` tool/);
    const { content } = await api.stream({ tools, messages }).finalMessage();
    expect(content[0]).toMatchObject({ tool_use_id: first.content[1].id, content: results });
    await api.accepts({ tools, messages: [...messages, assistant(content), user('More')] });
    await api.refuses(
      { tools, messages: [...messages, assistant(content.slice(1)), user('More')] },
      /without a/,
    );
  });

  test('that pauses the turn is resumed, not taken for prefill', async ({ fake, api }) => {
    fake.reply({ text: 'Looking.', search: { query: 'rates', results, pending: true } });
    const paused = await api.stream({ tools }).finalMessage();
    expect(paused.stop_reason).toBe('pause_turn');
    const messages = [user('Hi'), assistant(paused.content)];
    await api.refuses({ tools, messages: [...messages, user('Well?')] }, /without a/);
    const rest = await api.stream({ tools, messages }).finalMessage();
    await api.accepts({ tools, messages: [...messages, assistant(rest.content), user('More')] });
    await api.accepts({
      tools,
      messages: [user('Hi'), assistant([...paused.content, ...rest.content]), user('More')],
    });
  });
});

const STREAMS = '../shared/claude-streams';
const recordings = existsSync(STREAMS) ? readdirSync(STREAMS).filter((name) => name.endsWith('.sse')) : [];

test.skipIf(recordings.length === 0)(
  `recordings in ${STREAMS} replay, and may be echoed`,
  async ({ fake, api }) => {
    const tools = [TOOL, SEARCH];
    for (const name of recordings) {
      fake.reply({ replay: readFileSync(`${STREAMS}/${name}`, 'utf8') });
      const reply = await api.stream({ tools }).finalMessage();
      expect(fake.requests.at(-1).usage.output_tokens, name).toBe(reply.usage.output_tokens);
      const next =
        reply.stop_reason === 'pause_turn' ? [] : [user([...answers(reply), { type: 'text', text: 'More' }])];
      await api.accepts({ tools, messages: [user('Hi'), assistant(reply.content), ...next] });
      const thinking = reply.content.find((block) => block.type === 'thinking');
      if (!thinking) continue;
      thinking.thinking += '!';
      await api.refuses(
        { tools, messages: [user('Hi'), assistant(reply.content), ...next] },
        /Invalid `signature`/,
      );
    }
  },
);
