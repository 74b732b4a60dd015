import { describe, expect, test } from 'vitest';
import { acceptProposals } from '@/lib/assistant/approval';
import { editBudget } from '@/lib/budgets/plans';
import { localDate, monthOf } from '@/lib/finance/dates';
import { editGoal } from '@/lib/goals/edit';
import { saveHolding } from '@/lib/investments/holdings';
import { saveValue } from '@/lib/net-worth/entries';
import { keyFigures } from '@/lib/reviews/key-figures';
import { figureFacts } from '@/lib/reviews/report';
import { updateSettings } from '@/lib/settings/settings';
import { discussSignal } from '@/lib/signals/discuss';
import { BY_USER } from '@/lib/store/records/activity';
import { undo } from '@/lib/store/undo';
import { imported, typedAccount } from '../../support/money';
import { addGoal } from '../goals/support';
import { watched } from '../signals/support';
import { tracedChat } from './support';

const TODAY = localDate();

async function household() {
  const chat = await tracedChat();
  await updateSettings(chat.db, { currency: 'USD' });
  const bank = await typedAccount(chat.db, 'Bank', 'checking', 210.55, TODAY);
  const standings = async (text) =>
    (await chat.traces(text)).map((trace) =>
      trace ? (trace.restsOnAssumption ? 'assumed' : 'found') : 'marked',
    );
  return Object.assign(chat, {
    bank,
    standings,
    /** Claude saves something, and the user accepts whatever waits. */
    async save(name, input, words?) {
      expect((await chat.call(name, input, words)).isError).toBe(false);
      await acceptProposals(chat.db, await chat.db.proposals.toCollection().primaryKeys());
    },
    /** How the amounts in `text` stand in a new chat that has made one call. */
    async later([name, input], text) {
      chat.chatId = null;
      await chat.call(name, input);
      return standings(text);
    },
  });
}

const section = (name) => ['read_finances', { section: name }];
const money = (input) => ['update_finances', input];
const signal = (kind, settings, name?) => ['manage_signals', { action: 'create', kind, settings, name }];
const SIGNALS = ['manage_signals', { action: 'list' }];
const GROCERIES = money({ budget: { categories: [{ name: 'Groceries', amount: '730' }] } });
const HOUSE = money({ account: { name: 'House', newKind: 'asset', value: '730' } });
const FLOOR = signal('low-balance', { account: 'Bank', floor: '730' });

describe.each([
  ['a budget', GROCERIES, section('budgets')],
  ['a balance', HOUSE, section('net_worth')],
  ['a balance, beside transactions', HOUSE, ['query_transactions', {}]],
  [
    'a debt’s payment',
    money({ account: { name: 'Loan', annualRate: '5', payment: '730' } }),
    section('debts'),
  ],
  ['an extra payment', money({ payoffPlan: { strategy: 'snowball', extra: '730' } }), section('debts')],
  [
    'a holding',
    money({ holding: { account: 'Broker', newAccount: true, name: 'Fund', value: '730' } }),
    section('investments'),
  ],
  [
    'a bill',
    money({
      recurring: { account: 'Bank', payee: 'Gym', amount: '-730', cadence: 'monthly', nextDate: TODAY },
    }),
    section('recurring'),
  ],
  ['a signal’s level', FLOOR, SIGNALS],
  ['an amount in a signal’s words', signal('deadline', { what: 'Pay $730', date: '2099-01-01' }), SIGNALS],
])('%s that Claude saved', (_, [name, input], read) => {
  test.each([
    ['Pick something.', 'marked'],
    ['Make it $730.', 'found'],
  ])('after “%s” is %s in a later chat', async (words, standing) => {
    const home = await household();
    const { id } = await typedAccount(home.db, 'Loan', 'loan', -9000, TODAY);
    await home.db.debts.put({
      id,
      createdAt: 0,
      updatedAt: 0,
      annualRate: '5',
      payment: 20_000,
      borrowed: null,
      paidInFull: false,
    });
    await home.save(name, input, words);
    expect(await home.later(read, '$730.00')).toEqual([standing]);
  });
});

