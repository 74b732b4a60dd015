import Decimal from 'decimal.js';
import * as z from 'zod';
import { dateOfDay } from '../../finance/dates';
import { type Feed, plainDecimal, type Quotes } from '../feed';

export const tickerSchema = z
  .string()
  .trim()
  .toUpperCase()
  .regex(/^\^?[A-Z0-9][A-Z0-9.=-]{0,14}$/, 'Enter a ticker such as VTI or VOD.L.');

const metaSchema = z.object({
  currency: z.string(),
  regularMarketPrice: z.number().positive(),
  regularMarketTime: z.number().positive(),
  gmtoffset: z.number().default(0),
});
const bodySchema = z.object({
  chart: z.object({ result: z.array(z.object({ meta: metaSchema })).nullable() }),
});

/** London, Johannesburg and Tel Aviv quote in hundredths. */
const HUNDREDTHS: Record<string, string> = { GBp: 'GBP', GBX: 'GBP', ZAc: 'ZAR', ILA: 'ILS' };
const DAY_SECONDS = 86_400;

function read(body: string): Quotes {
  const meta = bodySchema.parse(JSON.parse(body)).chart.result?.[0]?.meta;
  if (!meta) return {};
  const whole = HUNDREDTHS[meta.currency];
  return {
    price: {
      value: plainDecimal(new Decimal(meta.regularMarketPrice).div(whole ? 100 : 1)),
      // The exchange's own day.
      date: dateOfDay(Math.floor((meta.regularMarketTime + meta.gmtoffset) / DAY_SECONDS)),
      currency: whole ?? meta.currency,
    },
  };
}

export function sharePrice(ticker: string): Feed {
  return {
    source: 'yahoo',
    name: ticker,
    path: `/v8/finance/chart/${encodeURIComponent(ticker)}?range=1d&interval=1d`,
    lifetimeHours: 1,
    read,
  };
}
