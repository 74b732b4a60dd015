import Decimal from 'decimal.js';
import * as z from 'zod';
import { monthRange, shiftMonth } from '../../finance/dates';
import { ThrottledError } from '../../store/cache';
import { type Feed, newestQuote, type Quotes } from '../feed';

const resultsSchema = z.object({
  series: z.array(
    z.object({ data: z.array(z.object({ year: z.string(), period: z.string(), value: z.string() })) }),
  ),
});
const bodySchema = z.object({
  status: z.string(),
  message: z.array(z.string()).default([]),
  Results: z.unknown(),
});

/** Months are matched by date, never by position: one was never published. */
function read(body: string): Quotes {
  const { status, message, Results } = bodySchema.parse(JSON.parse(body));
  if (status !== 'REQUEST_SUCCEEDED' && /threshold/i.test(message.join()))
    throw new ThrottledError(
      'The Bureau of Labor Statistics takes no more requests from this address today.',
    );
  // The documentation shows a list around the results, and clients report none.
  const { series } = resultsSchema.parse(Array.isArray(Results) ? Results[0] : Results);
  const index = new Map(
    (series[0]?.data ?? [])
      .filter(({ period, value }) => /^M(0[1-9]|1[0-2])$/.test(period) && Number(value) > 0)
      .map(({ year, period, value }) => [`${year}-${period.slice(1)}`, value]),
  );
  const inflation = newestQuote(
    [...index].map(([month, value]) => {
      const yearBefore = index.get(shiftMonth(month, -12));
      return {
        date: monthRange(month).to,
        value: yearBefore && new Decimal(value).div(yearBefore).minus(1).times(100).toFixed(1),
      };
    }),
  );
  return inflation ? { inflation } : {};
}

export const usInflation: Feed = {
  source: 'bls',
  name: 'cpi',
  path: '/publicAPI/v1/timeseries/data/CUUR0000SA0',
  lifetimeHours: 24,
  read,
};
