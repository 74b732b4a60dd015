import { beforeEach, describe, expect, test } from 'vitest';
import { readDebts } from '@/lib/debts/debts';
import { comparePayoffs, readPayoffChoices } from '@/lib/debts/payoff';
import { saveDebt } from '@/lib/debts/terms';
import { createGoal } from '@/lib/goals/goals';
import { goalProgress } from '@/lib/goals/progress';
import { rebalance } from '@/lib/investments/allocation';
import { removeHolding, saveHolding, setTarget } from '@/lib/investments/holdings';
import { readPortfolio } from '@/lib/investments/portfolio';
import { storeFetchedPrices } from '@/lib/investments/prices';
import { worthNow } from '@/lib/investments/valuation';
import { addAccount, deleteAccount, setHoldings, updateAccount } from '@/lib/ledger/accounts';
import { saveValue } from '@/lib/net-worth/entries';
import { readNetWorth } from '@/lib/net-worth/net-worth';
import { setRate } from '@/lib/rates/rates';
import { BY_USER } from '@/lib/store/records/activity';
import { undo } from '@/lib/store/undo';
import { setToday } from '../../support/clock';
import { dollarDatabase, imported, typedAccount } from '../../support/money';

const TODAY = '2025-06-10';
beforeEach(() => setToday(TODAY));

const terms = (annualRate, payment, more = {}) => ({
  annualRate,
  payment,
  borrowed: null,
  paidInFull: false,
  ...more,
});
const loan = (name, amount) => ({
  account: { name, kind: 'loan', currency: 'USD' },
  value: { amount, date: TODAY },
});

describe('debts', () => {
  test('a card is one balance, in Debts and in net worth, and follows the ledger', async () => {
    const db = await dollarDatabase();
    const card = { kind: 'card', number: '4444' };
    const { id } = await imported(db, ['2025-04-01', '2025-04-30'], [['2025-04-02', -2000, 'IKEA']], {
      ...card,
      closing: -2000,
    });
    await saveDebt(db, BY_USER, { account: { id } }, terms('24', 10_000));
    await imported(db, ['2025-05-01', '2025-05-31'], [['2025-05-02', 500, 'PAYMENT THANK YOU']], {
      ...card,
      closing: -1500,
    });
    expect((await readDebts(db)).debts).toMatchObject([
      { owed: 150_000, progress: 0.25, outlook: { interest: 3000, principal: 7000 } },
    ]);
    expect(await readNetWorth(db)).toMatchObject({ debts: 150_000, total: -150_000 });
    const deletion = await deleteAccount(db, BY_USER, id);
    expect(await db.debts.count()).toBe(0);
    await undo(db, deletion.id);
    expect((await readDebts(db)).monthlyPayment.amount).toBe(10_000);
  });

  test('gives payoff dates, says when there is none, and plans only what can be planned', async () => {
    const db = await dollarDatabase();
    await saveDebt(db, BY_USER, loan('Family', 100_000), terms('0', 30_000));
    await saveDebt(db, BY_USER, loan('Stuck', 1_000_000), terms('12', 5000));
    await saveDebt(db, BY_USER, loan('No terms', 7000));
    const { id } = await typedAccount(db, 'Cleared', 'card', -40, TODAY);
    await saveDebt(db, BY_USER, { account: { id } }, terms('20', 0, { paidInFull: true }));
    await typedAccount(db, 'In credit', 'card', 15, TODAY);
    const debts = await readDebts(db);
    expect(debts.owed.amount).toBe(1_111_000);
    expect(debts.debts.map(({ outlook }) => outlook && (outlook.payoff?.date ?? 'never'))).toEqual([
      'never',
      '2025-10-10',
      null,
      null,
      null,
    ]);
    const [choice] = await readPayoffChoices(db, debts);
    const { minimums, snowball } = comparePayoffs(choice.debts, 0);
    expect(minimums).toEqual({ ends: false, growing: ['Stuck'] });
    expect(snowball.ends).toBe(true);
  });

  test('a refused debt leaves no account behind, and a name is not used twice', async () => {
    const db = await dollarDatabase();
    await expect(saveDebt(db, BY_USER, loan('Car', 5), terms('-1', 1))).rejects.toThrow('percentage');
    await expect(saveDebt(db, BY_USER, loan('Car', -5))).rejects.toThrow('positive');
    expect(await db.accounts.count()).toBe(0);
    await saveDebt(db, BY_USER, loan('Car', 5));
    await expect(saveDebt(db, BY_USER, loan(' car', 5))).rejects.toThrow('counted once');
  });
});

