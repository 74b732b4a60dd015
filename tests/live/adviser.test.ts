import { expect, it } from 'vitest';
import { blocksOf, citationsOf } from '@/lib/chats/blocks';
import { setChatOptions } from '@/lib/chats/chats';
import { pdfFile } from '../support/files';
import { liveHousehold } from './household';

it('reads a statement, and sees only the end of its account number', async () => {
  const home = await liveHousehold();
  await home.attach(
    'march.pdf',
    await pdfFile([['Sample Bank', 'Account number: 123456789012', 'Closing balance $4,217.63']]),
  );
  const { content } = await home.answer('What is the closing balance, and the account number?');
  expect(content).toMatch(/4,217\.63/);
  expect(content).toContain('9012');
  expect(content).not.toContain('12345678');
});

it('finds a clause in a long document and cites its page', async () => {
  const home = await liveHousehold();
  const pages = Array.from({ length: 60 }, () =>
    Array(30).fill('This clause of the sample policy sets out the usual terms at some length.'),
  );
  pages[41][20] = 'The surrender charge is 7.25% of the cash value.';
  await home.attach('policy.pdf', await pdfFile(pages));
  const { content } = await home.answer('What is the surrender charge?');
  expect(content).toContain('7.25');
  expect(content).toMatch(/(page|p\.) 42/i);
});

it('remembers a fact in the next chat, replaces it, and saves no what-if or friend’s figure', async () => {
  const home = await liveHousehold();
  await home.answer('I earn $140,000 a year. My friend earns $91,000. What if my rent were $3,333?');
  await home.answer('I got a raise, and now earn $155,000 a year.');
  const memories = (await home.db.memories.toArray()).map(({ content }) => content).join('\n');
  expect(memories).toContain('155,000');
  expect(memories).not.toMatch(/91,000|3,333/);
  home.chatId = null;
  expect((await home.answer('What is my salary?')).content).toContain('155,000');
});

it('searches with sources, reads its cache, and survives each switch in mid-chat', async () => {
  const home = await liveHousehold();
  await setChatOptions(home.db, null, { researchMode: true, webSearch: true });
  const reply = await home.answer('Search the web: what is the federal funds target range today?');
  expect(citationsOf(blocksOf(reply))).not.toEqual([]);
  const next = await home.answer('In one sentence, what does that mean for savers?');
  expect(
    (await home.db.usage.where({ messageId: next.id }).toArray()).some(({ cacheRead }) => cacheRead > 0),
  ).toBe(true);
  for (const change of [{ webSearch: false }, { researchMode: false }, { model: 'claude-haiku-5-5' }]) {
    await setChatOptions(home.db, home.chatId, change);
    expect((await home.answer('Say that again in five words.')).content).not.toBe('');
  }
});
