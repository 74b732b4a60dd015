import { expect, test } from 'vitest';
import { figuresIn } from '@/lib/figures/figures';
import { normals } from '@/lib/finance/calculators/random';
import { editGoal } from '@/lib/goals/edit';
import { addAccount } from '@/lib/ledger/accounts';
import { fillSample } from '@/lib/sample/sample';
import { BY_USER } from '@/lib/store/records/activity';
import { setToday } from '../../support/clock';
import { addGoal } from '../goals/support';
import { tracedChat } from './support';

const dollars = (value, digits = 0) =>
  `$${value.toLocaleString('en-US', { minimumFractionDigits: digits, maximumFractionDigits: digits })}`;
const GROUPS = [['month'], ['payee'], ['month', 'category']];
const SECTIONS = ['budgets', 'recurring', 'forecast', 'debts', 'investments', 'net_worth', 'budget_draft'];

test('beside many ledger results, invented amounts are marked and true ones found', async () => {
  setToday('2026-12-20');
  const chat = await tracedChat();
  await fillSample(chat.db);
  chat.fake.reply({
    tools: [
      { name: 'query_transactions', input: { limit: 120 } },
      { name: 'query_transactions', input: { groupBy: ['category'], from: '2026-11-01', to: '2026-11-30' } },
      ...GROUPS.map((groupBy) => ({ name: 'query_transactions', input: { groupBy } })),
      ...SECTIONS.map((section) => ({ name: 'read_finances', input: { section } })),
      { name: 'get_goals', input: {} },
    ],
  });
  const { results } = (await chat.ask('How is my budget?')).rounds[0];
  const tracer = await chat.tracer();
  const isFound = (sentence) => figuresIn(sentence).every((figure) => tracer.trace(figure));

  const normal = normals(1);
  const forms = {
    cents: () => dollars(30 * Math.exp(normal()), 2),
    dollars: () => dollars(30 * Math.exp(normal())),
    'dollars, of any size': () => dollars(10 + Math.abs(normal()) * 2500),
    tens: (index) => dollars(10 + (index % 30) * 10),
    hundreds: (index) => `about ${dollars(100 + (index % 50) * 100)}`,
    thousands: (index) => `$${(1 + index / 10).toFixed(1)}k`,
  };
  const sentences = ['You could save _.', 'You spent _ on groceries.', 'In November, eating out came to _.'];
  for (const [form, invent] of Object.entries(forms)) {
    const said = sentences.flatMap((sentence) =>
      Array.from({ length: 60 }, (_, index) => sentence.replace('_', () => invent(index))),
    );
    const marked = said.filter((sentence) => !isFound(sentence)).length / said.length;
    // A figure of two digits fits a grand total or a memory now and then, and those are always believed.
    expect(marked, form).toBeGreaterThanOrEqual(['hundreds', 'thousands'].includes(form) ? 0.9 : 0.95);
  }

  const lines = results.flatMap(({ text }) => text.split('\n'));
  const stated = lines.flatMap(
    (line) => /^([A-Z][a-z ]+): -?(\d+\.\d\d) USD$/.exec(line)?.slice(1).join('|') ?? [],
  );
  expect(stated.length).toBeGreaterThan(40);
  const repeated = stated.map((one) => `${one.split('|')[0]} is ${dollars(Number(one.split('|')[1]), 2)}.`);
  const rounded = ['Your mortgage is $1,877 a month.', 'Your emergency fund has a goal of $24,000.'];
  expect([...repeated, ...rounded].filter((sentence) => !isFound(sentence))).toEqual([]);
});

test.each([
  ['JPY', 1_234_567, '¥1,234,567 or 1,234,567 yen', '¥12,345 or $1,234,567'],
  ['KWD', 45_678, 'KWD 45.678 or 45.68 KWD', 'KWD 45,678 or $45.68'],
])('amounts in %s keep their own decimals', async (currency, amount, found, marked) => {
  const chat = await tracedChat();
  await addAccount(
    chat.db,
    BY_USER,
    { name: 'Bank', kind: 'savings', currency },
    { date: '2025-01-01', amount },
  );
  await chat.call('read_finances', { section: 'net_worth' });
  expect(await chat.origins(`${found}; ${marked}`)).toEqual(['tool', 'tool', null, null]);
});

test('what the user wrote on a goal is a source, and a title that Claude chose is not', async () => {
  const chat = await tracedChat();
  const { id } = await addGoal(chat.db, { title: 'Save $7,300 for a roof' });
  await editGoal(chat.db, id, { newItems: [{ kind: 'action', text: 'Move $415 over', priority: 'low' }] });
  await chat.call('create_goal', { title: 'Save $9,100 for a car' });
  chat.chatId = null;
  await chat.call('get_goals', {});
  expect(await chat.origins('$7,300, $415, $9,100')).toEqual(['tool', 'tool', null]);
});
