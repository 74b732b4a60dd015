import { addDays, type CalendarDate, localDate, monthOf, monthRange, shiftMonth } from '../finance/dates';
import type { Currency } from '../finance/money';
import { openConverter } from '../rates/converter';
import { type RateInput, rateId, storeFetchedRates } from '../rates/rates';
import { readSettings } from '../settings/settings';
import type { Database } from '../store/database';
import { type Refreshed, readFeed, refreshFeed } from './feed';
import { crossRate, exchangeRates } from './feeds/frankfurter';
import { readSource } from './sources';

const MONTHS_BACK = 24;
/** A month that ends on a weekend or a holiday has the rate of a few days before. */
const CLOSED_DAYS = 5;

/** Those that totals have to convert from. */
export async function foreignCurrencies(db: Database): Promise<Currency[]> {
  const { currency: shown } = await openConverter(db);
  const used = new Set((await db.accounts.toArray()).map(({ currency }) => currency));
  return [...used].filter((currency) => currency !== shown);
}

/** The ends of the months that the ledger reaches back to, and for which a rate is lacking. Newest first. */
async function monthEndsLacking(
  db: Database,
  currencies: Currency[],
  own: Currency,
): Promise<CalendarDate[]> {
  const stated = [...(await db.balances.toArray()), ...(await db.holdings.toArray())].map(({ date }) => date);
  const [first = localDate()] = [...stated, ...(await db.blocks.limit(1).primaryKeys())].sort();
  const rates = (await db.rates.toArray()).filter(({ quote }) => quote === own);
  const isKnown = (currency: Currency, end: CalendarDate): boolean =>
    rates.some(({ base, date }) => base === currency && date <= end && date >= addDays(end, -CLOSED_DAYS));
  return Array.from({ length: MONTHS_BACK }, (_, back) => shiftMonth(monthOf(localDate()), -1 - back))
    .filter((month) => month >= monthOf(first))
    .map((month) => monthRange(month).to)
    .filter((end) => !currencies.every((currency) => isKnown(currency, end)));
}

/** Stores the latest rate of each currency in use, and the month ends that net worth's history needs. */
export async function refreshRates(db: Database, force = false): Promise<Refreshed> {
  const result: Refreshed = { changed: false, problems: [] };
  const currencies = await foreignCurrencies(db);
  if (currencies.length === 0 || !(await readSource(db, 'frankfurter')).on) return result;
  const { currency: own } = await readSettings(db);
  for (const day of [undefined, ...(await monthEndsLacking(db, currencies, own))]) {
    const feed = exchangeRates(day);
    await refreshFeed(db, feed, force && !day);
    const { value, problem } = await readFeed(db, feed);
    const fresh: RateInput[] = [];
    for (const base of value ? currencies : []) {
      const quote = crossRate(value ?? {}, base, own);
      if (!quote && !day) result.problems.push(`Frankfurter has no rate from ${base} to ${own}.`);
      const rate = quote && { base, quote: own, date: quote.date, rate: quote.value };
      if (rate && (await db.rates.get(rateId(rate, 'fetched')))?.rate !== rate.rate) fresh.push(rate);
    }
    if (fresh.length > 0) await storeFetchedRates(db, fresh);
    result.changed ||= fresh.length > 0;
    if (problem) return { ...result, problems: [...result.problems, problem] };
  }
  return result;
}
