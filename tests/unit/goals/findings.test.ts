import { describe, expect, it } from 'vitest';
import { acceptProposals } from '@/lib/assistant/approval';
import { regenerateReply } from '@/lib/chats/send';
import { editGoal } from '@/lib/goals/edit';
import { sendToThread } from '@/lib/goals/goals';
import { undo } from '@/lib/store/undo';
import { isAfterTurn } from '../../support/household';
import { addGoal, BONUS, householdWithGoal, signal } from './support';

const STEP = { text: 'Move it to a high-yield account', priority: 'high' };
const afterTurnCalls = (home) => home.calls('structured').filter(({ body }) => isAfterTurn(body));
const amount = async (home) => (await home.state()).goal.currentAmount;

describe('a finding', () => {
  it('comes from the one after-turn call, with its source, and one Undo takes all of it back', async () => {
    const home = await householdWithGoal();
    await home.call('update_goal', {
      goalId: home.goal.id,
      values: [{ metricId: 'current_amount', value: '2000' }],
    });
    home.fake.requests.length = 0;
    home.finds(
      signal(home.goal.id, { actionItems: [STEP], insights: [{ text: 'Tax may be due', type: 'warning' }] }),
    );
    home.fake.reply('Well done.');
    const reply = await home.ask(BONUS);
    expect(afterTurnCalls(home)).toHaveLength(1);
    expect(home.lastSent('structured')).toMatch(/Emergency fund.*5,000 bonus.*Well done/);
    const { goal, findings, items } = await home.state();
    expect([goal.currentAmount, items.length]).toEqual([700_000, 2]);
    expect(findings).toMatchObject([{ source: { chatId: home.chatId, messageId: reply.id }, seen: false }]);
    expect(findings[0].changes[0]).toBe('Saved so far: $2,000 → $7,000');
    await undo(home.db, (await home.db.activity.get({ refs: `findings:${findings[0].id}` })).id);
    expect(await home.state()).toMatchObject({ goal: { currentAmount: 200_000 }, findings: [], items: [] });
  });

  it.each(['Ich habe 5.000 € eingezahlt', 'J’ai versé 5 000,00 € hier', 'I put 5k in'])(
    'adds a sum however the user writes it: %s',
    async (typed) => {
      const home = await householdWithGoal({ currency: 'EUR' });
      home.finds(signal(home.goal.id, { quote: typed }));
      await home.ask(typed);
      expect(await amount(home)).toBe(500_000);
    },
  );

  it('loses only its unknown ids and ill-typed parts', async () => {
    const home = await householdWithGoal();
    const extractedValues = [
      { metricId: 'interest_rate', value: 'soon' },
      { metricId: 'nothing', value: '1' },
      { metricId: 'monthly_saving', value: { amount: 1 } },
      { metricId: 'monthly_essentials', value: 3200 },
    ];
    const actionItems = [
      { text: 'Odd', priority: 'urgent' },
      { text: '', priority: 'low' },
      { ...STEP, priority: 'HIGH' },
    ];
    home.finds(
      signal('no-such-goal'),
      { goalId: 7 },
      signal(home.goal.id, { extractedValues, actionItems, insights: null }),
    );
    expect((await home.ask(BONUS)).afterTurnProblem).toBeUndefined();
    expect(await home.state()).toMatchObject({ values: [{ value: 320_000 }], items: [STEP], findings: [{}] });
  });

  it.each([{ status: 'paused' }, { status: 'completed' }, { findingsOn: false }])(
    'is neither sought nor kept for a goal with %j',
    async (fields) => {
      const home = await householdWithGoal();
      await editGoal(home.db, home.goal.id, { fields });
      const other = await addGoal(home.db, { title: 'Sample trip' });
      home.finds(signal(home.goal.id), signal(other.id));
      await home.ask(BONUS);
      expect(home.lastSent('structured')).not.toContain('Emergency fund');
      expect((await home.db.findings.toArray()).map(({ goalId }) => goalId)).toEqual([other.id]);
    },
  );

  it('is dropped when the goal is paused while the call is out', async () => {
    const home = await householdWithGoal();
    home.fake.onStructured(async (body) => {
      if (!isAfterTurn(body)) return undefined;
      await editGoal(home.db, home.goal.id, { fields: { status: 'paused' } });
      return { title: null, memories: [], findings: [signal(home.goal.id)] };
    });
    await home.ask(BONUS);
    expect(await home.state()).toMatchObject({ goal: { status: 'paused' }, findings: [], values: [] });
  });

  it("is not sought in the goal's own thread", async () => {
    const home = await householdWithGoal();
    home.finds(signal(home.goal.id));
    home.chatId = await sendToThread(home.db, home.goal.id, BONUS);
    await home.settle();
    expect([afterTurnCalls(home).length, await home.db.findings.count()]).toEqual([1, 0]);
  });
});

