import { expect, test } from 'vitest';
import { readBudget } from '@/lib/budgets/budgets';
import { editBudget } from '@/lib/budgets/plans';
import { readDebts } from '@/lib/debts/debts';
import { saveDebt } from '@/lib/debts/terms';
import { localDate } from '@/lib/finance/dates';
import { editGoal } from '@/lib/goals/edit';
import { goalProgress } from '@/lib/goals/progress';
import { saveHolding } from '@/lib/investments/holdings';
import { readPortfolio } from '@/lib/investments/portfolio';
import { addAccount, deleteAccount, deleteBalance, setBalance, updateAccount } from '@/lib/ledger/accounts';
import { undoImport } from '@/lib/ledger/import/commit';
import { readRows } from '@/lib/ledger/rows';
import { saveCategory } from '@/lib/ledger/rules';
import { updateTransaction } from '@/lib/ledger/transactions';
import { BY_USER } from '@/lib/store/records/activity';
import { UndoConflictError, undo } from '@/lib/store/undo';
import { wouldLoseEdits } from '@/lib/store/withdraw';
import { dollarDatabase, imported, typedAccount } from '../../support/money';
import { addGoal } from '../goals/support';
import { watched } from '../signals/support';

const lastEntry = (db) => db.activity.orderBy('at').last();
const TERMS = { annualRate: '20', payment: 5000, borrowed: null, paidInFull: false };
const MARCH = ['2025-03-01', '2025-03-31'];
const ROWS = [['2025-03-04', -60, 'GREEN MARKET']];

test('a deleted account comes back with its terms, and its goal and signal follow it again', async () => {
  const { db, add, check } = await watched();
  const card = await imported(db, MARCH, ROWS, { closing: -900, kind: 'card' });
  await saveDebt(db, BY_USER, { account: card }, TERMS);
  const goal = await addGoal(db, { accountIds: [card.id] });
  const signal = await add('stale-data', { account: card.id });
  const state = async () => [await readDebts(db), await goalProgress(db, goal), (await check(signal)).open];
  const before = await state();
  const deletion = await deleteAccount(db, BY_USER, card.id);
  expect(await state()).toMatchObject([{ debts: [] }, { current: null }, []]);
  await undo(db, deletion.id);
  expect(await state()).toEqual(before);
});

test.each([
  ['an action', { newItems: [{ kind: 'action', text: 'Open an account', priority: 'high' }] }],
  ['a value', { values: [{ metricId: 'monthly_saving', value: '200' }] }],
])('undoing a goal that has since got %s asks first', async (_, edit) => {
  const db = await dollarDatabase();
  const goal = await addGoal(db, { currentAmount: '10' });
  const made = await lastEntry(db);
  const later = await editGoal(db, goal.id, edit);
  await expect(undo(db, made.id)).rejects.toThrow(UndoConflictError);
  await undo(db, later.id);
  await undo(db, made.id);
  expect(await db.goals.count()).toBe(0);
});

test.each([
  ['terms', ({ db }, account) => saveDebt(db, BY_USER, { account }, TERMS)],
  ['a goal', ({ db }, { id }) => addGoal(db, { accountIds: [id] })],
  ['a signal', ({ add }, { id }) => add('stale-data', { account: id })],
])(
  'an account with %s on it is not undone unasked, and outlasts the import that made it',
  async (_, build) => {
    const home = await watched();
    const { db } = home;
    const typed = await typedAccount(db, 'Loan', 'loan', -900, '2025-03-01');
    const made = await lastEntry(db);
    await build(home, typed);
    await expect(undo(db, made.id)).rejects.toThrow(UndoConflictError);

    const card = await imported(db, MARCH, ROWS, { closing: -900, kind: 'card' });
    await build(home, card);
    await undoImport(db, (await db.imports.toArray())[0].id);
    expect(await readRows(db)).toEqual([]);
    expect((await imported(db, MARCH, ROWS, { closing: -900, kind: 'card' })).id).toBe(card.id);
  },
);

test('undoing an import asks before it takes an edited row, and a budget follows both ways', async () => {
  const db = await dollarDatabase();
  await imported(db, MARCH, ROWS);
  const [entry, [{ id }], [row]] = [await lastEntry(db), await db.imports.toArray(), await readRows(db)];
  await editBudget(db, BY_USER, {
    month: '2025-03',
    set: [{ categoryId: 'dining', amount: 10_000, rollover: false }],
  });
  expect(await wouldLoseEdits(db, id)).toBe(false);
  await updateTransaction(db, BY_USER, row.id, { categoryId: 'dining', note: 'Birthday' });
  await expect(undo(db, entry.id)).rejects.toThrow(UndoConflictError);
  const undone = await undoImport(db, id);
  expect((await readBudget(db, '2025-03')).total.spent).toBe(0);
  await undo(db, undone.id);
  expect((await readBudget(db, '2025-03')).total.spent).toBe(6000);
});

test('undoing a category that is in use asks first, and leaves no row pointing at it', async () => {
  const db = await dollarDatabase();
  await imported(db, MARCH, ROWS);
  const categoryId = await saveCategory(db, BY_USER, { name: 'Hobbies', kind: 'spending' });
  const made = await lastEntry(db);
  await updateTransaction(db, BY_USER, (await readRows(db))[0].id, { categoryId });
  await expect(undo(db, made.id)).rejects.toThrow(UndoConflictError);
  await undo(db, made.id, { force: true });
  expect(await readRows(db)).toMatchObject([{ categoryId: null }]);
});

test('no Undo changes the currency under amounts, or brings a balance back without its account', async () => {
  const db = await dollarDatabase();
  const { id } = await addAccount(db, BY_USER, { name: 'Tokyo', kind: 'checking', currency: 'USD' });
  const toYen = await updateAccount(db, BY_USER, id, { currency: 'JPY' });
  await setBalance(db, BY_USER, id, { date: '2025-03-01', amount: 50_000 });
  await expect(undo(db, toYen.id, { force: true })).rejects.toThrow('keeps its currency');
  const deletion = await deleteBalance(db, BY_USER, (await db.balances.toArray())[0].id);
  await deleteAccount(db, BY_USER, id);
  await expect(undo(db, deletion.id)).rejects.toThrow('account has been deleted');
});

test('a holding that a later list repeats is not said to be undone', async () => {
  const db = await dollarDatabase();
  const account = await addAccount(db, BY_USER, { name: 'Broker', kind: 'investment', currency: 'USD' });
  const hold = (name) => saveHolding(db, BY_USER, account, { name, value: 100, date: localDate() });
  const [first, second] = [await hold('Alpha'), await hold('Beta')];
  await expect(undo(db, first.id)).rejects.toThrow('Undo the later change first');
  await undo(db, second.id);
  await undo(db, first.id);
  expect((await readPortfolio(db)).holdings).toEqual([]);
});
