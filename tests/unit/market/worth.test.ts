import { beforeEach, expect, test } from 'vitest';
import { readPortfolio } from '@/lib/investments/portfolio';
import { storeFetchedPrices } from '@/lib/investments/prices';
import { setHoldings } from '@/lib/ledger/accounts';
import { refreshPrices } from '@/lib/market/prices';
import { refreshRates } from '@/lib/market/rates';
import { updateSource } from '@/lib/market/sources';
import { readNetWorth } from '@/lib/net-worth/net-worth';
import { BY_USER } from '@/lib/store/records/activity';
import { setToday } from '../../support/clock';
import { chart, euroRates } from '../../support/market';
import { dollarDatabase, typedAccount } from '../../support/money';
import { marketFor } from './support';

beforeEach(() => setToday('2025-06-10'));

test('fetched rates convert net worth and its history, and no request names a currency of the user', async () => {
  const db = await dollarDatabase();
  const market = await marketFor(db, 'frankfurter');
  await typedAccount(db, 'Home', 'checking', 100, '2025-05-02');
  expect([await refreshRates(db), market.requests]).toEqual([{ changed: false, problems: [] }, []]);
  await typedAccount(db, 'London', 'savings', 1000, '2025-05-02', 'GBP');
  await typedAccount(db, 'Lagos', 'savings', 5, '2025-05-02', 'NGN');
  market.answer('/v2/rates', { body: euroRates('2025-06-09', { USD: 1.2, GBP: 0.8 }) });
  market.answer('date=2025-05-31', { body: euroRates('2025-05-30', { USD: 1, GBP: 0.8 }) });
  const problems = ['Frankfurter has no rate from NGN to USD.'];
  expect(await refreshRates(db)).toEqual({ changed: true, problems });
  expect(await readNetWorth(db)).toMatchObject({
    history: [{ total: 135_000 }, { total: 160_000 }],
    apart: [{ currency: 'NGN', amount: 500 }],
  });
  expect(await refreshRates(db)).toEqual({ changed: false, problems });
  expect(market.requests).toEqual(['/v2/rates?base=EUR', '/v2/rates?base=EUR&date=2025-05-31']);
});

test('holdings keep their statement’s prices until the user opts in, and take only quotes that fit', async () => {
  const db = await dollarDatabase();
  const market = await marketFor(db);
  await typedAccount(db, 'Broker', 'investment', 0, '2025-05-01');
  const symbols = ['AAA', 'BRK.B', 'SPLIT', 'ABROAD', 'GONE', 'BTC'];
  const positions = symbols.map((symbol) => ({
    name: symbol === 'BTC' ? 'Bitcoin' : symbol,
    symbol,
    quantity: '10',
    price: '100',
    value: 100_000,
  }));
  await setHoldings(db, BY_USER, {
    accountId: (await db.accounts.toArray())[0].id,
    date: '2025-05-31',
    positions,
  });
  const quotes = {
    AAA: chart(110),
    'BRK-B': chart(90),
    SPLIT: chart(50),
    ABROAD: chart(100, 'EUR'),
    BTC: chart(101),
  };
  for (const [ticker, body] of Object.entries(quotes)) market.answer(`/chart/${ticker}?`, { body });
  market.answer('/simple/price', { body: { bitcoin: { usd: 250, last_updated_at: Date.now() / 1000 } } });
  const values = async () =>
    Object.fromEntries((await readPortfolio(db)).holdings.map(({ key, value }) => [key, value / 100]));

  await refreshPrices(db);
  expect(market.requests).toEqual([]);
  await updateSource(db, 'yahoo', { on: true });
  expect((await refreshPrices(db)).problems).toEqual([
    'SPLIT: Not repriced, because the quote is far from its last price, as after a split.',
    'ABROAD: Not repriced, because it is quoted in EUR, and held in USD.',
    'GONE: Yahoo Finance does not know this figure.',
  ]);
  expect(await values()).toEqual({
    AAA: 1100,
    'BRK.B': 900,
    SPLIT: 1000,
    ABROAD: 1000,
    GONE: 1000,
    BTC: 1000,
  });

  const old = ['2025-01-10', '2025-01-31', '2025-02-03'];
  await storeFetchedPrices(
    db,
    old.map((date) => ({ symbol: 'OLD', currency: 'USD', date, price: '1' })),
  );
  await updateSource(db, 'coingecko', { on: true });
  await refreshPrices(db);
  expect((await values()).BTC).toBe(2500);
  expect(
    (await db.prices.toArray()).filter(({ symbol }) => symbol === 'OLD').map(({ date }) => date),
  ).toEqual(old.slice(1));
});
