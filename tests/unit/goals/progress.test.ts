import { describe, expect, it } from 'vitest';
import { chartRows } from '@/lib/goals/chart';
import { editGoal } from '@/lib/goals/edit';
import { measure } from '@/lib/goals/pace';
import { goalProgress } from '@/lib/goals/progress';
import { addAccount, deleteAccount, setBalance } from '@/lib/ledger/accounts';
import { BY_USER } from '@/lib/store/records/activity';
import { setToday } from '../../support/clock';
import { emptyDatabase } from '../../support/household';
import { addGoal } from './support';

/** 36,500 over 2027 is 100 a day. */
function measured(
  readings,
  today,
  { target = 36_500, targetDate = '2028-01-01', follows = null, annualRate = null } = {},
) {
  const points = Object.entries(readings).map(([date, amount]) => ({ date, amount }));
  return measure(
    { target, points, follows, annualRate, owed: null, caution: null },
    { planStart: '2027-01-01', targetDate },
    today,
  );
}

describe('the plan', () => {
  it('gives the monthly amount, rounded up, and no likely date before there is a pace', () => {
    expect(measured({ '2027-01-01': 500 }, '2027-01-01')).toMatchObject({
      standing: 'on-track',
      monthlyNeeded: 3000,
      likelyDate: null,
      remaining: 36_000,
    });
    expect(measured({ '2027-01-01': 499 }, '2027-01-01').monthlyNeeded).toBe(3001);
    expect(measured({ '2027-01-01': 500 }, '2027-12-20').monthlyNeeded).toBe(36_000);
  });

  it('gives the likely date from the pace', () => {
    // 200 a day for 100 days leaves 16,500, which takes 83 more.
    expect(measured({ '2027-01-01': 0, '2027-04-11': 20_000 }, '2027-04-11')).toMatchObject({
      standing: 'on-track',
      likelyDate: '2027-07-03',
      monthlyPace: 6088,
      shortfall: 0,
    });
    expect(measured({ '2027-01-01': 9000, '2027-04-11': 8000 }, '2027-04-11').likelyDate).toBeNull();
  });

  it.each([
    ['on-track', { '2027-01-01': 0 }, '2027-02-01', {}],
    ['behind', { '2027-01-01': 0 }, '2027-02-02', {}],
    ['behind', { '2027-01-01': 0, '2027-04-11': 6899 }, '2027-04-11', {}],
    ['at-risk', { '2027-01-01': 0, '2027-04-11': 6900 }, '2027-04-11', {}],
    ['on-track', { '2027-01-01': 0, '2027-04-11': 10_000 }, '2027-09-01', { follows: 'savings' }],
    ['overdue', { '2027-01-01': 36_499 }, '2028-01-02', {}],
    ['reached', { '2027-01-01': 36_500 }, '2028-01-02', {}],
    ['no-date', { '2027-01-01': 1 }, '2027-06-01', { targetDate: null }],
    ['no-target', { '2027-01-01': 1 }, '2027-06-01', { target: null }],
    ['no-amount', {}, '2027-06-01', {}],
  ])('is %s with %j on %s', (standing, readings, today, more) => {
    expect(measured(readings, today, more).standing).toBe(standing);
  });

  it('is drawn from the readings to the target, in few enough points for any length', () => {
    const rows = chartRows(measured({ '2027-01-01': 0, '2027-03-01': 4000 }, '2027-03-01'));
    expect(rows.map(({ actual }) => actual).slice(0, 4)).toEqual([0, 0, 4000, null]);
    expect(rows[2]).toEqual({ date: '2027-03-01', actual: 4000, planned: 5900, projected: 4000 });
    expect(rows.at(-1)).toMatchObject({ date: '2028-01-01', planned: 36_500 });
    const long = chartRows(measured({ '2027-01-01': 0 }, '2027-01-01', { targetDate: '2067-05-09' }));
    expect([long.length <= 50, long.at(-1).date, long.at(-1).planned]).toEqual([true, '2067-05-09', 36_500]);
  });
});

