import { describe, expect, it } from 'vitest';
import { editGoal } from '@/lib/goals/edit';
import { nextChats, readScan, scanMicroDollars, startScan, stopGoalJob } from '@/lib/goals/scans';
import { readGoal } from '@/lib/goals/state';
import { updateSettings } from '@/lib/settings/settings';
import { asksFor, errors } from '../../fake-anthropic';
import { setToday } from '../../support/clock';
import { connectedHousehold } from '../../support/household';
import { addGoal, signal } from './support';

const metric = (id, type = 'currency') => ({ id, name: id, type, description: '' });
const ids = ({ dashboardSchema }) => dashboardSchema.map(({ id }) => id);
const DESIGN = ['price', 'deposit', 'fees'].map((id) => metric(id));

async function setUp(input, { schema = DESIGN, meanwhile = async (_db, _id) => undefined } = {}) {
  const home = await connectedHousehold();
  const { id } = await addGoal(home.db, { title: 'A place of our own', ...input }, { withClaude: true });
  const allAsked = Promise.withResolvers();
  home.fake.onStructured(async (body) => {
    // No call is answered until all are out, so calls made one after another would hang.
    if (home.calls('structured').length === (input.category ? 2 : 3)) allAsked.resolve();
    await allAsked.promise;
    if (asksFor(body, 'prompt')) return { prompt: 'I want a home.', suggestedCategory: 'tax' };
    if (!asksFor(body, 'schema')) return { category: 'Life-Events' };
    await meanwhile(home.db, id);
    return Array.isArray(schema) ? { schema } : schema;
  });
  await home.jobs.drain();
  return { goal: await home.db.goals.get(id), scan: await readScan(home.db, id) };
}

describe('setting up', () => {
  it('asks for the category, the opening and the metrics side by side', async () => {
    const { goal } = await setUp({});
    expect([goal.category, goal.openingPrompt, ids(goal)]).toEqual([
      'life-events',
      'I want a home.',
      ['price', 'deposit', 'fees'],
    ]);
  });

  it("lets the user's choices win, made before or while it waits", async () => {
    const meanwhile = (db, id) =>
      editGoal(db, id, {
        fields: { openingPrompt: 'Mine' },
        values: [{ metricId: 'marginal_rate', value: '24' }],
      });
    const { goal } = await setUp({ category: 'tax' }, { meanwhile });
    expect([goal.category, goal.openingPrompt, ids(goal)]).toEqual([
      'tax',
      'Mine',
      ['marginal_rate', 'price', 'deposit', 'fees'],
    ]);
  });

  it('keeps three to eight usable metrics', async () => {
    const many = [
      metric('Odd Name!'),
      metric('bad', 'colour'),
      ...Array.from({ length: 9 }, (_, n) => metric(`m${n}`)),
    ];
    expect(ids((await setUp({}, { schema: many })).goal)).toEqual([
      'odd_name',
      'm0',
      'm1',
      'm2',
      'm3',
      'm4',
      'm5',
      'm6',
    ]);
    expect(ids((await setUp({}, { schema: [metric('only')] })).goal).slice(0, 3)).toEqual([
      'only',
      'expected_cost',
      'monthly_saving',
    ]);
  });

  it("falls back on the category's metrics when that call fails, and says why", async () => {
    const { goal, scan } = await setUp({}, { schema: errors.overloaded() });
    expect([goal.openingPrompt, ids(goal)[0], scan.setupProblem.kind]).toEqual([
      'I want a home.',
      'expected_cost',
      'overloaded',
    ]);
  });
});

describe('earlier chats', () => {
  /** Chat n says that the fund held n hundred, on day n. One more chat is about something else. */
  async function withHistory(count, input = {}) {
    const home = await connectedHousehold();
    for (let n = 0; n <= count; n++) {
      setToday(`2027-01-${10 + n}`);
      home.chatId = null;
      await home.ask(n ? `My emergency fund holds ${n}00` : 'Which tax form do I need?');
    }
    setToday('2027-03-01');
    const goal = await addGoal(home.db, input, { withClaude: true });
    const scans = () => home.calls('structured').filter(({ body }) => asksFor(body, 'signals'));
    const hooks = { onScan: async (_count) => undefined };
    home.fake.onStructured(async (body) => {
      if (!asksFor(body, 'signals')) return undefined;
      const [quote, value] = /My emergency fund holds (\d+)(?=\n<\/user)/.exec(body.messages[0].content);
      const extractedValues = [
        { metricId: 'current_amount', value },
        { metricId: 'amount_added', value },
      ];
      const found = signal(goal.id, { summary: `It held ${value}`, quote, turn: 1, extractedValues });
      return (await hooks.onScan(scans().length)) ?? { signals: [found] };
    });
    const readMore = async () => {
      await startScan(
        home.db,
        goal.id,
        (await nextChats(home.db, goal)).map(({ id }) => id),
      );
      await home.jobs.drain();
    };
    return { ...home, goal, scans, hooks, readMore, scan: () => readScan(home.db, goal.id) };
  }

  it('reads ten related ones, offers the rest with their cost, and adds nothing twice', async () => {
    const home = await withHistory(12);
    await home.jobs.drain();
    expect([home.scans().length, await home.scan()]).toMatchObject([10, { total: 10, found: 10, queue: [] }]);
    const rest = await nextChats(home.db, home.goal);
    expect(rest).toHaveLength(2);
    const spent = async () =>
      (await home.db.usage.toArray()).reduce((sum, call) => sum + call.microDollars, 0);
    const before = await spent();
    await home.readMore();
    expect(scanMicroDollars(rest, 'claude-haiku-5-5')).toBeGreaterThan((await spent()) - before);
    await startScan(
      home.db,
      home.goal.id,
      rest.map(({ id }) => id),
    );
    await home.jobs.drain();
    expect(home.scans()).toHaveLength(12);
    // Even with its record of what it read gone.
    await home.db.goalScans.clear();
    await home.readMore();
    const { goal, findings, values } = await readGoal(home.db, home.goal.id);
    expect([findings.length, values.length, goal.currentAmount]).toEqual([12, 12, 120_000]);
  });

  it('puts an older value into the history, under what the user entered', async () => {
    const home = await withHistory(1, { currentAmount: '900' });
    await home.jobs.drain();
    const { goal, findings } = await readGoal(home.db, home.goal.id);
    expect([goal.currentAmount, findings[0].changes, await home.db.proposals.count()]).toEqual([
      90_000,
      ['Saved so far, at the time: $100'],
      0,
    ]);
  });

  it('stops at the monthly limit, and goes on from there', async () => {
    const home = await withHistory(3);
    home.hooks.onScan = () => updateSettings(home.db, { monthlyLimitCents: 0 });
    await home.jobs.drain();
    expect([home.scans().length, await home.scan()]).toMatchObject([
      1,
      { problem: { kind: 'monthly-limit' } },
    ]);
    home.hooks.onScan = async () => undefined;
    await updateSettings(home.db, { monthlyLimitCents: 2000 });
    await home.readMore();
    expect([home.scans().length, await home.db.findings.count(), (await home.scan()).problem]).toEqual([
      3,
      3,
      null,
    ]);
  });

  it('passes over a chat that Claude refuses, and keeps nothing after Stop', async () => {
    const home = await withHistory(4);
    home.hooks.onScan = async (count) => {
      if (count === 3) await stopGoalJob(home.db, home.goal.id);
      return count === 1 ? { stopReason: 'refusal' } : undefined;
    };
    await home.jobs.drain();
    expect([home.scans().length, await home.db.findings.count()]).toEqual([3, 1]);
  });
});
