import { expect, test } from 'vitest';
import { acceptDiffs, checkDiffs } from '@/lib/assistant/reviews/accept';
import { budgetFor, editBudget } from '@/lib/budgets/plans';
import { readEvidence } from '@/lib/figures/evidence';
import { figuresIn } from '@/lib/figures/figures';
import { tracerFor } from '@/lib/figures/gather';
import { localDate, monthOf } from '@/lib/finance/dates';
import { editGoal } from '@/lib/goals/edit';
import { deleteGoal } from '@/lib/goals/goals';
import { addMemory, deleteMemory } from '@/lib/memory/memories';
import { listDiffs, setDismissed, wordingOf } from '@/lib/reviews/diffs';
import { basisForGoal } from '@/lib/reviews/overview';
import { deleteReview } from '@/lib/reviews/reviews';
import { purgeDeleted } from '@/lib/store/purge';
import { BY_USER } from '@/lib/store/records/activity';
import { undo } from '@/lib/store/undo';
import { everythingStored } from '../../support/household';
import { call, conclusion } from '../../support/reviews';
import { lastResult, reviewedHousehold } from './support';

/** Runs a review whose analyst makes these calls. `meanwhile` runs once the snapshot is taken. */
async function suggested(home, calls, meanwhile?) {
  const { db } = home;
  const round = async () => {
    await meanwhile?.();
    return { tools: calls.flatMap(({ tools }) => tools) };
  };
  const { id } = await home.review('budget_optimization', { budget: [round] });
  const list = () => listDiffs(db, id);
  return {
    id,
    list,
    states: async () => (await list()).map(({ state }) => state),
    acceptAll: async () =>
      acceptDiffs(
        db,
        id,
        (await list()).map((diff) => diff.id),
      ),
  };
}

const remember = (content) => call('save_memory', { type: 'fact', category: 'income', content });
const later = () => Date.now() + 60_000;

test('amounts accepted into a goal are traced to what their analyst read, while the review is kept', async () => {
  const { db, goal, review } = await reviewedHousehold();
  const { id } = await review('financial_health_check', {
    budget: [
      call('calculate', { expression: '15000 * 1.2' }),
      call('update_goal', { goalId: goal.id, targetAmount: '18000', addActions: [{ text: 'Add $777' }] }),
    ],
    tax: [
      call('calculate', { expression: '111 * 7' }),
      call('create_goal', { title: 'Tax', targetAmount: '777' }),
    ],
  });
  const origins = async (goalId) => {
    const tracer = await tracerFor(await readEvidence(db, await basisForGoal(db, goalId)));
    return figuresIn('$18,000 and $777').map((figure) => tracer.trace(figure)?.mention.origin.type);
  };
  expect(await origins(goal.id)).toEqual([undefined, undefined]);
  await acceptDiffs(db, id, await db.reviewDiffs.toCollection().primaryKeys());
  const made = await db.goals.filter(({ title }) => title === 'Tax').first();
  expect(await origins(goal.id)).toEqual(['calculation', undefined]);
  expect(await origins(made.id)).toEqual([undefined, 'calculation']);
  await deleteReview(db, id);
  expect(await origins(goal.id)).toEqual([undefined, undefined]);
});

test('a goal edited during a review keeps the edit through Accept all, and gets the rest', async () => {
  const home = await reviewedHousehold();
  const { db, goal } = home;
  const input = {
    goalId: goal.id,
    targetAmount: '18000',
    targetDate: '2099-06-30',
    addActions: [{ text: 'Automate it' }],
  };
  const edit = () => editGoal(db, goal.id, { fields: { targetAmount: 2_000_000, description: 'Mine' } });
  const diffs = await suggested(home, [call('update_goal', input)], edit);
  expect(wordingOf((await diffs.list())[0].summary)).toEqual({
    subject: 'Emergency fund',
    label: 'Target',
    change: { before: '$15,000', after: '$18,000' },
  });
  expect([(await db.goals.get(goal.id)).targetDate, await db.goalItems.count()]).toEqual([null, 0]);

  await diffs.acceptAll();
  expect(await diffs.states()).toEqual(['conflict', 'accepted', 'accepted']);
  expect((await diffs.list())[0].conflict.now).toContain('$20,000 → $18,000');
  expect(await db.goals.get(goal.id)).toMatchObject({
    targetAmount: 2_000_000,
    description: 'Mine',
    targetDate: '2099-06-30',
  });
  expect(await db.goalItems.count()).toBe(1);
});

