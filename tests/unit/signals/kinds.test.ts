import { readdirSync, readFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { readBudget } from '@/lib/budgets/budgets';
import { editBudget } from '@/lib/budgets/plans';
import { formatMoney } from '@/lib/finance/money';
import { editGoal } from '@/lib/goals/edit';
import { setTarget } from '@/lib/investments/holdings';
import { storeFetchedPrices } from '@/lib/investments/prices';
import { setHoldings } from '@/lib/ledger/accounts';
import { updateSource } from '@/lib/market/sources';
import { setRate } from '@/lib/rates/rates';
import { KINDS } from '@/lib/signals/kinds';
import { signalViews } from '@/lib/signals/overview';
import { addSignals } from '@/lib/signals/signals';
import { starterSet } from '@/lib/signals/starters';
import { BY_USER } from '@/lib/store/records/activity';
import { setToday } from '../../support/clock';
import { chart } from '../../support/market';
import { eachMonth, imported, typedAccount } from '../../support/money';
import { addGoal } from '../goals/support';
import { marketFor } from '../market/support';
import { watched } from './support';

beforeEach(() => setToday('2025-06-10'));

const HALF_YEAR = ['2025-01-01', '2025-06-10'];
const june = (description, ...rows) => rows.map(([day, amount]) => [`2025-06-0${day}`, amount, description]);
const budget = (db, amounts) =>
  editBudget(db, BY_USER, {
    month: '2025-06',
    set: Object.entries(amounts).map(([categoryId, amount]) => ({
      categoryId,
      amount: amount * 100,
      rollover: false,
    })),
  });

test('every kind is listed, documented and tested', () => {
  const ids = readdirSync('lib/signals/kinds')
    .map((file) => file.replace('.ts', ''))
    .filter((id) => id !== 'index');
  expect(KINDS.map(({ id }) => id).sort()).toEqual(ids.sort());
  const docs = readFileSync('docs/signals.md', 'utf8');
  const tests = readdirSync('tests/unit/signals')
    .map((file) => readFileSync(`tests/unit/signals/${file}`))
    .join();
  expect(ids.filter((id) => !docs.includes(`\`${id}\``) || !tests.includes(`('${id}'`))).toEqual([]);
});

test('with no data, no kind says that all is clear', async () => {
  const home = await watched();
  for (const kind of [
    'budget-used',
    'budget-pace',
    'charged-twice',
    'new-subscription',
    'price-rise',
    'bill-due',
    'stale-data',
    'goal-behind',
    'drift',
    'concentration',
    'portfolio-move',
  ])
    expect((await home.try(kind)).status, kind).toBe('failing');
  await expect(home.add('low-forecast')).rejects.toThrow('Add a bank account');
});

test('a budget fires at its mark and again next month, but rent that is merely paid does not', async () => {
  const home = await watched();
  await imported(home.db, HALF_YEAR, [
    ...june('FERN GROCERY', [2, -100], [3, 10]),
    ...june('RENT', [1, -900]),
    ...june('FERN CAFE', [4, -89.99]),
  ]);
  await budget(home.db, { groceries: 100, housing: 900, dining: 100 });
  const id = await home.add('budget-used');
  expect(await home.check(id)).toMatchObject({
    value: '90%',
    open: ['Groceries has used $90.00 of $100.00: $10.00 left.'],
  });
  expect(await home.try('budget-used', { category: 'Eating out' })).toMatchObject({ value: '89%', fired: 0 });
  expect((await home.try('budget-used', { category: 'Housing' })).fired).toBe(1);
  setToday('2025-07-05');
  await imported(home.db, ['2025-06-11', '2025-07-05'], [['2025-07-02', -120, 'FERN GROCERY']]);
  expect(await home.check(id)).toMatchObject({
    fired: 2,
    open: ['Groceries has used $120.00 of $100.00: $20.00 over.'],
  });
});

test('pace is the Budgets screen’s own projection', async () => {
  const home = await watched();
  await imported(home.db, HALF_YEAR, june('FERN GROCERY', [2, -30], [5, -45], [9, -25]));
  await budget(home.db, { groceries: 250, dining: 50 });
  expect(await home.try('budget-pace')).toMatchObject({
    value: formatMoney((await readBudget(home.db)).lines[0].projected, 'USD'),
    open: ['Groceries is heading for $300.00 this month, $50.00 over its budget.'],
  });
});

test('the forecast and the bill both see rent coming, each within its own days', async () => {
  const home = await watched();
  await imported(home.db, HALF_YEAR, eachMonth(12, 'RENT', Array(5).fill(-900)), { closing: 1000 });
  expect(await home.try('low-forecast')).toMatchObject({ value: '$100.00', fired: 0 });
  expect((await home.try('low-forecast', { days: '45' })).open).toEqual([
    expect.stringMatching(/^It is likely to fall to -\$800\.00 on Jul 1\d\.$/),
  ]);
  expect((await home.try('bill-due', { amount: '900.01' })).fired).toBe(0);
  expect(await home.try('bill-due', { days: '1' })).toMatchObject({ value: '2 days', fired: 0 });
  const id = await home.add('bill-due');
  expect((await home.check(id)).open).toEqual(['Rent: $900.00 is due in 2 days, on Jun 12.']);
  setToday('2025-07-11');
  expect(await home.check(id)).toMatchObject({
    fired: 2,
    open: [expect.stringMatching(/tomorrow, on Jul 12/)],
  });
});

test('a large payment is a recent one-off, in any currency that has a rate', async () => {
  const home = await watched();
  const rows = [
    ...eachMonth(1, 'RENT', Array(6).fill(-900)),
    ['2025-03-03', -700, 'OLD SOFA'],
    ...june('ZORB', [2, -500], [3, -499.99], [4, 800]),
    ...june('TRANSFER TO SAVINGS', [5, -2000]),
  ];
  await imported(home.db, HALF_YEAR, rows);
  await imported(home.db, HALF_YEAR, june('QUILL', [6, -400]), { number: '2222', currency: 'GBP' });
  const id = await home.add('large-payment', { amount: '500' });
  expect(await home.check(id)).toMatchObject({
    open: ['Zorb: $500.00 was paid on Jun 2.'],
    caution: expect.stringMatching(/no rate/),
  });
  await setRate(home.db, BY_USER, { base: 'GBP', quote: 'USD', date: '2025-06-01', rate: '1.3' });
  expect(await home.check(id, 'due')).toMatchObject({ value: '$520.00', fired: 2, caution: undefined });
});

test('a repeat is news, unless it is a habit, far apart or refunded', async () => {
  const home = await watched();
  await imported(home.db, HALF_YEAR, [
    ...eachMonth(3, 'ZORB', Array(6).fill(-40)),
    ...june('ZORB', [4, -40]),
    ...june('FERN CAFE', [2, -4], [3, -4], [4, -4], [5, -4]),
    ...june('QUILL', [2, -60], [5, -60]),
    ...june('FERN GROCERY', [2, -70], [2, -70], [8, 70]),
  ]);
  expect((await home.try('charged-twice')).open).toEqual([
    'Zorb: $40.00 was charged twice, on Jun 3 and Jun 4.',
  ]);
});

test('a subscription is new only if the ledger shows its absence before, and a rise must be recent and large enough', async () => {
  const home = await watched();
  await imported(home.db, HALF_YEAR, [
    ...eachMonth(5, 'ZORB', [null, null, null, -9, -9, -9]),
    ...eachMonth(6, 'QUILL', [-10, -10, -10, -10, -10, -12]),
    ...eachMonth(7, 'WREN', [-20, -20, -25, -25, -25, -25]),
  ]);
  await imported(
    home.db,
    ['2025-04-01', '2025-06-10'],
    eachMonth(8, 'MOSS', [null, null, null, -7, -7, -7]),
    { number: '2222' },
  );
  expect((await home.try('new-subscription')).open).toEqual([
    'Zorb: It has charged $9.00 regularly since Apr 5, which is $108.00 a year.',
  ]);
  expect((await home.try('price-rise', { percent: '20' })).open).toEqual([
    'Quill: It rose from $10.00 to $12.00 on Jun 6, which is $24.00 more a year.',
  ]);
  expect((await home.try('price-rise', { percent: '21' })).fired).toBe(0);
});

test('a repeating deadline fires for each date, and keeps to the month’s end', async () => {
  const home = await watched();
  const id = await home.add('deadline', { what: 'VAT', date: '2025-05-31', repeats: 'monthly', days: '5' });
  expect(await home.check(id)).toMatchObject({ value: '20 days', fired: 0 });
  setToday('2025-07-02');
  expect((await home.check(id)).open).toEqual(['It was due 2 days ago, on Jun 30, 2025.']);
  setToday('2025-07-26');
  expect(await home.check(id)).toMatchObject({ fired: 2, open: ['It is due in 5 days, on Jul 31, 2025.'] });
});

test('stale data names the imported account, and an import clears it', async () => {
  const home = await watched();
  await typedAccount(home.db, 'House', 'asset', 1, '2020-01-01');
  const { name } = await imported(home.db, ['2025-04-01', '2025-05-01'], [['2025-04-02', -1, 'ZORB']]);
  const id = await home.add('stale-data');
  expect((await home.check(id)).open).toEqual([`${name}: Its data ends on May 1, 2025, 40 days ago.`]);
  await imported(home.db, ['2025-05-02', '2025-05-31'], [['2025-05-12', -1, 'ZORB']]);
  expect(await home.check(id, 'due')).toMatchObject({ value: '10 days', open: [] });
});

test('a goal fires when the Goals screen calls it behind', async () => {
  const home = await watched();
  const goal = await addGoal(home.db, {
    targetAmount: 365_000,
    currentAmount: '0',
    targetDate: '2026-06-10',
  });
  const id = await home.add('goal-behind');
  expect(await home.check(id)).toMatchObject({ value: 'On track', fired: 0 });
  setToday('2025-08-10');
  expect((await home.check(id)).open).toEqual([
    'Emergency fund is $610.00 behind plan. Reaching it on time takes $365.00 a month.',
  ]);
  await editGoal(home.db, goal.id, { values: [{ metricId: 'current_amount', value: '700' }] });
  expect((await home.check(id, 'due')).open).toEqual([]);
});

test('drift, concentration and a move follow the portfolio’s prices', async () => {
  const home = await watched();
  const { db } = home;
  await typedAccount(db, 'Broker', 'investment', 0, '2025-04-01');
  const position = (symbol, name, quantity) => ({
    symbol,
    name,
    quantity: String(quantity),
    price: '100',
    value: quantity * 10_000,
  });
  const positions = [
    position('VTI', 'Total Stock Market ETF', 52),
    position('BND', 'Total Bond Market ETF', 40),
    position('ZRB', 'Zorb Inc', 8),
  ];
  await setHoldings(db, BY_USER, {
    accountId: (await db.accounts.toArray())[0].id,
    date: '2025-04-30',
    positions,
  });
  await setTarget(db, BY_USER, { stocks: 60, bonds: 40 });
  const ids = [await home.add('drift'), await home.add('concentration'), await home.add('portfolio-move')];
  for (const id of ids) expect(await home.check(id)).toMatchObject({ status: 'quiet', asOf: '2025-04-30' });
  await storeFetchedPrices(db, [{ symbol: 'ZRB', currency: 'USD', date: '2025-06-09', price: '412.50' }]);
  await typedAccount(db, 'Pension', 'investment', 0.01, '2025-06-09');
  expect((await home.check(ids[0])).open.sort()).toEqual([
    'Bonds: 32% of your mix, against a target of 40%.',
    'Stocks: 68% of your mix, against a target of 60%.',
  ]);
  expect((await home.check(ids[1])).open).toEqual([
    'Zorb Inc: It is 26.4% of your investments, at $3,300.00.',
  ]);
  expect((await home.check(ids[2])).open[0]).toMatch('up 25% since May 11, from $10,000.00 to $12,500.00.');
});

test('a rate, a coin and a share each cross their level, once their source is on', async () => {
  const home = await watched();
  const market = await marketFor(home.db, 'nyfed', 'coingecko');
  market.answer('latest.json', {
    body: { refRates: [{ type: 'EFFR', effectiveDate: '2025-06-09', percentRate: 3.88 }] },
  });
  const coin = (usd) => ({ usd, last_updated_at: Date.now() / 1000 });
  market.answer('/simple/price', { body: { bitcoin: coin(100_000.5), dogecoin: coin(0.01234) } });
  market.answer('/chart/VTI', { body: chart(250) });
  expect((await home.try('interest-or-inflation', { direction: 'below', level: '4' })).open).toEqual([
    'Fed funds rate is 3.88%, below 4%.',
  ]);
  expect((await home.try('crypto-price', { level: '100000' })).open).toEqual([
    'Bitcoin is $100,000.50, above $100,000.00.',
  ]);
  expect(await home.try('crypto-price', { coin: 'Dogecoin', level: '1' })).toMatchObject({
    value: '$0.01234',
    fired: 0,
  });
  const id = await home.add('share-price', { ticker: ' vti', direction: 'below', level: '260' });
  expect([(await home.check(id)).problem, market.requests.length]).toEqual([
    'This needs Yahoo Finance, which is switched off.',
    2,
  ]);
  await updateSource(home.db, 'yahoo', { on: true });
  expect((await home.check(id)).open).toEqual(['VTI is $250.00, below $260.00.']);
});

test('the starter set suits the ledger, can all be checked, and is not offered twice', async () => {
  const { db, watch } = await watched();
  expect(await starterSet(db)).toEqual([]);
  const rows = [
    ...eachMonth(1, 'RENT', Array(6).fill(-900)),
    ...june('FERN GROCERY', [2, -30], [5, -45], [9, -25]),
  ];
  await imported(db, HALF_YEAR, rows, { closing: 9000 });
  const starters = await starterSet(db);
  expect(starters.map(({ configuration }) => configuration.kind)).toEqual([
    'low-forecast',
    'large-payment',
    'charged-twice',
    'new-subscription',
    'price-rise',
    'bill-due',
    'stale-data',
  ]);
  expect(starters[1].rule).toBe('a one-off payment is $200.00 or more');
  await addSignals(db, BY_USER, starters);
  await watch.check('due');
  expect((await signalViews(db)).map(({ status }) => status)).toEqual(Array(7).fill('quiet'));
  expect(await starterSet(db)).toEqual([]);
});
