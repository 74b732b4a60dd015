import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { readFeed, refreshFeed } from '@/lib/market/feed';
import { usInflation } from '@/lib/market/feeds/bls';
import { coinPrices } from '@/lib/market/feeds/coingecko';
import { ecbSeries } from '@/lib/market/feeds/ecb';
import { crossRate, exchangeRates } from '@/lib/market/feeds/frankfurter';
import { referenceRates } from '@/lib/market/feeds/nyfed';
import { treasuryYields } from '@/lib/market/feeds/treasury';
import { sharePrice } from '@/lib/market/feeds/yahoo';
import { readSource, SOURCE_IDS, updateSource } from '@/lib/market/sources';
import { requestsLogged } from '@/lib/requests/logged-fetch';
import { setToday } from '../../support/clock';
import { emptyDatabase } from '../../support/household';
import { CHALLENGE_PAGE, chart, euroRates } from '../../support/market';
import { marketFor } from './support';

beforeEach(() => setToday('2025-06-10'));

const quote = (value, date, currency?) => ({ value, date, ...(currency && { currency }) });
const yields = (date, tenYear) =>
  `<entry><content><m:properties><d:NEW_DATE m:type="Edm.DateTime">${date}T00:00:00</d:NEW_DATE><d:BC_2YEAR m:null="true" />${tenYear}<d:BC_30YEARDISPLAY>9</d:BC_30YEARDISPLAY></m:properties></content></entry>`;
const cpi = (...rows) => ({
  series: [{ data: rows.map(([year, period, value]) => ({ year, period, value })) }],
});
// April 2024 is missing, so counting twelve rows back would take the wrong month.
const CPI = cpi(
  ['2025', 'M05', '-'],
  ['2025', 'M04', '330'],
  ['2025', 'M03', '309.3'],
  ['2024', 'M13', '1'],
  ['2024', 'M03', '300'],
);

const SAMPLES = [
  [
    () => exchangeRates(),
    euroRates('2025-06-09', { USD: 1.1412, XAU: 3.4e-7, GBP: null, JPY: 0 }),
    { USD: quote('1.1412', '2025-06-09'), XAU: quote('0.00000034', '2025-06-09') },
  ],
  [
    () => referenceRates,
    {
      refRates: [
        { effectiveDate: '2025-06-09', type: 'SOFRAI', index: 1.2 },
        { effectiveDate: '2025-06-09', type: 'EFFR', percentRate: 4.33 },
      ],
    },
    { EFFR: quote('4.33', '2025-06-09') },
  ],
  [
    treasuryYields,
    `<?xml version="1.0"?><feed>${yields('2025-06-06', '<d:BC_10YEAR m:type="Edm.Double">4.51</d:BC_10YEAR>')}${yields('2025-06-09', '<d:BC_10YEAR></d:BC_10YEAR>')}${yields('2025-06-05', '<d:BC_10YEAR>4.40</d:BC_10YEAR>')}</feed>\n`,
    { BC_10YEAR: quote('4.51', '2025-06-06') },
  ],
  [
    () => usInflation,
    { status: 'REQUEST_SUCCEEDED', Results: CPI },
    { inflation: quote('3.1', '2025-03-31') },
  ],
  [
    () => usInflation,
    { status: 'REQUEST_SUCCEEDED', Results: [CPI] },
    { inflation: quote('3.1', '2025-03-31') },
  ],
  [
    () => ecbSeries('HICP/X'),
    'KEY,TITLE,TIME_PERIOD,OBS_VALUE\r\nX,"All, items",2025-04,-0.2\r\nX,"All, items",2025-05,\r\n',
    { latest: quote('-0.2', '2025-04-30') },
  ],
  [
    () => coinPrices('EUR'),
    {
      bitcoin: { eur: 95000.5, last_updated_at: new Date(2025, 5, 10, 9) / 1000 },
      solana: {},
      tether: { eur: null },
    },
    { bitcoin: quote('95000.5', '2025-06-10', 'EUR') },
  ],
  [
    () => sharePrice('VOD.L'),
    chart(73.12, 'GBp', { regularMarketTime: Date.parse('2025-06-09T23:30Z') / 1000, gmtoffset: 3600 }),
    { price: quote('0.7312', '2025-06-10', 'GBP') },
  ],
].map(([feed, body, quotes]) => ({ source: feed().source, feed, body, quotes }));

