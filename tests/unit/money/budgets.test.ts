import { beforeEach, expect, test } from 'vitest';
import { readBudget } from '@/lib/budgets/budgets';
import { draftBudget, TEMPLATE_IDS, templateLimits } from '@/lib/budgets/drafts';
import { budgetFor, editBudget } from '@/lib/budgets/plans';
import { setRate } from '@/lib/rates/rates';
import { BY_USER } from '@/lib/store/records/activity';
import { undo } from '@/lib/store/undo';
import { setToday } from '../../support/clock';
import { dollarDatabase, eachMonth, imported } from '../../support/money';

beforeEach(() => setToday('2025-06-10'));

const limit = (categoryId, amount, rollover = false) => ({ categoryId, amount: amount * 100, rollover });
const budget = (db, month, ...set) => editBudget(db, BY_USER, { month, set });
const amountsIn = (db, ...months) =>
  Promise.all(months.map(async (month) => (await readBudget(db, month)).total.amount / 100));

test('counts spending less refunds, and neither transfers nor pending rows', async () => {
  const db = await dollarDatabase();
  const rows = [
    ['2025-05-02', -120, 'FERN GROCERY'],
    ['2025-05-09', 20, 'FERN GROCERY REFUND'],
    ['2025-05-10', -500, 'TRANSFER TO SAVINGS'],
    ['2025-05-11', -30, 'FERN CAFE'],
  ];
  const pending = [{ date: '2025-05-30', amount: '-70.00', description: 'FERN GROCERY', pending: true }];
  await imported(db, ['2025-05-01', '2025-05-31'], rows, { pending });
  await budget(db, '2025-05', limit('groceries', 90));
  const may = await readBudget(db, '2025-05');
  expect(may).toMatchObject({
    lines: [{ spent: 10_000, left: -1000, status: 'over' }],
    unbudgeted: [{ categoryId: 'dining', spent: 3000 }],
    allSpent: 13_000,
    elapsed: 1,
  });
  expect([may.daily.length, may.daily[1], may.daily[30]]).toEqual([31, 12_000, 10_000]);
});

test('a budget holds until it is changed, and changing the past or one month leaves the rest', async () => {
  const db = await dollarDatabase();
  await budget(db, '2025-02', limit('groceries', 400));
  await budget(db, '2025-03', limit('groceries', 300));
  await editBudget(db, BY_USER, { month: '2025-06', set: [limit('giving', 50)], onlyThisMonth: true });
  expect(await amountsIn(db, '2025-01', '2025-02', '2025-03', '2025-05', '2025-06', '2025-07')).toEqual([
    0, 400, 300, 400, 450, 400,
  ]);
  const copy = await budget(db, '2025-07', ...(await budgetFor(db, '2025-06')).limits);
  expect(await amountsIn(db, '2025-08')).toEqual([450]);
  await undo(db, copy.id);
  expect(await amountsIn(db, '2025-08')).toEqual([400]);
});

test('rollover carries what is left and what is overspent, but no surplus from days without statements', async () => {
  const db = await dollarDatabase();
  const rows = eachMonth(20, 'FERN GROCERY', [-10, -60, null, -130, -75]);
  await imported(db, ['2025-01-16', '2025-02-28'], rows.slice(0, 2));
  await imported(db, ['2025-04-01', '2025-05-31'], rows.slice(2));
  await budget(db, '2025-01', limit('groceries', 100, true));
  const months = await Promise.all(
    ['02', '03', '04', '05', '06', '07'].map((month) => readBudget(db, `2025-${month}`)),
  );
  expect(months.map(({ total }) => total.carried / 100)).toEqual([0, 40, 40, 10, 35, 35]);
  expect(months.map(({ rolloverWaits }) => rolloverWaits)).toEqual([true, false, true, false, false, true]);
});

