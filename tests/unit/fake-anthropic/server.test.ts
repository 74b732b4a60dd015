import Anthropic from '@anthropic-ai/sdk';
import { expect, onTestFinished } from 'vitest';
import { errors, modelInfo, startFakeAnthropic } from '../../fake-anthropic';
import { OLD_HAIKU, params, SEARCH, SONNET, test, user } from './harness';

const BROWSER = 'anthropic-dangerous-direct-browser-access';

function send(fake, options, more = {}) {
  const sdk = new Anthropic({ baseURL: fake.url, apiKey: fake.apiKey, maxRetries: 0, ...options });
  return sdk.messages.create(params(more)).then(
    () => 200,
    (error) => error.status,
  );
}

test('the key, the version and the browser header are checked', async ({ fake }) => {
  const defaultHeaders = { origin: 'chrome-extension://sample' };
  expect(await send(fake, { apiKey: 'wrong' })).toBe(401);
  expect(await send(fake, { defaultHeaders: { 'anthropic-version': '2023-06-01' } })).toBe(400);
  expect(await send(fake, { defaultHeaders })).toBe(401);
  expect(await send(fake, { defaultHeaders, dangerouslyAllowBrowser: true })).toBe(200);
  expect(fake.rejections.map(({ status }) => status)).toEqual([401, 400, 401]);
});

test('a preflight passes only when it asks for the browser header', async ({ fake }) => {
  const preflight = (asked) =>
    fetch(`${fake.url}/v1/messages`, {
      method: 'OPTIONS',
      headers: { 'access-control-request-headers': asked },
    });
  const allowed = await preflight(`authorization,${BROWSER}`);
  expect(allowed.headers.get('access-control-allow-headers')).toBe(`authorization,${BROWSER}`);
  expect(fake.requests).toEqual([]);
  const barred = await preflight('authorization');
  expect([barred.status, barred.headers.get('access-control-allow-origin')]).toEqual([400, null]);
});

test('a request that is too large gets 413', async () => {
  const fake = await startFakeAnthropic({ maxRequestBytes: 1000 });
  onTestFinished(fake.close);
  expect(await send(fake, {}, { messages: [user('x'.repeat(1000))] })).toBe(413);
  expect(await send(fake, {})).toBe(200);
});

test('the context limit can be lowered', async ({ fake, api }) => {
  fake.contextLimit = 10;
  await api.accepts({ messages: [user('x'.repeat(40))] });
  await api.refuses({ messages: [user('x'.repeat(41))] }, /prompt is too long: 11 tokens > 10/);
});

test('models are listed newest first, in pages, without retired ones', async ({ fake, api }) => {
  fake.models.push(modelInfo('claude-sonnet-6'), modelInfo('claude-opus-4-1', { lifecycle: 'retired' }));
  const ids = async (query) => (await Array.fromAsync(api.sdk.models.list(query))).map(({ id }) => id);
  const listed = await ids({ limit: 3 });
  expect([listed.length, listed[0], listed.at(-1), fake.requests.length]).toEqual([
    7,
    'claude-sonnet-6',
    OLD_HAIKU,
    3,
  ]);
  expect(await ids({ before_id: listed[2], limit: 1 })).toEqual([listed[1], listed[0]]);
  expect(await ids({ lifecycle: ['retired'] })).toEqual(['claude-opus-4-1']);
  expect(await api.sdk.models.retrieve('claude-haiku-4-5')).toMatchObject({
    display_name: 'Claude Haiku 4.5',
    line: 'haiku',
    capabilities: { effort: { supported: false }, thinking: { types: { enabled: { supported: true } } } },
  });
  fake.onModels(errors.overloaded);
  await expect(ids({})).rejects.toMatchObject({ status: 529 });
});

test('calls follow the model list', async ({ fake, api }) => {
  const sonnet = fake.models.find(({ id }) => id === SONNET);
  await api.refuses({ model: 'claude-sonnet-9' }, /model: claude-sonnet-9/, 404);
  sonnet.capabilities.server_tools.web_search.supported = false;
  await api.refuses({ tools: [SEARCH] }, /web search/);
  sonnet.capabilities = null;
  await api.refuses({ thinking: { type: 'disabled' } }, /disabled/);
  await api.accepts({});
  sonnet.lifecycle = 'retired';
  await api.refuses({}, /model: claude-sonnet-5-5/, 404);
});
