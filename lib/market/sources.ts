import * as z from 'zod';
import { isLoopback, isSafeAddress } from '../settings/connection';
import { logSwitch } from '../store/activity';
import { dropCached } from '../store/cache';
import { atomically, type Database } from '../store/database';
import { validated } from '../store/input-error';

interface Source {
  name: string;
  gives: string;
  /** What a request tells it, besides the IP address that every server sees. */
  learns: string;
  address: string;
}

export const SOURCES = {
  frankfurter: {
    name: 'Frankfurter',
    gives: 'Exchange rates',
    learns: 'It never learns which currencies you use: all are fetched at once.',
    address: 'https://api.frankfurter.dev',
  },
  nyfed: {
    name: 'New York Fed',
    gives: 'Fed funds rate and SOFR',
    learns: 'It never learns which rate you follow.',
    address: 'https://markets.newyorkfed.org',
  },
  treasury: {
    name: 'US Treasury',
    gives: 'Treasury yields',
    learns: 'It never learns which yield you follow.',
    address: 'https://home.treasury.gov',
  },
  bls: {
    name: 'Bureau of Labor Statistics',
    gives: 'US inflation',
    learns: 'It learns that you follow US inflation.',
    address: 'https://api.bls.gov',
  },
  ecb: {
    name: 'European Central Bank',
    gives: 'Euro rates and inflation',
    learns: 'It learns which of its figures you follow.',
    address: 'https://data-api.ecb.europa.eu',
  },
  coingecko: {
    name: 'CoinGecko',
    gives: 'Crypto prices',
    learns: 'It learns your currency, but not which coin you follow.',
    address: 'https://api.coingecko.com',
  },
  yahoo: {
    name: 'Yahoo Finance',
    gives: 'Live share prices',
    learns:
      'It learns each ticker that you hold or watch, but no quantity. It is unofficial, and may stop working.',
    address: 'https://query1.finance.yahoo.com',
  },
} satisfies Record<string, Source>;
export type SourceId = keyof typeof SOURCES;
export const SOURCE_IDS = Object.keys(SOURCES) as SourceId[];

export const sourceAddressSchema = z
  .string()
  .trim()
  .refine(isSafeAddress, 'The address must start with https://, or be on this computer (http://localhost).')
  .transform((address) => address.replace(/\/+$/, ''));

/** What the browser must grant before an address is asked. This computer needs nothing. */
export function hostPermission(address: string): { origins: string[] } | null {
  const url = new URL(address);
  return isLoopback(url) ? null : { origins: [`https://${url.hostname}/*`] };
}

/** A null address is the source's own, so that a new version can move it. */
const choiceSchema = z.object({
  on: z.boolean().default(false),
  address: sourceAddressSchema.nullable().default(null),
});
type Choice = z.infer<typeof choiceSchema>;
export type SourceChoice = { on: boolean; address: string };

async function storedChoice(db: Database, id: SourceId): Promise<Choice> {
  return choiceSchema.parse((await db.settings.get(`market/${id}`))?.value ?? {});
}

export async function readSource(db: Database, id: SourceId): Promise<SourceChoice> {
  const { on, address } = await storedChoice(db, id);
  return { on, address: address ?? SOURCES[id].address };
}

/** What the source gave is forgotten when it is switched off or moved. */
export function updateSource(db: Database, id: SourceId, patch: Partial<Choice>): Promise<void> {
  return atomically(db, async () => {
    const before = await storedChoice(db, id);
    const value = validated(choiceSchema, { ...before, ...patch });
    await db.settings.put({ id: `market/${id}`, value });
    const { name, address: own } = SOURCES[id];
    if (value.address !== before.address)
      await logSwitch(db, `Address of ${name}`, new URL(value.address ?? own).host);
    if (value.on !== before.on) await logSwitch(db, `Market data from ${name}`, value.on);
    if (!value.on || value.address !== before.address) await dropCached(db, id);
  });
}