describe('with growth', () => {
  const growing = { target: 10_000_000, targetDate: '2037-01-01', annualRate: '6' };

  it('needs less each month: 610.21 makes 100,000 in ten years at 6%', () => {
    expect(measured({ '2027-01-01': 0 }, '2027-01-01', growing).monthlyNeeded).toBe(61_021);
  });

  it('keeps someone who pays exactly that on track, far below the straight line', () => {
    const after = (months) => Math.round((61_021 * (1.005 ** months - 1)) / 0.005);
    const readings = { '2027-01-01': 0, '2031-07-01': after(54), '2032-01-01': after(60) };
    const progress = measured(readings, '2032-01-01', growing);
    expect(progress.standing).toBe('on-track');
    // Months of unequal length put it a few days to either side.
    expect(progress.likelyDate).toMatch(/^2036-12-[23]|^2037-01-(0|1[0-5])/);
    expect(measured(readings, '2032-01-01', { ...growing, annualRate: null }).standing).toBe('behind');
  });
});

describe('a linked goal', () => {
  const open = (db, kind, amount, date, currency = 'USD') =>
    addAccount(
      db,
      BY_USER,
      { name: `Sample ${kind}`, kind, currency },
      amount === null ? undefined : { date, amount },
    );

  it('sums its accounts, and does not take a new account for saving', async () => {
    const db = emptyDatabase();
    setToday('2027-06-15');
    const savings = await open(db, 'savings', 100_000, '2027-01-10');
    const cash = await open(db, 'cash', 50_000, '2027-06-10');
    const goal = await addGoal(db, { accountIds: [savings.id, cash.id], targetAmount: 600_000 });
    expect(await goalProgress(db, goal)).toMatchObject({
      current: 150_000,
      share: 0.25,
      monthlyPace: null,
      caution: expect.stringContaining('dates from'),
    });
    await setBalance(db, BY_USER, savings.id, { date: '2027-06-15', amount: 250_000 });
    expect(await goalProgress(db, goal)).toMatchObject({
      current: 300_000,
      asOf: '2027-06-15',
      caution: null,
    });
    await deleteAccount(db, BY_USER, cash.id);
    expect(await goalProgress(db, goal)).toMatchObject({
      current: 250_000,
      caution: expect.stringContaining('is gone'),
    });
  });

  it.each([
    ['all of it', null, { target: 600_000, current: 100_000, remaining: 500_000 }],
    ['the original debt', 800_000, { target: 800_000, current: 300_000, remaining: 500_000 }],
    ['a part of it', 150_000, { target: 150_000, current: 100_000, remaining: 50_000 }],
  ])('counts what is paid off a debt, towards %s', async (_, targetAmount, expected) => {
    const db = emptyDatabase();
    setToday('2027-06-15');
    const card = await open(db, 'card', -600_000, '2027-04-30');
    const goal = await addGoal(db, { accountIds: [card.id], targetAmount });
    // A statement from before the goal was set still moves it.
    await setBalance(db, BY_USER, card.id, { date: '2027-05-31', amount: -500_000 });
    expect(await goalProgress(db, goal)).toMatchObject({ follows: 'debt', ...expected });
  });

  it("counts a debt's interest: 200,000 at 6% over 30 years is 1,199.11, rounded up", async () => {
    const db = emptyDatabase();
    setToday('2027-06-15');
    const loan = await open(db, 'loan', -20_000_000, '2027-06-15');
    const goal = await addGoal(db, { accountIds: [loan.id], targetDate: '2057-06-15' });
    expect(await goalProgress(db, goal)).toMatchObject({ annualRate: null, monthlyNeeded: 55_556 });
    await db.debts.add({ id: loan.id, annualRate: '6', paidInFull: false });
    expect(await goalProgress(db, goal)).toMatchObject({ annualRate: '6', monthlyNeeded: 119_911 });
  });

  it('takes no missing balance for zero, and refuses what cannot be summed', async () => {
    const db = emptyDatabase();
    const [empty, loan, euros] = [
      await open(db, 'savings', null),
      await open(db, 'loan', null),
      await open(db, 'savings', null, null, 'EUR'),
    ];
    const goal = await addGoal(db, { accountIds: [empty.id], targetAmount: 100 });
    expect(await goalProgress(db, goal)).toMatchObject({
      current: null,
      standing: 'no-amount',
      caution: expect.stringContaining('no balance'),
    });
    await expect(editGoal(db, goal.id, { accountIds: [euros.id] })).rejects.toThrow('in EUR');
    await expect(editGoal(db, goal.id, { accountIds: [empty.id, loan.id] })).rejects.toThrow('not both');
    await expect(
      editGoal(db, goal.id, { values: [{ metricId: 'current_amount', value: '5' }] }),
    ).rejects.toThrow('follows its linked');
  });
});
