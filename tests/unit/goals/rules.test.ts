import { describe, expect, it } from 'vitest';
import { describeWatched } from '@/lib/assistant/goals/detected';
import { maskFor } from '@/lib/assistant/masking';
import { defaultMetrics, guessCategory } from '@/lib/goals/categories';
import { editGoal } from '@/lib/goals/edit';
import { nextActions } from '@/lib/goals/overview';
import { saysTheSame } from '@/lib/goals/similar';
import { readGoal } from '@/lib/goals/state';
import { historyOf, latestValue, parseValue } from '@/lib/goals/values';
import { goalCategorySchema } from '@/lib/store/records/goal';
import { undo } from '@/lib/store/undo';
import { emptyDatabase } from '../../support/household';
import { addGoal } from './support';

const action = (text, priority = 'medium') => ({ kind: 'action', text, priority });

describe('a value', () => {
  it.each([
    ['180,000', 'currency', 18_000_000],
    ['$180,000.50', 'currency', 18_000_050],
    ['1.234,56', 'currency', 123_456],
    ['1.125k', 'currency', 112_500],
    ['-20 USD', 'currency', -2000],
    ['180,000', 'number', '180000'],
    ['1.125', 'number', '1.125'],
    ['4.125%', 'percent', '4.125'],
    ['4,5 %', 'percent', '4.5'],
    ['2027-06-30', 'date', '2027-06-30'],
    ['June 3, 2027', 'date', '2027-06-03'],
    ['2028-02', 'date', '2028-02-29'],
    ['No', 'boolean', false],
    [' Avalanche ', 'text', 'Avalanche'],
  ])('%s as %s is %s', (text, type, value) => expect(parseValue(text, type, 'USD')).toBe(value));

  it.each([
    ['about half', 'currency'],
    ['300 EUR', 'currency'],
    ['€300', 'currency'],
    ['416.667', 'currency'],
    ['1.2345', 'currency'],
    ['5%', 'currency'],
    ['999999999999999', 'currency'],
    ['$5', 'percent'],
    ['3 to 6', 'number'],
    ['2027-02-30', 'date'],
    ['03/04/2027', 'date'],
    ['maybe', 'boolean'],
    ['', 'text'],
  ])('%s is no %s', (text, type) => expect(parseValue(text, type, 'USD')).toBeNull());

  it("takes the decimals of the goal's currency", () => {
    expect([parseValue('180,000', 'currency', 'JPY'), parseValue('1.250', 'currency', 'KWD')]).toEqual([
      180_000, 1250,
    ]);
  });
});

it.each([
  ['Open a high-yield savings account', 'open high yield savings account today', true],
  ['Set up an automatic transfer', 'Set up automatic transfers!', true],
  ['Ask HR about the 401(k) match', 'About the 401k match, ask HR', true],
  ['Pay off the Visa card', 'Pay off the Amex card', false],
  ['Sell the employer shares', 'Do not sell the employer shares', false],
  [
    'File the federal income tax return for 2025 online early',
    'File the federal income tax return for 2026 online early',
    false,
  ],
  ['Save', 'Save the bonus for the roof', false],
])('“%s” and “%s” say the same: %s', (a, b, same) => {
  expect([saysTheSame(a, b), saysTheSame(b, a)]).toEqual([same, same]);
});

describe('a new goal', () => {
  it('needs only a title, and gets a category and metrics without Claude', async () => {
    const db = emptyDatabase();
    const goal = await addGoal(db, { title: 'Pay off the house' });
    expect([goal.category, goal.status]).toEqual(['debt', 'active']);
    expect(goal.dashboardSchema.map(({ id }) => id)).toContain('interest_rate');
    expect(await db.jobs.count()).toBe(0);
    expect(['Write our will', 'Buy real estate as an investment', 'A new bike'].map(guessCategory)).toEqual([
      'estate',
      'investing',
      'budgeting',
    ]);
    for (const category of goalCategorySchema.options)
      expect(defaultMetrics(category).length).toBeGreaterThanOrEqual(3);
  });

  it.each([
    [{ title: ' ' }, 'Write a title first.'],
    [{ expectedReturn: '70' }, 'a percentage from 0 to 30.'],
    [{ targetAmount: 0 }, 'The target must be above zero.'],
    [{ targetDate: '2001-01-01' }, 'Choose a target date from today on.'],
    [{ currentAmount: 'lots' }, 'Saved so far takes an amount'],
    [{ accountIds: ['none'] }, 'does not exist'],
  ])('refuses %j', async (input, message) => {
    const db = emptyDatabase();
    await expect(addGoal(db, input)).rejects.toThrow(message);
    expect(await db.goals.count()).toBe(0);
  });
});

