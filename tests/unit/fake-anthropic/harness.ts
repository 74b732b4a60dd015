import Anthropic from '@anthropic-ai/sdk';
import { test as base, expect } from 'vitest';
import { type FakeAnthropic, startFakeAnthropic } from '../../fake-anthropic';

export const SONNET = 'claude-sonnet-5-5';
export const HAIKU = 'claude-haiku-5-5';
export const OLD_SONNET = 'claude-sonnet-4-6';
export const OLD_HAIKU = 'claude-haiku-4-5-20251001';
export const TOOL = { name: 'add', input_schema: { type: 'object' } };
export const SEARCH = { type: 'web_search_20250305', name: 'web_search' };

export const user = (content) => ({ role: 'user', content });
export const assistant = (content) => ({ role: 'assistant', content });
export const text = (words, more = {}) => ({ type: 'text', text: words, ...more });
export const params = (more = {}) => ({ model: SONNET, max_tokens: 4000, messages: [user('Hi')], ...more });

function clientOf(fake: FakeAnthropic) {
  const sdk = new Anthropic({ baseURL: fake.url, apiKey: fake.apiKey, maxRetries: 0, timeout: 60_000 });
  const create = (more = {}) => sdk.messages.create(params(more));
  return {
    sdk,
    create,
    stream: (more = {}) => sdk.messages.stream(params({ tools: [TOOL], ...more })),
    async refuses(more, reason: RegExp, status = 400) {
      await expect(create(more)).rejects.toMatchObject({ status, apiMessage: expect.stringMatching(reason) });
      expect(fake.rejections.at(-1)?.reason).toMatch(reason);
    },
    async accepts(more) {
      expect((await create(more)).type).toBe('message');
    },
  };
}

export const test = base.extend<{ fake: FakeAnthropic; api: ReturnType<typeof clientOf> }>({
  fake: async ({ task: _ }, use) => {
    const fake = await startFakeAnthropic();
    await use(fake);
    await fake.close();
  },
  api: ({ fake }, use) => use(clientOf(fake)),
});