test('Accept all is one entry, one Undo takes it all back, and the diffs can then be accepted singly', async () => {
  const home = await reviewedHousehold();
  const { db, goal } = home;
  const calls = [
    call('update_goal', { goalId: goal.id, addMilestones: ['First month', 'Halfway there'] }),
    remember('Paid weekly'),
  ];
  const diffs = await suggested(home, calls);
  const entries = await db.activity.count();
  const entryId = await diffs.acceptAll();
  expect(await db.activity.count()).toBe(entries + 1);
  expect(await db.activity.get(entryId)).toMatchObject({
    actor: 'review',
    action: 'Accepted 3 of a review’s changes',
  });
  expect(await diffs.acceptAll()).toBeNull();
  expect([(await db.goals.get(goal.id)).milestones.length, await db.memories.count()]).toEqual([2, 1]);

  await undo(db, entryId);
  await purgeDeleted(db, later());
  expect([(await db.goals.get(goal.id)).milestones, await db.memories.count()]).toEqual([[], 0]);
  const [first, , third] = await diffs.list();
  await setDismissed(db, first.id, true);
  await acceptDiffs(db, diffs.id, [first.id, third.id]);
  expect(await diffs.states()).toEqual(['dismissed', 'pending', 'accepted']);
});

test('a failure of the store in the middle of Accept all applies nothing', async () => {
  const home = await reviewedHousehold();
  const { db, goal } = home;
  const diffs = await suggested(home, [
    call('update_goal', { goalId: goal.id, targetAmount: '18000' }),
    remember('Paid weekly'),
  ]);
  db.memories.hook('creating', () => {
    throw new Error('The disk is full.');
  });
  await expect(diffs.acceptAll()).rejects.toThrow('The disk is full.');
  expect([await db.goals.get(goal.id), await diffs.states()]).toEqual([goal, ['pending', 'pending']]);
});

test('checking shows a conflict without changing a record, and Undo of the edit ends it', async () => {
  const home = await reviewedHousehold();
  const { db, goal } = home;
  const diffs = await suggested(home, [
    call('update_goal', { goalId: goal.id, targetAmount: '18000' }),
    remember('Paid weekly'),
  ]);
  const edit = await editGoal(db, goal.id, { fields: { targetAmount: 1_600_000 } });
  await checkDiffs(db, diffs.id);
  expect([await diffs.states(), await db.memories.count()]).toEqual([['conflict', 'pending'], 0]);
  await undo(db, edit.id);
  await checkDiffs(db, diffs.id);
  expect(await diffs.states()).toEqual(['pending', 'pending']);
});

test('an edit that the summary does not show is still a conflict', async () => {
  const home = await reviewedHousehold();
  const { db } = home;
  const old = await addMemory(db, BY_USER, {
    type: 'fact',
    category: 'income',
    content: 'Salary is $90,000',
  });
  const input = { type: 'fact', category: 'income', content: 'Salary is $95,000', replacesId: old.id };
  const diffs = await suggested(home, [call('save_memory', input)], () =>
    db.memories.update(old.id, { category: 'tax' }),
  );
  await diffs.acceptAll();
  expect(await diffs.states()).toEqual(['conflict']);
  expect(await db.memories.get(old.id)).toMatchObject({ category: 'tax', content: 'Salary is $90,000' });
});