describe('investments', () => {
  const held = (symbol, name, quantity, price, value, cost) => ({
    symbol,
    name,
    quantity,
    price,
    value,
    cost,
    asOf: '2025-05-31',
  });
  async function brokerage() {
    const db = await dollarDatabase();
    const holdings = [
      held('VTI', 'Total Market ETF', '20', '300', '6000', '5000'),
      held('ACME', 'Acme Inc', '10', '150', '1500'),
      held('T30', 'Treasury 2030', '2000', '100', '2000', '2100'),
    ];
    const account = await imported(db, ['2025-05-01', '2025-05-31'], [], {
      kind: 'investment',
      closing: 500,
      holdings,
    });
    return { db, id: account.id };
  }
  const totals = async (db) => [(await readPortfolio(db)).value.amount, (await readNetWorth(db)).total];

  test('holdings and cash count once, and a missing cost is not a gain', async () => {
    const { db } = await brokerage();
    const portfolio = await readPortfolio(db);
    expect(await totals(db)).toEqual([1_000_000, 1_000_000]);
    expect(portfolio).toMatchObject({ cost: 710_000, gain: 90_000, withoutCost: 1 });
    expect(portfolio.allocation.map(({ assetClass, share }) => [assetClass, share])).toEqual([
      ['stocks', 75],
      ['bonds', 20],
      ['cash', 5],
    ]);
    expect(portfolio.concentration.filter((one) => one.isConcentrated)).toMatchObject([
      { key: 'ACME', share: 15 },
    ]);
  });

  test('newer prices revalue, older ones do not, and a bond keeps its price per 100', async () => {
    const { db, id } = await brokerage();
    const price = (symbol, date, price) => ({ symbol, currency: 'USD', date, price });
    await storeFetchedPrices(db, [
      price('vti', '2025-06-09', '310'),
      price('ACME', '2025-05-01', '1'),
      price('T30', '2025-06-09', '0.5'),
    ]);
    const bond = { name: 'Treasury 2030', symbol: 'T30', quantity: '2000', cost: 210_000 };
    await saveHolding(db, BY_USER, { id }, { ...bond, price: '98.5', date: '2025-06-02' }, 2);
    expect(await db.holdings.count()).toBe(1);
    expect(await totals(db)).toEqual([1_017_000, 1_017_000]);
    expect((await readNetWorth(db)).history.map(({ total }) => total)).toEqual([1_000_000, 1_017_000]);
  });

  test('a total typed later replaces the holdings’ value, and holds earlier prices already', async () => {
    const { db, id } = await brokerage();
    await storeFetchedPrices(db, [{ symbol: 'VTI', currency: 'USD', date: '2025-06-02', price: '310' }]);
    await saveValue(db, BY_USER, { account: { id }, value: { amount: 1_100_000, date: '2025-06-05' } });
    expect(await totals(db)).toEqual([1_100_000, 1_100_000]);
    await saveHolding(db, BY_USER, { id }, { name: 'Gold Trust', value: 30_000, date: TODAY });
    expect(await totals(db)).toEqual([1_100_000, 1_100_000]);
  });

  test('listing a holding of an account known by its total keeps the total, and other prices keep their dates', async () => {
    const db = await dollarDatabase();
    const { id } = await typedAccount(db, 'Pension', 'investment', 50_000, '2025-01-31');
    await saveHolding(
      db,
      BY_USER,
      { id },
      { name: 'Bond fund', quantity: '100.5', price: '10.011', date: TODAY },
    );
    expect((await readPortfolio(db)).holdings).toMatchObject([
      { name: 'Rest of the account', value: 4_899_389, isStale: true },
      { value: 100_611, assetClass: 'bonds', isStale: false },
    ]);
    await removeHolding(db, BY_USER, id, 0);
    expect(await totals(db)).toEqual([100_611, 100_611]);
  });

  test('trades reach the target exactly, or use new money alone', async () => {
    const { db } = await brokerage();
    await expect(setTarget(db, BY_USER, { stocks: 60, bonds: 30 })).rejects.toThrow('100 percent');
    await setTarget(db, BY_USER, { stocks: 60, bonds: 30, international: 10 });
    const { allocation } = await readPortfolio(db);
    const trades = (...given) =>
      Object.fromEntries(
        rebalance(allocation, ...given).map(({ assetClass, amount }) => [assetClass, amount]),
      );
    expect(allocation.map(({ drift }) => drift)).toEqual([15, -10, -10, 5]);
    expect(trades()).toEqual({ stocks: -150_000, cash: -50_000, international: 100_000, bonds: 100_000 });
    expect(trades(100_000, true)).toEqual({ international: 45_833, bonds: 54_167 });
  });
});