test('an amount from a document is no guess, but one calculated from nothing is', async () => {
  const home = await household();
  await home.attach('valuation.txt', 'The house is worth $730.');
  await home.save(...HOUSE);
  expect(await home.later(section('net_worth'), '$730, $940.55')).toEqual(['found', 'found']);
  home.chatId = null;
  await home.call('calculate', { expression: '365 + 365' });
  await home.save(...GROCERIES);
  expect(await home.later(section('budgets'), '$730')).toEqual(['marked']);
});

test('what is worked out from a guess shows as assumed, until the user saves the amount', async () => {
  const home = await household();
  await imported(home.db, [TODAY, TODAY], [[TODAY, -41.07, 'SAFEWAY']]);
  await home.save(...GROCERIES);
  await home.save(...HOUSE);
  const budget = () => home.later(section('budgets'), '$730 less $41.07 is $688.93');
  const worth = () => home.later(section('net_worth'), '$730 of $940.55');
  expect([await budget(), await worth()]).toEqual([
    ['marked', 'found', 'assumed'],
    ['marked', 'assumed'],
  ]);
  expect(await home.later(['query_transactions', {}], '$210.55')).toEqual(['found']);
  const facts = async () => figureFacts({ figures: await keyFigures(home.db) });
  expect(await facts()).not.toContain('940.55');

  const set = [{ categoryId: 'groceries', amount: 73_000, rollover: false }];
  const entry = await editBudget(home.db, BY_USER, { month: monthOf(TODAY), set });
  const { id } = await home.db.accounts.filter(({ name }) => name === 'House').first();
  await saveValue(home.db, BY_USER, { account: { id }, value: { amount: 73_000, date: TODAY } });
  expect([...(await budget()), ...(await worth())]).toEqual(Array(5).fill('found'));
  expect(await facts()).toContain('940.55');
  await undo(home.db, entry.id);
  expect(await budget()).toEqual(['marked', 'found', 'assumed']);
});

test('a guessed price or exchange rate is no firmer than a guessed balance', async () => {
  const home = await household();
  await typedAccount(home.db, 'Konto', 'checking', 100, TODAY, 'EUR');
  const exchangeRate = { base: 'EUR', quote: 'USD', rate: '1.23', date: TODAY };
  await home.save(...money({ exchangeRate }));
  expect(await home.later(section('net_worth'), '$333.55')).toEqual(['assumed']);
  const where = { name: 'Broker', kind: 'investment', currency: 'USD' };
  await saveHolding(home.db, BY_USER, where, {
    name: 'Fund',
    quantity: '2',
    price: '10',
    date: '2025-01-01',
  });
  await home.save(...money({ holding: { account: 'Broker', name: 'Fund', price: '17.35' } }));
  expect(await home.later(section('investments'), '$17.35, $34.70')).toEqual(['marked', 'marked']);
});

test('an alert and Discuss do not pass a guessed level off as the user’s', async () => {
  const home = await household();
  await home.save(...FLOOR);
  const [{ id }] = await home.db.signals.toArray();
  await (await watched(home.db)).check(id);
  home.chatId = await discussSignal(home.db, id);
  await home.settle();
  expect(await home.standings('$519.45 below $730')).toEqual(['assumed', 'marked']);
});

test('a goal’s milestones and words are a source only while they are the user’s', async () => {
  const home = await household();
  const { id: goalId } = await addGoal(home.db, { description: 'Keep $1,111' });
  await editGoal(home.db, goalId, { milestones: { add: ['Reach $2,222'] } });
  const amounts = () => home.later(['get_goals', {}], '$1,111, $2,222, $3,333, $4,444');
  await home.save('update_goal', { goalId, addMilestones: ['Then $3,333'] });
  const messageId = (await home.lastReply()).id;
  expect(await amounts()).toEqual(['found', 'found', 'marked', 'marked']);
  await home.save('update_goal', { goalId, description: 'Keep $4,444' });
  expect(await amounts()).toEqual(['marked', 'found', 'marked', 'marked']);
  expect((await home.db.goals.get(goalId)).milestones).toMatchObject([
    { author: 'user', source: null },
    { author: 'assistant', source: { messageId } },
  ]);
});
