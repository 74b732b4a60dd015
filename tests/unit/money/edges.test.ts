import { expect, test } from 'vitest';
import { debtsReport } from '@/lib/assistant/money/read-debts';
import { netWorthReport } from '@/lib/assistant/money/read-worth';
import { updateFinances } from '@/lib/assistant/tools/update-finances';
import { readBudget } from '@/lib/budgets/budgets';
import { editBudget } from '@/lib/budgets/plans';
import { readDebts } from '@/lib/debts/debts';
import { saveDebt } from '@/lib/debts/terms';
import { editGoal } from '@/lib/goals/edit';
import { goalProgress } from '@/lib/goals/progress';
import { addAccount, updateAccount } from '@/lib/ledger/accounts';
import { foreignCurrencies } from '@/lib/market/rates';
import { readNetWorth } from '@/lib/net-worth/net-worth';
import { setRate } from '@/lib/rates/rates';
import { saveRecurring } from '@/lib/recurring/decisions';
import { readRecurring } from '@/lib/recurring/recurring';
import { dueDates } from '@/lib/recurring/schedule';
import { keyFigures } from '@/lib/reviews/key-figures';
import { configure } from '@/lib/signals/configuration';
import { kindOf } from '@/lib/signals/kinds';
import { BY_USER } from '@/lib/store/records/activity';
import { setToday } from '../../support/clock';
import { dollarDatabase, eachMonth, imported, typedAccount } from '../../support/money';
import { addGoal } from '../goals/support';

const TERMS = { annualRate: '5', payment: 10_000, borrowed: null, paidInFull: false };

test.each([
  ['twice-monthly', '2025-01-01', '2025-02-10', ['2025-02-15', '2025-03-01', '2025-03-15']],
  ['monthly', '2025-01-28', '2025-02-10', ['2025-02-28', '2025-03-28']],
  ['monthly', '2025-01-30', '2025-02-10', ['2025-02-28', '2025-03-30']],
])(
  'a %s payment from %s keeps its days when only its amount is edited',
  async (cadence, first, today, due) => {
    setToday(today);
    const db = await dollarDatabase();
    const { id: accountId } = await typedAccount(db, 'Bank', 'checking', 100, '2025-01-01');
    const input = { accountId, payee: 'Nursery', amount: -5000, cadence };
    await saveRecurring(db, BY_USER, { ...input, nextDate: first });
    const [old] = (await readRecurring(db)).series;
    await saveRecurring(db, BY_USER, { ...input, amount: -6000, nextDate: old.nextDate }, old);
    const [edited] = (await readRecurring(db)).series;
    expect([edited.amount, dueDates(edited.schedule, edited.nextDate, '2025-03-31')]).toEqual([-6000, due]);
  },
);

test('a bill that is pending still counts towards the month’s pace', async () => {
  setToday('2025-05-03');
  const db = await dollarDatabase();
  const transactions = eachMonth(2, 'NETFLIX.COM', [1, 1, 1, 1, 1]).map(([date, , description], at) => ({
    ...{ date, description, amount: '-15.00' },
    pending: at === 4,
  }));
  await imported(db, ['2025-01-01', '2025-05-03'], [], { transactions });
  const set = [{ categoryId: 'subscriptions', amount: 1000, rollover: false }];
  await editBudget(db, BY_USER, { month: '2025-05', set });
  expect((await readBudget(db)).lines).toMatchObject([{ spent: 0, projected: 1500, status: 'at-risk' }]);
});

test('a year of two digits, as a date field gives it, is refused wherever a date is typed', async () => {
  const db = await dollarDatabase();
  const { id: accountId } = await typedAccount(db, 'Bank', 'checking', 100, '2025-01-01');
  const date = '0027-04-15';
  const bill = { accountId, payee: 'Gym', amount: -1, cadence: 'monthly', nextDate: date };
  await expect(saveRecurring(db, BY_USER, bill)).rejects.toThrow('date of the next payment');
  await expect(configure(db, kindOf({ kind: 'deadline' }), { what: 'Tax', date })).rejects.toThrow(
    'Enter a date',
  );
  await expect(typedAccount(db, 'Cash', 'cash', 1, date)).rejects.toThrow('year in full');
  const { id } = await addGoal(db);
  await expect(editGoal(db, id, { fields: { targetDate: date } })).rejects.toThrow('year in full');
});

test('renaming a house after it was sold does not put it back into the past', async () => {
  setToday('2025-03-10');
  const db = await dollarDatabase();
  const { id } = await typedAccount(db, 'House', 'asset', 1000, '2025-01-01');
  await updateAccount(db, BY_USER, id, { closed: true });
  setToday('2025-06-10');
  await updateAccount(db, BY_USER, id, { name: 'Old house', closed: true });
  const totals = async () => (await readNetWorth(db)).history.map(({ total }) => total / 100);
  expect(await totals()).toEqual([1000, 1000, 0, 0, 0, 0]);
  await updateAccount(db, BY_USER, id, { closed: false });
  expect(await totals()).toEqual(Array(6).fill(1000));
});

test('a goal calls a balance old when net worth does', async () => {
  setToday('2025-03-10');
  const db = await dollarDatabase();
  const { id } = await typedAccount(db, 'Pension', 'investment', 1000, '2025-01-01');
  const goal = await addGoal(db, { accountIds: [id] });
  expect((await goalProgress(db, goal)).caution).toBeNull();
  expect((await goalProgress(db, goal, '2025-04-30')).caution).toContain('Jan 1, 2025');
});

test('debts are ordered by worth, and a plan is in the currency of the debts that it is for', async () => {
  const db = await dollarDatabase();
  await typedAccount(db, 'Dollar loan', 'loan', -900, '2025-01-01');
  const { id } = await typedAccount(db, 'Yen loan', 'loan', -1000, '2025-01-01', 'JPY');
  await setRate(db, BY_USER, { base: 'USD', quote: 'JPY', rate: '150', date: '2025-01-01' });
  expect((await readDebts(db)).debts.map(({ owed }) => owed)).toEqual([90_000, 100_000]);
  await saveDebt(db, BY_USER, { account: { id } }, TERMS);
  const context = { db, origin: { actor: 'assistant' }, mask: String };
  const { summary } = await updateFinances.plan(
    { payoffPlan: { strategy: 'snowball', extra: '500' } },
    context,
  );
  expect(summary).toContain('¥500 extra');
});

test('what no balance tells is unknown to Claude and to a review, not zero', async () => {
  const db = await dollarDatabase();
  await addAccount(db, BY_USER, { name: 'Card', kind: 'card', currency: 'USD' });
  for (const report of [netWorthReport, debtsReport]) expect((await report(db)).text).not.toContain('0.00');
  await typedAccount(db, 'Bank', 'checking', 100, '2025-01-01');
  expect(await keyFigures(db)).toMatchObject([{ key: 'net-worth', amount: 10_000, isPartial: true }]);
});

test('a household’s only currency is fetched once its totals are shown in another', async () => {
  const db = await dollarDatabase();
  await typedAccount(db, 'Konto', 'checking', 100, '2025-01-01', 'EUR');
  expect(await foreignCurrencies(db)).toEqual([]);
  await setRate(db, BY_USER, { base: 'EUR', quote: 'USD', rate: '1.1', date: '2025-01-01' });
  expect(await foreignCurrencies(db)).toEqual(['EUR']);
});