async function fetcher(feed) {
  const db = emptyDatabase();
  const market = await marketFor(db, feed.source);
  const fetched = async (answer) => {
    market.answer('/', answer);
    await refreshFeed(db, feed, true);
    return readFeed(db, feed);
  };
  return { db, market, fetched };
}

test('every source has a sample', () => {
  expect(new Set(SAMPLES.map(({ source }) => source))).toEqual(new Set(SOURCE_IDS));
});

describe.each(SAMPLES)('$source', ({ feed, body, quotes }) => {
  test('is read without its gaps, and no bad answer replaces what was read', async () => {
    const { fetched } = await fetcher(feed());
    expect(await fetched({ body })).toMatchObject({ problem: null });
    const text = typeof body === 'string' ? body : JSON.stringify(body);
    for (const bad of ['', 'null', '{}', '[]', '{"error":{"code":7}}', 'OK', text.slice(0, 20)]) {
      const { value, problem } = await fetched({ body: bad });
      expect(value, bad).toEqual(quotes);
      expect(problem, bad).toMatch(/cannot read|without a figure/);
    }
    expect((await fetched({ body: CHALLENGE_PAGE })).problem).toMatch(/a web page instead of data/);
  });
});

test('each way of failing is named, and a redirect is not followed', async () => {
  const { db, fetched, market } = await fetcher(exchangeRates());
  const problem = async (answer) => (await fetched(answer)).problem;
  expect(await problem({ cut: true })).toBe('Frankfurter could not be reached.');
  expect(await problem({ status: 503 })).toBe('Frankfurter answered with error 503.');
  expect(await problem({ body: ' '.repeat(6e6) })).toBe('Frankfurter sent far more than expected.');
  expect(await problem({ status: 302, headers: { location: '/elsewhere' } })).toMatch(/has moved/);
  expect(await problem({ status: 429, headers: { 'retry-after': '60' } })).toMatch(/slow down/);
  expect(await problem({ body: euroRates('2025-06-09', { USD: 1 }) })).toMatch(/slow down/);
  expect(market.requests).toEqual(Array(5).fill('/v2/rates?base=EUR'));
  await requestsLogged();
  expect(await db.requests.toArray()).toMatchObject(
    Array(5).fill({ purpose: 'market', line: 'GET /v2/rates?base=EUR' }),
  );
});

test('a daily limit that comes with status 200 is a reason to back off', async () => {
  const { fetched, market } = await fetcher(usInflation);
  const body = {
    status: 'REQUEST_NOT_PROCESSED',
    message: ['The daily threshold has been reached.'],
    Results: {},
  };
  await fetched({ body });
  expect((await fetched({ body })).problem).toMatch(/no more requests/);
  expect(market.requests).toHaveLength(1);
});

test('every source starts off, is asked nothing while off, and takes only a safe address', async () => {
  const db = emptyDatabase();
  for (const id of SOURCE_IDS) expect((await readSource(db, id)).on).toBe(false);
  const market = await marketFor(db);
  for (const { feed } of SAMPLES) await refreshFeed(db, feed(), true);
  expect(market.requests).toEqual([]);
  for (const address of ['http://rates.invalid', 'ftp://localhost', 'https://me:word@localhost', 'rates'])
    await expect(updateSource(db, 'ecb', { address })).rejects.toThrow('must start with https://');
});

test('a cross rate takes the older date, and is absent when a side is', () => {
  const perEuro = { USD: quote('1.2', '2025-06-09'), GBP: quote('0.8', '2025-06-06') };
  expect(crossRate(perEuro, 'GBP', 'USD')).toEqual(quote('1.5', '2025-06-06', 'USD'));
  expect(crossRate(perEuro, 'USD', 'EUR')).toEqual(quote('0.833333', '2025-06-09', 'EUR'));
  expect(crossRate(perEuro, 'USD', 'JPY')).toBeUndefined();
});

test('a source that is on is still not asked without the browser’s permission for its host', async () => {
  const fetch = vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('Nothing may leave.'));
  vi.spyOn(fakeBrowser.permissions, 'contains').mockResolvedValue(false);
  onTestFinished(() => void vi.restoreAllMocks());
  const db = emptyDatabase();
  await updateSource(db, 'frankfurter', { on: true, address: 'https://mirror.invalid' });
  await refreshFeed(db, exchangeRates());
  expect((await readFeed(db, exchangeRates())).problem).toMatch('no permission');
  expect(fetch).not.toHaveBeenCalled();
});