test('rollover starts again after a month without the category', async () => {
  const db = await dollarDatabase();
  await imported(db, ['2025-01-01', '2025-05-31'], eachMonth(20, 'FERN GROCERY', [-10, -11, -12, -13, -14]));
  await budget(db, '2025-01', limit('groceries', 100, true));
  await editBudget(db, BY_USER, { month: '2025-03', remove: ['groceries'] });
  expect((await readBudget(db, '2025-06')).total.carried).toBe(8700 + 8600);
});

test('pace goes by the days that are known, and by bills on their dates', async () => {
  const db = await dollarDatabase();
  await imported(
    db,
    ['2025-03-01', '2025-06-06'],
    [
      ...eachMonth(1, 'OAK APARTMENTS', [null, null, -1500, -1500, -1500, -1500]),
      ...eachMonth(22, 'NETFLIX', [null, null, -18, -18, -18]),
      ...[
        ['02', -20],
        ['03', -25],
        ['06', -15],
      ].map(([day, amount]) => [`2025-06-${day}`, amount, 'FERN CAFE']),
    ],
  );
  await budget(db, '2025-06', limit('housing', 1500), limit('dining', 250), limit('subscriptions', 15));
  const { lines, elapsed, knownTo } = await readBudget(db);
  expect([knownTo, elapsed]).toEqual(['2025-06-06', 0.2]);
  expect(lines.map(({ projected, status }) => [projected / 100, status])).toEqual([
    [1500, 'ok'],
    [300, 'at-risk'],
    [18, 'at-risk'],
  ]);
});

test('spending in another currency is apart until there is a rate', async () => {
  const db = await dollarDatabase();
  await imported(db, ['2025-05-01', '2025-05-31'], [['2025-05-02', -10, 'FERN CAFE']]);
  await imported(db, ['2025-05-01', '2025-05-31'], [['2025-05-03', -20, 'BISTRO']], {
    number: '2222',
    currency: 'EUR',
  });
  await budget(db, '2025-05', limit('dining', 100, true));
  expect(await readBudget(db, '2025-05')).toMatchObject({
    allSpent: 1000,
    apart: [{ amount: 2000, currency: 'EUR' }],
  });
  expect((await readBudget(db, '2025-06')).total.carried).toBe(0);
  await setRate(db, BY_USER, { base: 'EUR', quote: 'USD', date: '2025-05-01', rate: '1.25' });
  expect(await readBudget(db, '2025-05')).toMatchObject({ allSpent: 3500, apart: [] });
});

test('a first draft averages whole months only, and saves up for what is rare', async () => {
  const db = await dollarDatabase();
  await imported(
    db,
    ['2025-02-17', '2025-06-08'],
    [
      ...eachMonth(5, 'FERN GROCERY', [null, null, -300, -400.5, -350, -20]),
      ['2025-02-20', -15, 'FERN GROCERY'],
      ['2025-04-02', -600, 'GEICO INSURANCE'],
      ...eachMonth(25, 'ACME PAYROLL', [null, 3000, 3000, 3000, 3000]),
    ],
  );
  expect(await draftBudget(db, '2025-06')).toEqual({
    currency: 'USD',
    months: ['2025-03', '2025-04', '2025-05'],
    limits: [limit('groceries', 351), limit('insurance', 200, true)],
    income: 300_000,
    isPartial: false,
  });
});

test('templates spend the share that they name, and bad input is refused', async () => {
  const db = await dollarDatabase();
  const totals = [];
  for (const id of TEMPLATE_IDS) {
    await editBudget(db, BY_USER, {
      month: '2025-06',
      set: templateLimits(id, 500_000, 'USD'),
      remove: 'others',
    });
    totals.push(...(await amountsIn(db, '2025-06')));
  }
  expect(totals).toEqual([4000, 3350, 4500]);
  await expect(budget(db, '2025-06', limit('salary', 1))).rejects.toThrow('category of spending');
  await expect(budget(db, '2025-06', limit('dining', -1))).rejects.toThrow('below zero');
  await expect(budget(db, '2025-13', limit('dining', 1))).rejects.toThrow('month');
});
