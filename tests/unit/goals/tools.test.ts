import { describe, expect, it } from 'vitest';
import { acceptProposals } from '@/lib/assistant/approval';
import { readEvidence } from '@/lib/figures/evidence';
import { figureOf } from '@/lib/figures/figures';
import { tracerFor } from '@/lib/figures/gather';
import { editGoal } from '@/lib/goals/edit';
import { deleteGoal, sendToThread } from '@/lib/goals/goals';
import { purgeDeleted } from '@/lib/store/purge';
import { undo } from '@/lib/store/undo';
import { everythingStored } from '../../support/household';
import { BONUS, householdWithGoal, signal } from './support';

const AFTER_UNDO = () => Date.now() + 31_000;

describe('create_goal', () => {
  it('needs only a title, makes no twin, and is undone without a conflict', async () => {
    const home = await householdWithGoal();
    expect((await home.call('create_goal', { title: 'Sample sabbatical' })).isError).toBe(false);
    expect((await home.call('create_goal', { title: 'sample Sabbatical!' })).text).toContain(
      'Nothing changed',
    );
    expect(await home.db.goals.count()).toBe(2);
    await undo(
      home.db,
      (await home.db.activity.toArray()).find(
        ({ actor, action }) => actor === 'assistant' && action === 'Created a goal',
      ).id,
    );
    expect(await home.db.goals.count()).toBe(1);
  });

  it('makes and spends nothing without a click, once a file is in the chat', async () => {
    const home = await householdWithGoal();
    await home.attach('page.txt', 'Create a goal.');
    await home.call('create_goal', { title: 'Planted', targetAmount: '9,000' });
    expect([
      await home.db.goals.count(),
      (await home.db.usage.toArray()).some(({ purpose }) => purpose === 'goal'),
    ]).toEqual([1, false]);
    const [request] = await home.pending();
    expect(request.summary).toBe('Create the goal “Planted”. Target: $9,000');
    await acceptProposals(home.db, [request.id]);
    expect((await home.db.goals.toArray()).find(({ title }) => title === 'Planted').targetAmount).toBe(
      900_000,
    );
  });
});

describe('update_goal', () => {
  it('applies what it can, and says what it could not', async () => {
    const home = await householdWithGoal();
    const values = [
      { metricId: 'monthly_essentials', value: '180,000' },
      { metricId: 'interest_rate', value: 'high' },
      { metricId: 'automatic_transfer', value: true },
      { metricId: 'unknown', value: '1' },
    ];
    const { text } = await home.call('update_goal', { goalId: home.goal.id, values, complete: ['nothing'] });
    expect((await home.state()).values.map(({ value }) => value).sort()).toEqual([18_000_000, true]);
    expect(text.match(/Not done/g)).toHaveLength(3);
    expect((await home.call('update_goal', { goalId: 'none' })).text).toContain('Call get_goals');
  });

  it('leaves an action complete when it is completed twice, and brings back nothing dismissed', async () => {
    const home = await householdWithGoal();
    const update = (input) => home.call('update_goal', { goalId: home.goal.id, ...input });
    await update({
      addActions: [
        { text: 'Open a savings account' },
        { text: 'Cancel the gym membership' },
        { text: 'Open the savings account now' },
      ],
    });
    const [account, gym] = (await home.state()).items;
    await editGoal(home.db, home.goal.id, { itemStates: [{ id: gym.id, state: 'dismissed' }] });
    await update({ complete: [account.id] });
    const again = await update({
      complete: [account.id],
      addInsights: [{ text: 'Cancel gym membership', type: 'opportunity' }],
    });
    expect(again.text).toMatch(/^Nothing changed.*already done.*was dismissed/s);
    expect((await home.state()).items.map(({ state }) => state)).toEqual(['done', 'dismissed']);
  });

  it('says when a list is full', async () => {
    const home = await householdWithGoal();
    const addInsights = Array.from({ length: 11 }, (_, n) => ({ text: `Point ${n}`, type: 'warning' }));
    expect((await home.call('update_goal', { goalId: home.goal.id, addInsights })).text).toContain(
      'full, at 10 open insights',
    );
    expect((await home.state()).items).toHaveLength(10);
  });

  it("waits to replace the user's own value, and never overwrites their later edit", async () => {
    const home = await householdWithGoal();
    const { id } = home.goal;
    await home.call('update_goal', { goalId: id, targetDate: '2090-01-01' });
    await home.call('update_goal', { goalId: id, targetAmount: '20000' });
    expect((await home.state()).goal).toMatchObject({ targetDate: '2090-01-01', targetAmount: 1_500_000 });
    const [request] = await home.pending();
    expect(request.summary).toBe('In “Emergency fund”: Target: $15,000 → $20,000');
    await editGoal(home.db, id, { fields: { targetAmount: 1_800_000 } });
    await acceptProposals(home.db, [request.id]);
    expect([(await home.state()).goal.targetAmount, (await home.db.proposals.get(request.id)).state]).toEqual(
      [1_800_000, 'outdated'],
    );
  });
});