describe('net worth', () => {
  test('marks what is stale, sets apart what has no rate, and converts each month at its own', async () => {
    const db = await dollarDatabase();
    await typedAccount(db, 'Everyday', 'checking', 100, '2025-03-15');
    await typedAccount(db, 'House', 'asset', 1000, '2025-03-15');
    await typedAccount(db, 'Konto', 'savings', 10, '2025-03-15', 'EUR');
    const before = await readNetWorth(db);
    expect(before).toMatchObject({ total: 110_000, apart: [{ amount: 1000, currency: 'EUR' }] });
    expect(before.items.map(({ isStale }) => isStale)).toEqual([true, true, false]);
    await setRate(db, BY_USER, { base: 'EUR', quote: 'USD', date: '2025-03-01', rate: '1.1' });
    await setRate(db, BY_USER, { base: 'EUR', quote: 'USD', date: '2025-05-01', rate: '1.2' });
    expect((await readNetWorth(db)).history.map(({ total }) => total)).toEqual([
      111_100, 111_100, 111_200, 111_200,
    ]);
  });

  test('adding an account is no gain, and a closed one stays in the past only', async () => {
    const db = await dollarDatabase();
    const old = await typedAccount(db, 'Old', 'savings', 70, '2025-03-31');
    await updateAccount(db, BY_USER, old.id, { closed: true });
    await typedAccount(db, 'Everyday', 'checking', 100, '2025-03-15');
    await typedAccount(db, 'House', 'asset', 1000, TODAY);
    const { history } = await readNetWorth(db);
    expect(history.map(({ total, missing, change }) => [total, missing, change])).toEqual([
      [17_000, 1, -7000],
      [10_000, 1, 0],
      [10_000, 1, 0],
      [110_000, 0, 0],
    ]);
  });
});

test('a newer price moves an account, its goal and net worth alike', async () => {
  const db = await dollarDatabase();
  const account = await addAccount(db, BY_USER, { name: 'Brokerage', kind: 'investment', currency: 'USD' });
  const positions = [{ name: 'Sample Fund', symbol: 'SMPL', quantity: '10', price: '100', value: 100_000 }];
  await setHoldings(db, BY_USER, { accountId: account.id, date: '2025-05-31', positions });
  const goal = await createGoal(db, BY_USER, { title: 'Invest', accountIds: [account.id] });
  await storeFetchedPrices(db, [{ symbol: 'SMPL', currency: 'USD', date: TODAY, price: '110' }]);
  expect((await worthNow(db, account)).amount).toBe(110_000);
  expect((await goalProgress(db, goal)).current).toBe(110_000);
  expect((await readNetWorth(db)).total).toBe(110_000);
});
