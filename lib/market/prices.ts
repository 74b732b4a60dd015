import { addDays, earlierOf, localDate, monthOf } from '../finance/dates';
import { toDecimal } from '../finance/money';
import { type Holding, readPortfolio } from '../investments/portfolio';
import { type PriceInput, priceId, storeFetchedPrices } from '../investments/prices';
import type { Database } from '../store/database';
import { type Feed, type Quote, type Refreshed, readFeed, refreshFeed } from './feed';
import { COIN_OF_SYMBOL, coinPrices } from './feeds/coingecko';
import { sharePrice, tickerSchema } from './feeds/yahoo';
import { readSource } from './sources';

/** Further than this from the last known price, a share's quote is another security's, or follows a split. */
const MOST_TIMES_OFF = 1.6;
const DAILY_PRICES_DAYS = 100;

export function quoteFor({
  key,
  symbol,
  quantity,
  assetClass,
  isFund,
  account,
}: Holding): { feed: Feed; name: string } | null {
  if (!symbol || !Number(quantity) || assetClass === 'cash') return null;
  // On the stock market, a coin's symbol is some fund's or company's.
  if (assetClass === 'crypto' && !isFund) {
    const coin = COIN_OF_SYMBOL[key];
    return coin ? { feed: coinPrices(account.currency), name: coin } : null;
  }
  // Statements write a class of shares as BRK.B, and Yahoo as BRK-B.
  const ticker = tickerSchema.safeParse(key.replace(/[./ ]([AB])$/, '-$1')).data;
  return ticker && !/^[A-Z]{2}[A-Z0-9]{9}\d$/.test(ticker)
    ? { feed: sharePrice(ticker), name: 'price' }
    : null;
}

function doubtAbout(quote: Quote, { value, quantity, account, assetClass }: Holding): string | null {
  if (quote.currency !== account.currency)
    return `it is quoted in ${quote.currency}, and held in ${account.currency}`;
  const times = Number(quote.value) / (Number(toDecimal(value, account.currency)) / Number(quantity));
  const isNear = assetClass === 'crypto' || (times < MOST_TIMES_OFF && times > 1 / MOST_TIMES_OFF);
  return isNear ? null : 'the quote is far from its last price, as after a split';
}

/** Of older fetched prices, each month's last is enough for a history. */
async function thinPrices(db: Database): Promise<void> {
  const before = addDays(localDate(), -DAILY_PRICES_DAYS);
  const old = await db.prices.filter(({ source, date }) => source === 'fetched' && date < before).toArray();
  const months = Map.groupBy(old, ({ symbol, currency, date }) => `${symbol} ${currency} ${monthOf(date)}`);
  await db.prices.bulkDelete(
    [...months.values()].flatMap((prices) => prices.slice(0, -1).map(({ id }) => id)),
  );
}

/** Prices the holdings from whichever of the two sources is on. One that cannot be priced keeps its statement's. */
export async function refreshPrices(db: Database, force = false): Promise<Refreshed> {
  const isOn = {
    yahoo: (await readSource(db, 'yahoo')).on,
    coingecko: (await readSource(db, 'coingecko')).on,
  };
  if (!isOn.yahoo && !isOn.coingecko) return { changed: false, problems: [] };
  const fresh: PriceInput[] = [];
  const failed = new Map<string, Set<string>>();
  const asked = new Set<string>();
  for (const holding of (await readPortfolio(db)).holdings) {
    const wanted = quoteFor(holding);
    if (!wanted || !(await readSource(db, wanted.feed.source)).on) continue;
    const { feed, name } = wanted;
    if (!asked.has(feed.path)) await refreshFeed(db, feed, force);
    asked.add(feed.path);
    const { value, problem } = await readFeed(db, feed);
    const quote = value?.[name];
    const doubt = quote ? doubtAbout(quote, holding) : 'there is no quote';
    const reason = problem ?? (doubt && `Not repriced, because ${doubt}.`);
    if (reason) failed.set(reason, (failed.get(reason) ?? new Set()).add(holding.key));
    if (!quote || doubt) continue;
    // An exchange in the east is a day ahead of a user in the west.
    const date = earlierOf(quote.date, localDate());
    const price = { symbol: holding.key, currency: holding.account.currency, date, price: quote.value };
    if ((await db.prices.get(priceId(price, 'fetched')))?.price !== price.price) fresh.push(price);
  }
  if (fresh.length > 0) await storeFetchedPrices(db, fresh).then(() => thinPrices(db));
  return {
    changed: fresh.length > 0,
    problems: [...failed].map(([reason, symbols]) => `${[...symbols].join(', ')}: ${reason}`),
  };
}
