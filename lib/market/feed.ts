import Decimal from 'decimal.js';
import * as z from 'zod';
import { calendarDateSchema } from '../finance/dates';
import { currencySchema, decimalSchema } from '../finance/money';
import { type Cacheable, type Cached, readCached, refreshCached, ThrottledError } from '../store/cache';
import type { Database } from '../store/database';
import { requestMarket } from './request';
import { readSource, SOURCES, type SourceId } from './sources';

const quoteSchema = z.object({
  value: decimalSchema,
  date: calendarDateSchema,
  /** Of a price. A rate in per cent has none. */
  currency: currencySchema.optional(),
});
export type Quote = z.infer<typeof quoteSchema>;

const quotesSchema = z.record(z.string(), quoteSchema);
export type Quotes = z.infer<typeof quotesSchema>;

/** One request to a source, and how to read its answer. */
export interface Feed {
  source: SourceId;
  /** Its name in the cache. */
  name: string;
  path: string;
  lifetimeHours: number;
  /** Leaves out whatever is missing, and throws on a body of another shape. */
  read: (body: string) => Quotes;
}

/** What came of bringing stored rates or prices up to date. */
export interface Refreshed {
  changed: boolean;
  problems: string[];
}

/** Without an exponent, however small the number. */
export function plainDecimal(value: Decimal.Value): string {
  return new Decimal(value).toFixed();
}

/** The newest of the dated values whose text is a number. Sources mark a gap with a dash, a dot or nothing. */
export function newestQuote(rows: Array<{ date: string; value: unknown }>): Quote | undefined {
  return rows
    .flatMap((row) => quoteSchema.safeParse(row).data ?? [])
    .sort((a, b) => a.date.localeCompare(b.date))
    .at(-1);
}

function cacheable({ source, name, lifetimeHours }: Feed): Cacheable<Quotes> {
  return { key: `${source}/${name}`, schema: quotesSchema, lifetimeMs: lifetimeHours * 3_600_000 };
}

async function load(db: Database, feed: Feed): Promise<Quotes> {
  const { name } = SOURCES[feed.source];
  const body = await requestMarket(db, feed.source, feed.path);
  let quotes: Quotes;
  try {
    quotes = quotesSchema.parse(feed.read(body));
  } catch (cause) {
    if (cause instanceof ThrottledError) throw cause;
    throw new Error(`${name} answered in a form that NeoCash cannot read.`, { cause });
  }
  if (Object.keys(quotes).length === 0) throw new Error(`${name} answered without a figure.`);
  return quotes;
}

/** What is held, at once. */
export function readFeed(db: Database, feed: Feed): Promise<Cached<Quotes>> {
  return readCached(db, cacheable(feed));
}

/** Asks nothing of a source that is switched off. */
export async function refreshFeed(db: Database, feed: Feed, force = false): Promise<void> {
  if ((await readSource(db, feed.source)).on)
    await refreshCached(db, cacheable(feed), () => load(db, feed), { force });
}