test.each([
  [
    'each line of a budget is a field of its own',
    monthOf(localDate()),
    true,
    'accepted accepted conflict',
    [250, 250, 900],
  ],
  [
    'diffs build on the month that the first of them began',
    '2020-01',
    false,
    'accepted accepted accepted',
    [250, 250, 250],
  ],
  [
    'a month that the user began meanwhile is left alone',
    '2020-01',
    true,
    'conflict conflict conflict',
    [300, 300, 900],
  ],
])('%s', async (_, month, isEdited, states, amounts) => {
  const home = await reviewedHousehold();
  const { db } = home;
  const now = monthOf(localDate());
  const limit = (categoryId, amount) => ({ categoryId, amount, rollover: false });
  await editBudget(db, BY_USER, {
    month,
    set: ['groceries', 'shopping', 'travel'].map((id) => limit(id, 30_000)),
  });
  const set = (name) => call('update_finances', { budget: { categories: [{ name, amount: '250' }] } });
  const edit = () => isEdited && editBudget(db, BY_USER, { month: now, set: [limit('travel', 90_000)] });
  const diffs = await suggested(home, ['Groceries', 'Shopping', 'Travel'].map(set), edit);
  await diffs.acceptAll();
  expect((await diffs.states()).join(' ')).toBe(states);
  expect((await budgetFor(db, now)).limits.map(({ amount }) => amount / 100)).toEqual(amounts);
});

test.each([
  [
    'Set the budget for May 2027: Travel from $300.00 to $250.00',
    'Set the budget for May 2027: Travel',
    '$300.00',
  ],
  [
    'Set the budget: A from $1 to $2, B from $3 to $4',
    'Set the budget: A from $1 to $2, B from $3 to $4',
    undefined,
  ],
  ['In “Fund”: New action: “Go from 1 to 2”', 'New action: “Go from 1 to 2”', undefined],
])('the wording of %s', (summary, label, before) => {
  const wording = wordingOf(summary);
  expect([wording.label, wording.change?.before]).toEqual([label, before]);
});

test('two analysts on one field: the same diff is kept once, and the orchestrator can object', async () => {
  const { db, goal, review, lastSent } = await reviewedHousehold();
  const target = (targetAmount) => [call('update_goal', { goalId: goal.id, targetAmount })];
  const orchestrator = conclusion({ objections: [{ change: 2, reason: 'One is enough.' }] });
  const done = await review('financial_health_check', {
    tax: target('18000'),
    budget: target('18000'),
    estate: target('25000'),
    orchestrator,
  });
  const diffs = await listDiffs(db, done.id);
  expect(lastSent('structured')).toContain('→ $25,000');
  expect(diffs.map(({ objection }) => objection)).toEqual([null, 'One is enough.']);
  expect(done.events.at(-1)).toMatchObject({ type: 'agent:result', changeCount: 2 });
  await acceptDiffs(
    db,
    done.id,
    diffs.map(({ id }) => id),
  );
  expect((await listDiffs(db, done.id)).map(({ state }) => state)).toEqual(['accepted', 'conflict']);
});

test('a bad call tells the analyst how to correct it, and leaves no diff', async () => {
  const home = await reviewedHousehold();
  const diffs = await suggested(home, [call('update_goal', { goalId: 'nothing', targetAmount: '1' })]);
  expect(lastResult(home.calls().at(-1).body)).toContain('No goal has that id');
  expect(await diffs.list()).toEqual([]);
});

test('a diff goes with the record that it is about, or that it made', async () => {
  const home = await reviewedHousehold();
  const { db, goal } = home;
  const diffs = await suggested(home, [
    call('update_goal', { goalId: goal.id, targetAmount: '18000' }),
    remember('Paid weekly'),
  ]);
  await deleteGoal(db, goal.id);
  expect(await diffs.states()).toEqual(['pending']);
  await diffs.acceptAll();
  await deleteMemory(db, BY_USER, (await db.memories.toArray())[0].id);
  await purgeDeleted(db, later());
  expect(await db.reviewDiffs.count()).toBe(0);
  expect(await everythingStored(db)).not.toContain('Emergency fund');
});

test('a signal is a diff like any other, with its rule before and after', async () => {
  const home = await reviewedHousehold();
  const { db } = home;
  const settings = (amount) => ({ amount });
  const added = await suggested(home, [
    call('manage_signals', { action: 'create', kind: 'large-payment', settings: settings('500') }),
  ]);
  expect(await db.signals.count(), lastResult(home.calls().at(-1).body)).toBe(0);
  await added.acceptAll();
  const [{ id }] = await db.signals.toArray();
  const changed = await suggested(home, [
    call('manage_signals', { action: 'update', id, settings: settings('900') }),
  ]);
  expect((await changed.list())[0].summary).toMatch(/alerts when .*\$500.* to alert when .*\$900/);
  await changed.acceptAll();
  expect(await changed.states()).toEqual(['accepted']);
});
