import { describe, expect, it } from 'vitest';
import { routeByRule } from '@/lib/assistant/routing';
import { setChatOptions } from '@/lib/chats/chats';
import { STARTERS } from '@/lib/chats/starters';
import { updateSettings } from '@/lib/settings/settings';
import { holdTimeLimit } from '../../support/clock';
import { connectedHousehold, isAfterTurn } from '../../support/household';

const ruled = (text, more = {}) =>
  routeByRule({ text, pinned: null, goalCategory: null, current: null, ...more });

describe('routing by rule', () => {
  it.each([
    ['How much tax will I owe on my shares and dividends?', 'tax'],
    ['Should I rebalance my 401(k)?', 'portfolio'],
    ['Which credit card should I pay off first?', 'budget'],
    ['Do I need a will?', 'estate'],
    ['Is there an inheritance tax here?', 'estate'],
    ['What is my net worth?', 'generalist'],
    ['Will you tell me if I can trust this?', null],
    ['Is real estate a good idea?', null],
    ['Is a taxi cheaper?', null],
  ])('%s', (text, specialist) => expect(ruled(text)).toBe(specialist));

  it.each(
    Object.entries({
      tax: 'tax',
      investing: 'portfolio',
      retirement: 'portfolio',
      budgeting: 'budget',
      debt: 'budget',
      estate: 'estate',
      'life-events': 'estate',
      business: 'generalist',
    }),
  )('a %s goal goes to %s, whatever the words', (goalCategory, specialist) => {
    expect(ruled('taxes budget portfolio', { goalCategory })).toBe(specialist);
    expect(STARTERS[goalCategory].questions).toHaveLength(4);
  });

  it('stays on a follow-up, moves on a clear change of subject, and obeys a pin', () => {
    expect(ruled('And what about next year?', { current: 'tax' })).toBe('tax');
    expect(ruled('Now help with my budget', { current: 'tax' })).toBe('budget');
    expect(ruled('My taxes', { pinned: 'estate', goalCategory: 'debt' })).toBe('estate');
  });
});

describe('a turn', () => {
  it('with a clear subject makes one call before its first word', async () => {
    const home = await connectedHousehold();
    await updateSettings(home.db, { country: 'DE', currency: 'EUR' });
    expect((await home.ask('What are my tax deductions?')).specialist).toBe('tax');
    expect(home.fake.requests.map(({ kind }) => kind)).toEqual(['chat', 'structured']);
    expect(home.lastSent()).toMatch(/Today is \d{4}-\d\d-\d\d.*Germany.*EUR.*Answer as a tax specialist/);
    await home.ask('Why?');
    expect(home.lastSent().match(/Answer as a tax specialist|Today is|this first reply only/g)).toHaveLength(
      3,
    );
  });

  it('asks Haiku when the subject is unclear, and does not wait long for it', async () => {
    const home = await connectedHousehold();
    const runOut = holdTimeLimit(1500);
    home.fake.onStructured((body) => (isAfterTurn(body) ? undefined : { specialist: 'Estate' }));
    expect((await home.ask('Who gets the house when I am gone?')).specialist).toBe('estate');
    expect(home.fake.requests[0].body).toMatchObject({
      model: 'claude-haiku-5-5',
      thinking: { type: 'disabled' },
    });
    home.chatId = null;
    home.fake.onStructured((body) => (isAfterTurn(body) ? undefined : new Promise(() => runOut())));
    expect(await home.ask('Who gets the house when I am gone?')).toMatchObject({
      specialist: 'generalist',
      status: 'done',
    });
  });

  it('keeps nine tenths of its input cached over 20 turns that change specialist', async () => {
    const home = await connectedHousehold();
    await setChatOptions(home.db, null, { researchMode: true });
    home.fake.onChat(() => 'An answer of an ordinary length. '.repeat(30));
    const subjects = ['my taxes', 'my portfolio', 'my budget', 'my will', 'my net worth'];
    const specialists = [];
    for (let turn = 0; turn < 20; turn++)
      specialists.push((await home.ask(`Tell me about ${subjects[turn % 5]}`)).specialist);
    expect(specialists.filter((one, turn) => one === specialists[turn - 1])).toEqual([]);
    const sum = (field) => home.calls().reduce((total, { usage }) => total + usage[field], 0);
    const cached = sum('cache_read_input_tokens');
    const share = cached / (cached + sum('cache_creation_input_tokens') + sum('input_tokens'));
    console.log(`Cached share of input over 20 turns: ${(share * 100).toFixed(1)}%`);
    expect(share).toBeGreaterThanOrEqual(0.9);
    expect(home.lastSent().match(/"signature"/g)).toHaveLength(19);
  });
});