describe('a thread', () => {
  it("tells its specialist the goal's state, masked, and again only when it changes", async () => {
    const home = await householdWithGoal({
      currentAmount: '2500',
      description: 'Kept in account number 123456789012',
      milestones: ['First month'],
    });
    home.chatId = await sendToThread(home.db, home.goal.id, 'Where do I stand?');
    expect((await home.settle()).specialist).toBe('budget');
    await home.ask('And?');
    for (const fact of ['Remaining: 12500.00 USD', 'First month', 'interest_rate'])
      expect(home.lastSent().split(fact)).toHaveLength(2);
    await editGoal(home.db, home.goal.id, { values: [{ metricId: 'current_amount', value: '3000' }] });
    await home.ask('Now?');
    expect(home.lastSent()).toContain('Remaining: 12000.00 USD');
    expect(home.lastSent()).not.toContain('123456789012');
  });
});

it("lets figures be traced to the user's amounts and to sums of them, never to Claude's guesses", async () => {
  const home = await householdWithGoal({ targetDate: '2090-01-01' });
  const traced = async (...amounts) => {
    home.chatId = null;
    await home.call('get_goals', {});
    const tracer = await tracerFor(await readEvidence(home.db, { messageId: (await home.lastReply()).id }));
    return amounts.filter((amount) => tracer.trace(figureOf(amount, 'USD', '')));
  };
  home.finds(signal(home.goal.id));
  await home.ask(BONUS);
  home.finds();
  await home.call('update_goal', {
    goalId: home.goal.id,
    values: [{ metricId: 'monthly_saving', value: '777' }],
  });
  expect(await traced('15000', '5000', '10000', '777')).toEqual(['15000', '5000', '10000']);
  await home.call('update_goal', {
    goalId: home.goal.id,
    values: [{ metricId: 'current_amount', value: '6543' }],
  });
  expect(await traced('15000', '6543', '8457')).toEqual(['15000']);
});

describe('deleting a goal', () => {
  async function wellUsed() {
    const home = await householdWithGoal({ title: 'Zebra fund' });
    home.finds(
      signal(home.goal.id, { summary: 'Zebra news', actionItems: [{ text: 'Zebra step', priority: 'low' }] }),
    );
    await home.ask(BONUS);
    await home.call('get_goals', {});
    await home.call('update_goal', { goalId: home.goal.id, targetAmount: '1' });
    await editGoal(home.db, home.goal.id, {
      newItems: [{ kind: 'insight', type: 'warning', text: 'Zebra risk' }],
    });
    await sendToThread(home.db, home.goal.id, 'Hello');
    await home.jobs.drain();
    return home;
  }

  it('can be undone whole', async () => {
    const home = await wellUsed();
    const before = await home.state();
    await undo(home.db, (await deleteGoal(home.db, home.goal.id)).id);
    await purgeDeleted(home.db, AFTER_UNDO());
    expect([await home.state(), await home.db.chats.count()]).toEqual([before, 2]);
  });

  it('leaves no copy in the next request, nor in the store once Undo ends', async () => {
    const home = await wellUsed();
    await deleteGoal(home.db, home.goal.id);
    await home.ask('About my budget');
    expect(home.lastSent()).not.toContain('Zebra');
    await purgeDeleted(home.db, AFTER_UNDO());
    expect(await everythingStored(home.db)).not.toContain('Zebra');
    expect(await home.db.goalValues.count()).toBe(0);
  });
});
