import { expect, test } from 'vitest';
import { acceptProposals } from '@/lib/assistant/approval';
import { readBudget } from '@/lib/budgets/budgets';
import { editBudget } from '@/lib/budgets/plans';
import { readDebts } from '@/lib/debts/debts';
import { localDate, monthOf } from '@/lib/finance/dates';
import { readPortfolio } from '@/lib/investments/portfolio';
import { deleteAccount } from '@/lib/ledger/accounts';
import { readNetWorth } from '@/lib/net-worth/net-worth';
import { readRecurring } from '@/lib/recurring/recurring';
import { updateSettings } from '@/lib/settings/settings';
import { purgeDeleted } from '@/lib/store/purge';
import { BY_USER } from '@/lib/store/records/activity';
import { connectedHousehold, everythingStored } from '../../support/household';
import { eachMonth, imported, typedAccount } from '../../support/money';

async function household() {
  const home = await connectedHousehold();
  await updateSettings(home.db, { currency: 'USD' });
  const call = async (name, inputs) => {
    home.fake.reply({ tools: inputs.map((input) => ({ name, input })) });
    return (await home.ask('Please do.')).rounds[0].results;
  };
  return {
    db: home.db,
    read: async (input) => (await call('read_finances', [input]))[0],
    update: (...inputs) => call('update_finances', inputs),
    waiting: home.pending,
    async accept() {
      await acceptProposals(
        home.db,
        (await this.waiting()).map(({ id }) => id),
      );
    },
  };
}

test('what is new applies at once, through the same functions as the forms', async () => {
  const home = await household();
  const today = localDate();
  const results = await home.update(
    {
      budget: {
        startFrom: 'balanced',
        income: '5000',
        categories: [{ name: 'Eating out', amount: '300', rollover: true }],
      },
    },
    { account: { name: 'Everyday', newKind: 'checking', value: '2000' } },
    { account: { name: 'Mortgage', newKind: 'loan', value: '200000', annualRate: '6', payment: '1199.11' } },
    { account: { name: 'Flat', newKind: 'asset', currency: 'EUR', value: '200000' } },
    { exchangeRate: { base: 'EUR', quote: 'USD', rate: '1.1', date: today } },
    { payoffPlan: { strategy: 'snowball', extra: '100' } },
    {
      recurring: {
        account: 'everyday',
        payee: 'Nursery',
        amount: '-400',
        cadence: 'monthly',
        nextDate: today,
      },
    },
    {
      holding: {
        account: 'IRA',
        newAccount: true,
        name: 'Acme',
        quantity: '2.5',
        price: '100',
        assetClass: 'stocks',
      },
    },
    {
      targetMix: [
        { assetClass: 'stocks', percent: 60 },
        { assetClass: 'bonds', percent: 40 },
      ],
    },
  );
  expect(results.filter(({ text }) => !text.startsWith('Done'))).toEqual([]);
  expect((await readBudget(home.db)).total.amount).toBe(390_000);
  expect((await readDebts(home.db)).debts[0].outlook).toMatchObject({
    interest: 100_000,
    payoff: { months: 360 },
  });
  expect((await readRecurring(home.db)).yearly.cost.amount).toBe(480_000);
  expect((await readNetWorth(home.db)).total).toBe(2_225_000);
  expect((await home.read({ section: 'investments', newMoney: '50', buyOnly: true })).text).toContain(
    'Add to bonds: 50.00 USD',
  );
  expect((await home.read({ section: 'debts' })).view).toMatchObject({
    kind: 'line',
    series: ['Avalanche', 'Snowball', 'As now'],
  });
  expect((await home.read({ section: 'forecast', account: 'Everyday' })).text).toContain(
    'Nursery | -400.00 USD',
  );
});