describe('the dashboard', () => {
  it('keeps each value, and Undo or removal uncovers the one before', async () => {
    const db = emptyDatabase();
    const { id } = await addGoal(db, { currentAmount: '100' });
    const set = (value) => editGoal(db, id, { values: [{ metricId: 'current_amount', value }] });
    await set('200');
    const last = await set('300');
    expect(await set('300.00')).toBeNull();
    const history = historyOf((await readGoal(db, id)).values, 'current_amount');
    expect(history.map(({ value }) => value)).toEqual([10_000, 20_000, 30_000]);
    await undo(db, last.id);
    expect((await db.goals.get(id)).currentAmount).toBe(20_000);
    await editGoal(db, id, { removeValueId: history[1].id });
    expect((await db.goals.get(id)).currentAmount).toBe(10_000);
  });

  it('keeps the values of metrics that stay, through a new name, place or type', async () => {
    const db = emptyDatabase();
    const { id, dashboardSchema } = await addGoal(db);
    const [saving, essentials, rate, automatic] = dashboardSchema;
    const values = [
      [saving, '500'],
      [essentials, '3000'],
      [rate, '4.5'],
      [automatic, 'yes'],
    ];
    await editGoal(db, id, { values: values.map(([metric, value]) => ({ metricId: metric.id, value })) });
    const entry = await editGoal(db, id, {
      metrics: [
        { ...rate, type: 'number' },
        { ...saving, name: 'Put aside' },
        { ...automatic, type: 'date' },
        { name: 'Monthly essentials', type: 'currency', description: '' },
      ],
    });
    const shown = async () => {
      const state = await readGoal(db, id);
      return state.goal.dashboardSchema.map((metric) => latestValue(state.values, metric)?.value);
    };
    expect(await shown()).toEqual(['4.5', 50_000, undefined, undefined]);
    await undo(db, entry.id);
    expect(await shown()).toEqual([50_000, 300_000, '4.5', true]);
    await expect(editGoal(db, id, { metrics: [saving, { ...rate, name: saving.name }] })).rejects.toThrow(
      'a name of its own',
    );
  });
});

describe('actions', () => {
  it('stop at 15 open, reopened ones too', async () => {
    const db = emptyDatabase();
    const { id } = await addGoal(db);
    await editGoal(db, id, { newItems: Array.from({ length: 15 }, (_, n) => action(`Step ${n}`)) });
    await expect(editGoal(db, id, { newItems: [action('One more')] })).rejects.toThrow('full, at 15');
    const [first] = (await readGoal(db, id)).items;
    await editGoal(db, id, { itemStates: [{ id: first.id, state: 'done' }], newItems: [action('One more')] });
    await expect(editGoal(db, id, { itemStates: [{ id: first.id, state: 'open' }] })).rejects.toThrow('full');
  });

  it('come next by priority, then by the goal that is due first, from active goals only', async () => {
    const db = emptyDatabase();
    const goals = [await addGoal(db), await addGoal(db, { targetDate: '2090-01-01' }), await addGoal(db)];
    for (const [n, { id }] of goals.entries())
      await editGoal(db, id, { newItems: [action(`Low ${n}`, 'low'), action(`High ${n}`, 'high')] });
    await editGoal(db, goals[2].id, { fields: { status: 'paused' } });
    const states = await Promise.all(goals.map(({ id }) => readGoal(db, id)));
    expect(nextActions(states).map(({ text }) => text)).toEqual(['High 1', 'High 0', 'Low 1', 'Low 0']);
  });
});

it('a goal goes to Claude with its identifiers masked and its long amounts whole', () => {
  const dashboardSchema = [
    { id: 'saved', name: 'Saved', type: 'currency', description: '', value: '125500751' },
    { id: 'where', name: 'Where', type: 'text', description: '', value: '987654321' },
  ];
  const goal = {
    id: 'g',
    title: 'Home',
    description: '',
    category: 'life-events',
    currency: 'KRW',
    dashboardSchema,
  };
  expect(describeWatched(goal, maskFor({ masking: true }))).toMatch(/"125500751".*"••••4321"/);
});
