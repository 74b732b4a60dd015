import { expect, test } from 'vitest';
import { editBudget } from '@/lib/budgets/plans';
import { deleteChat } from '@/lib/chats/edit';
import { localDate, monthOf } from '@/lib/finance/dates';
import { editGoal } from '@/lib/goals/edit';
import { deleteGoal } from '@/lib/goals/goals';
import { saveHolding } from '@/lib/investments/holdings';
import { deleteAccount, updateAccount } from '@/lib/ledger/accounts';
import { deleteCategory, saveCategory } from '@/lib/ledger/rules';
import { addTransaction } from '@/lib/ledger/transactions';
import { deleteRecurring, saveRecurring } from '@/lib/recurring/decisions';
import { requestsLogged } from '@/lib/requests/logged-fetch';
import { followDeletions, openSnapshot, takeSnapshot } from '@/lib/reviews/snapshot';
import { updateSettings } from '@/lib/settings/settings';
import { purgeDeleted } from '@/lib/store/purge';
import { BY_USER } from '@/lib/store/records/activity';
import { connectedHousehold, everythingStored } from '../../support/household';
import { typedAccount } from '../../support/money';
import { addGoal, BONUS, householdWithGoal, signal } from '../goals/support';
import { watched } from '../signals/support';

const today = localDate();
const READS = [
  ['query_transactions', {}],
  ['query_transactions', { groupBy: ['category'] }],
  ...['budgets', 'recurring', 'forecast', 'investments', 'net_worth'].map((section) => [
    'read_finances',
    { section },
  ]),
  ['get_goals', {}],
  ['manage_signals', { action: 'list' }],
  // These fail, and list the names that would do.
  ['read_finances', { section: 'forecast', account: 'None such' }],
  ['update_finances', { budget: { categories: [{ name: 'None such', amount: '1' }] } }],
].map(([name, input]) => ({ name, input }));

/** Each makes a record with the word Zorb in it, has other records use it, and returns its deletion. */
const KINDS = {
  async 'an account, even under an earlier name'({ db, add }) {
    const { id } = await typedAccount(db, 'Zorb bank', 'checking', 10, today);
    await add('low-balance', { account: id, floor: '50' });
    await updateAccount(db, BY_USER, id, { name: 'Zorb main' });
    await addGoal(db, { accountIds: [id] });
    return () => deleteAccount(db, BY_USER, id);
  },
  async "an account's holding"({ db }) {
    const { id } = await typedAccount(db, 'Broker', 'investment', 0, '2025-01-01');
    const security = { assetClass: 'bonds', isFund: true };
    const holding = { name: 'Zorb fund', quantity: '2', price: '5', date: '2025-01-02', security };
    await saveHolding(db, BY_USER, { id }, holding);
    await saveHolding(db, BY_USER, { id }, { ...holding, price: '6', date: today }, 0);
    return () => deleteAccount(db, BY_USER, id);
  },
  async 'a category'({ db, add }, accountId) {
    const categoryId = await saveCategory(db, BY_USER, { name: 'Zorbing', kind: 'spending' });
    for (const amount of [-500, -600])
      await addTransaction(db, BY_USER, { accountId, date: today, amount, payee: 'Park', categoryId });
    await editBudget(db, BY_USER, {
      month: monthOf(today),
      set: [{ categoryId, amount: 90_000, rollover: false }],
    });
    await add('budget-used');
    await add('budget-pace', { category: categoryId });
    return () => deleteCategory(db, BY_USER, categoryId);
  },
  async 'a recurring payment'({ db, add }, accountId) {
    const bill = { accountId, payee: 'Zorb club', amount: -900, cadence: 'monthly', nextDate: today };
    await saveRecurring(db, BY_USER, bill);
    await add('bill-due');
    return async () => deleteRecurring(db, BY_USER, (await db.recurring.toArray())[0].id);
  },
  async 'a goal'({ db, add }) {
    const goal = { title: 'Zorb trip', targetAmount: 500, targetDate: '2099-01-01', currentAmount: '1' };
    const { id } = await addGoal(db, goal);
    await editGoal(db, id, { newItems: [{ kind: 'action', text: 'Book Zorb', priority: 'low' }] });
    await add('goal-behind', { goal: id });
    return () => deleteGoal(db, id);
  },
  async "a metric's value"({ db }) {
    const { id } = await addGoal(db, { category: 'debt' });
    await editGoal(db, id, { values: [{ metricId: 'payoff_method', value: 'Zorb first' }] });
    return async () => editGoal(db, id, { removeValueId: (await db.goalValues.toArray())[0].id });
  },
};

test.each(Object.entries(KINDS))('%s leaves its words in no table, snapshot or request', async (_, make) => {
  const home = await connectedHousehold();
  const { db } = home;
  await updateSettings(db, { currency: 'USD' });
  const signals = await watched(db);
  const remove = await make(signals, (await typedAccount(db, 'Everyday', 'checking', 99, today)).id);
  await signals.watch.check('scheduled');
  home.fake.reply({ tools: READS });
  await home.ask('About my budget');
  await home.ask('And my budget?');
  expect(home.lastSent()).toMatch(/zorb/i);

  const [before, during] = [openSnapshot(db, 'before'), openSnapshot(db, 'during')];
  await takeSnapshot(db, before);
  await remove();
  await takeSnapshot(db, during);
  await requestsLogged();
  await purgeDeleted(db, Date.now() + 60_000);
  for (const snapshot of [before, during]) await followDeletions(db, snapshot);
  const found = async (one) => (await everythingStored(one)).match(/.{0,80}zorb.{0,40}/gi);
  expect([await found(db), await found(before), await found(during)]).toEqual([null, null, null]);
  for (const snapshot of [before, during]) await snapshot.delete();
  home.fake.reply({ tools: READS });
  await home.ask('My budget again');
  expect(home.lastSent()).not.toMatch(/zorb/i);
});

test('what was quoted from a deleted chat goes, but for the amounts that a memory rests on', async () => {
  const home = await householdWithGoal();
  const quote = `${BONUS} from Zorb`;
  home.finds(signal(home.goal.id, { quote }));
  const memory = { type: 'fact', category: 'income', content: 'Put a $5,000 bonus into savings', quote };
  home.fake.reply({ tools: [{ name: 'save_memory', input: memory }] });
  await home.ask(quote);
  const quotes = async () =>
    [...(await home.db.memories.toArray()), ...(await home.db.findings.toArray())].map((one) => one.quote);
  expect(await quotes()).toEqual([quote, quote]);
  await deleteChat(home.db, BY_USER, home.chatId);
  await requestsLogged();
  await purgeDeleted(home.db, Date.now() + 60_000);
  expect(await quotes()).toEqual(['$5,000', null]);
  expect(await everythingStored(home.db)).not.toMatch(/zorb/i);
});
