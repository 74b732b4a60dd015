import type Decimal from 'decimal.js';
import { Exact } from '../finance/calculators/exact';
import { type CalendarDate, daysBetween, localDate } from '../finance/dates';
import { type Currency, type Minor, roundToMinor, toDecimal } from '../finance/money';
import { readSettings } from '../settings/settings';
import type { Database } from '../store/database';
import type { Rate } from '../store/records/rate';

/** One `from` is `rate` of the converter's currency. Through a third currency, `date` is the worse of two. */
export interface DatedRate {
  from: Currency;
  rate: string;
  date: CalendarDate;
  isStale: boolean;
}

export interface Money {
  amount: Minor;
  currency: Currency;
}

/** A sum in one currency, and beside it what no rate could bring into it. */
export interface MixedTotal {
  amount: Minor;
  apart: Money[];
}

type Found = { factor: Decimal; date: CalendarDate };
const FRESH_DAYS = 31;
const pairOf = (a: Currency, b: Currency): string => (a < b ? a + b : b + a);

/** Converts at the newest rate on or before a day. A day before every rate takes the first one. */
export class Converter {
  private readonly pairs: Map<string, Rate[]>;
  private readonly known: Currency[];
  private readonly found = new Map<string, Found | null>();

  constructor(
    readonly currency: Currency,
    rates: Rate[],
  ) {
    // On one day, a typed rate sorts after a fetched one, and so wins.
    const sorted = rates.toSorted((a, b) => (a.date + a.source < b.date + b.source ? -1 : 1));
    this.pairs = Map.groupBy(sorted, ({ base, quote }) => pairOf(base, quote));
    this.known = [...new Set(rates.flatMap(({ base, quote }) => [base, quote]))].sort();
  }

  rateOn(from: Currency, day: CalendarDate): DatedRate | null {
    const found = this.find(from, day);
    if (!found) return null;
    const isStale = Math.abs(daysBetween(found.date, day)) > FRESH_DAYS;
    return { from, rate: found.factor.toSignificantDigits(8).toFixed(), date: found.date, isStale };
  }

  /** Null when there is no rate. */
  convert({ amount, currency }: Money, day: CalendarDate): Minor | null {
    if (currency === this.currency || amount === 0) return amount;
    const found = this.find(currency, day);
    return found && roundToMinor(found.factor.times(toDecimal(amount, currency)).toFixed(20), this.currency);
  }

  /** Each part is rounded by itself, so that a list adds up to its total. */
  total(parts: Money[], day: CalendarDate): MixedTotal {
    let amount = 0;
    const apart: Money[] = [];
    for (const part of parts) {
      const converted = this.convert(part, day);
      if (converted === null) apart.push(part);
      else amount += converted;
    }
    return { amount, apart: sumByCurrency(apart) };
  }

  /** The rates behind a total of these currencies. */
  ratesFor(currencies: Currency[], day: CalendarDate): DatedRate[] {
    return [...new Set(currencies)].flatMap((from) =>
      from === this.currency ? [] : (this.rateOn(from, day) ?? []),
    );
  }

  private leg(from: Currency, to: Currency, day: CalendarDate): Found | undefined {
    const rates = this.pairs.get(pairOf(from, to));
    const one =
      rates?.findLast(({ date }) => date <= day) ?? rates?.findLast(({ date }) => date === rates[0]?.date);
    return one && { factor: new Exact(one.rate).pow(one.base === from ? 1 : -1), date: one.date };
  }

  private find(from: Currency, day: CalendarDate): Found | null {
    const cached = this.found.get(from + day);
    if (cached !== undefined) return cached;
    // Any rate from before the day is better than one from after it.
    const age = ({ date }: Found): number =>
      date <= day ? daysBetween(date, day) : 1e6 + daysBetween(day, date);
    const crossed = this.known.flatMap((via): Found[] => {
      const [first, second] = [this.leg(from, via, day), this.leg(via, this.currency, day)];
      if (!first || !second) return [];
      return [
        { factor: first.factor.times(second.factor), date: (age(first) > age(second) ? first : second).date },
      ];
    });
    const direct = this.leg(from, this.currency, day);
    const best = [...(direct ? [direct] : []), ...crossed].sort((a, b) => age(a) - age(b))[0] ?? null;
    this.found.set(from + day, best);
    return best;
  }
}

export function sumByCurrency(parts: Money[]): Money[] {
  return [...Map.groupBy(parts, ({ currency }) => currency)].map(([currency, group]) => ({
    currency,
    amount: group.reduce((sum, { amount }) => sum + amount, 0),
  }));
}

/**
 * A converter into `currency`, or else into the household's. The setting begins as a guess from the browser's
 * language, so when every account is in one other currency and no rate joins the two, that one is used.
 */
export async function openConverter(db: Database, currency?: Currency): Promise<Converter> {
  const rates = await db.rates.toArray();
  const converter = new Converter(currency ?? (await readSettings(db)).currency, rates);
  if (currency) return converter;
  const [only, ...others] = new Set((await db.accounts.toArray()).map((account) => account.currency));
  return only && others.length === 0 && !converter.rateOn(only, localDate())
    ? new Converter(only, rates)
    : converter;
}