test('replacing a value waits for a click, and lapses when the user changes it first', async () => {
  const home = await household();
  const groceries = (amount) =>
    editBudget(home.db, BY_USER, {
      month: monthOf(localDate()),
      set: [{ categoryId: 'groceries', amount, rollover: false }],
    });
  await groceries(40_000);
  await typedAccount(home.db, 'House', 'asset', 1000, '2025-01-01');
  await home.update({
    holding: { account: 'IRA', newAccount: true, name: 'Acme', symbol: 'ACME', quantity: '2', price: '10' },
  });
  await home.update(
    { budget: { categories: [{ name: 'groceries', amount: '500' }] } },
    { account: { name: 'House', value: '1200' } },
    { holding: { account: 'IRA', name: 'acme', price: '11' } },
  );
  expect((await home.waiting()).map(({ summary }) => summary)).toContainEqual(
    expect.stringContaining('Groceries from $400.00 to $500.00'),
  );
  expect((await readNetWorth(home.db)).total).toBe(102_000);
  await groceries(45_000);
  await home.accept();
  expect((await readBudget(home.db)).total.amount).toBe(45_000);
  expect((await readNetWorth(home.db)).total).toBe(122_200);
  await home.update({ holding: { account: 'IRA', name: 'ACME', remove: true } });
  expect((await readPortfolio(home.db)).holdings).toHaveLength(1);
  await home.accept();
  expect((await readPortfolio(home.db)).holdings).toEqual([]);
});

test('after payees were read, a change waits too, and deleting the account erases them', async () => {
  const home = await household();
  const account = await imported(
    home.db,
    ['2025-01-01', '2025-03-31'],
    eachMonth(5, 'QUILL CLUB', [-9, -9, -9]),
  );
  const [, id] = /^(\w+) \| Quill Club/m.exec((await home.read({ section: 'recurring' })).text);
  await home.update({ recurring: { id, state: 'confirmed' } });
  expect(await home.db.recurring.count()).toBe(0);
  await home.accept();
  expect((await readRecurring(home.db)).series).toMatchObject([{ state: 'confirmed' }]);
  await deleteAccount(home.db, BY_USER, account.id);
  await purgeDeleted(home.db, Date.now() + 60_000);
  expect(await everythingStored(home.db)).not.toMatch(/quill/i);
});

test('a wrong call changes nothing and says how to correct it', async () => {
  const home = await household();
  await typedAccount(home.db, 'Visa', 'card', -100, '2025-01-01');
  const calls = [
    [{}, 'exactly one of'],
    [{ account: { name: 'Vise', value: '5' } }, 'There are: Visa'],
    [{ account: { name: 'Visa', value: '-5' } }, 'positive'],
    [{ account: { name: 'Visa', value: '5.001' } }, 'more decimals'],
    [{ account: { name: 'Visa', annualRate: '20' } }, 'both annualRate and payment'],
    [{ account: { name: 'Visa', value: '5', currency: 'EUR' } }, 'is in USD'],
    [{ budget: { categories: [{ name: 'Salary', amount: '5' }] } }, 'No category of spending'],
    [{ budget: { startFrom: 'past_spending' } }, 'no whole month'],
    [{ holding: { account: 'Visa', name: 'Acme', value: '5' } }, 'investment account'],
    [{ targetMix: [{ assetClass: 'stocks', percent: 90 }] }, '100 percent'],
    [{ recurring: { payee: 'Gym' } }, 'needs account'],
  ];
  const results = await home.update(...calls.map(([input]) => input));
  expect(results).toMatchObject(
    calls.map(([, text]) => ({ isError: true, text: expect.stringContaining(text) })),
  );
  expect([await home.db.activity.count(), await home.waiting()]).toEqual([1, []]);
});

test('with nothing entered, no section reports a zero', async () => {
  const home = await household();
  for (const section of [
    'budget_draft',
    'recurring',
    'forecast',
    'debts',
    'investments',
    'net_worth',
    'budgets',
  ]) {
    const { text, isError } = await home.read({ section });
    expect([section, isError, /0\.00/.test(text)]).toEqual([section, false, false]);
  }
});