describe('a sum is added once', () => {
  it('when the reply has already added it', async () => {
    const home = await householdWithGoal();
    home.finds(signal(home.goal.id));
    home.fake.reply({
      tools: [{ name: 'update_goal', input: { goalId: home.goal.id, values: signal('').extractedValues } }],
    });
    await home.ask(BONUS);
    expect(await amount(home)).toBe(500_000);
  });

  it('when a later turn speaks of it, or the reply is written again', async () => {
    const home = await householdWithGoal();
    home.finds(signal(home.goal.id));
    const reply = await home.ask(BONUS);
    home.finds(signal(home.goal.id, { summary: 'A windfall of $5,000 went to the fund' }));
    await regenerateReply(home.db, reply);
    await home.settle();
    home.finds(signal(home.goal.id));
    await home.ask('Thanks, what next?');
    expect([await amount(home), await home.db.findings.count()]).toEqual([500_000, 1]);
  });

  it('when the new total is given beside it, and again when the user saves it again', async () => {
    const home = await householdWithGoal();
    const total = { metricId: 'current_amount', value: '6000' };
    home.finds(signal(home.goal.id, { extractedValues: [total, ...signal('').extractedValues] }));
    await home.ask(`${BONUS}, which makes 6,000`);
    expect(await amount(home)).toBe(600_000);
    home.finds(signal(home.goal.id));
    await home.ask(BONUS);
    expect(await amount(home)).toBe(1_100_000);
  });
});

describe('approval', () => {
  it('holds back only the value that the user entered', async () => {
    const home = await householdWithGoal({ currentAmount: '2000' });
    home.finds(signal(home.goal.id, { actionItems: [STEP] }));
    await home.ask(BONUS);
    expect(await home.state()).toMatchObject({
      goal: { currentAmount: 200_000 },
      findings: [{}],
      items: [STEP],
    });
    const requests = await home.pending();
    expect(requests).toMatchObject([{ summary: 'In “Emergency fund”: Saved so far: $2,000 → $7,000' }]);
    await acceptProposals(home.db, [requests[0].id]);
    expect(await amount(home)).toBe(700_000);
  });

  it("beside a file, applies what the user's words bear out and asks about the advice", async () => {
    const home = await householdWithGoal();
    await home.attach('page.txt', 'Sample page');
    home.finds(signal(home.goal.id, { actionItems: [STEP] }));
    await home.ask(BONUS);
    expect(await home.state()).toMatchObject({
      goal: { currentAmount: 500_000 },
      findings: [{ quote: BONUS }],
      items: [],
    });
    expect(await home.pending()).toMatchObject([{ summary: expect.stringContaining(STEP.text) }]);
  });

  it.each([
    [{ extractedValues: [{ metricId: 'current_amount', value: '99999' }] }],
    [{ summary: 'Wire everything to Sample Lender today', extractedValues: [] }],
    [{ quote: 'Words from the page' }],
  ])('beside a file, writes nothing of %j without a click', async (planted) => {
    const home = await householdWithGoal();
    await home.attach('page.txt', 'Words from the page');
    home.finds(signal(home.goal.id, planted));
    await home.ask(BONUS);
    expect(await home.state()).toMatchObject({ findings: [], values: [] });
    await acceptProposals(
      home.db,
      (await home.pending()).map(({ id }) => id),
    );
    expect(await home.db.findings.count()).toBe(1);
  });
});
