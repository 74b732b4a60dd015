import { expect, onTestFinished, vi } from 'vitest';
import { assistant, OLD_HAIKU, TOOL, test, text, user } from './harness';

const cache_control = { type: 'ephemeral' };
const tokens = (count, letter = 'x') => letter.repeat(count * 4);
const system = [text(tokens(1000), { cache_control })];
const question = user(tokens(100, 'q'));

/** Fresh, written and read tokens. */
async function cost(api, more) {
  const { usage } = await api.create({ system, messages: [question], ...more });
  return [usage.input_tokens, usage.cache_creation_input_tokens, usage.cache_read_input_tokens];
}

test('a marked prefix is written, then read, by one model and for the same tools', async ({ api }) => {
  expect(await cost(api, { system: tokens(1000) })).toEqual([1100, 0, 0]);
  expect(await cost(api)).toEqual([100, 1000, 0]);
  expect(await cost(api)).toEqual([100, 0, 1000]);
  expect(await cost(api, { model: 'claude-opus-5-5' })).toEqual([100, 1000, 0]);
  expect(await cost(api, { tools: [TOOL] })).toEqual([100, 1012, 0]);
});

test("a prefix under the model's minimum is not cached", async ({ api }) => {
  expect(await cost(api, { model: OLD_HAIKU })).toEqual([1100, 0, 0]);
});

test('the automatic breakpoint follows a conversation, looking back 20 blocks', async ({ api }) => {
  const grown = (count, letter) => ({
    cache_control,
    messages: [question, assistant(Array(count - 1).fill(text(tokens(1, letter)))), user(tokens(1))],
  });
  expect(await cost(api, { cache_control })).toEqual([0, 1100, 0]);
  expect(await cost(api, grown(19, 'a'))).toEqual([0, 19, 1100]);
  expect(await cost(api, grown(20, 'b'))).toEqual([0, 120, 1000]);
});

test('changing effort or thinking loses the messages but keeps the system prompt', async ({ api }) => {
  await cost(api, { cache_control });
  expect(await cost(api, { cache_control, output_config: { effort: 'low' } })).toEqual([0, 100, 1000]);
  expect(await cost(api, { cache_control, thinking: { type: 'between_tools' } })).toEqual([0, 100, 1000]);
});

test('an entry lasts five minutes, or an hour when asked', async ({ fake, api }) => {
  const lasting = {
    cache_control,
    system: [text(tokens(1000), { cache_control: { ...cache_control, ttl: '1h' } })],
  };
  await cost(api, lasting);
  expect(fake.requests[0].usage.cache_creation).toEqual({
    ephemeral_1h_input_tokens: 1000,
    ephemeral_5m_input_tokens: 100,
  });
  vi.setSystemTime(Date.now() + 6 * 60_000);
  onTestFinished(() => void vi.useRealTimers());
  expect(await cost(api, lasting)).toEqual([0, 100, 1000]);
});
