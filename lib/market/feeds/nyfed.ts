import * as z from 'zod';
import { calendarDateSchema } from '../../finance/dates';
import { type Feed, plainDecimal } from '../feed';

// The list also holds an index and averages, which have no `percentRate`.
const bodySchema = z.object({
  refRates: z.array(
    z.object({ type: z.string(), effectiveDate: calendarDateSchema, percentRate: z.number().nullish() }),
  ),
});

export const referenceRates: Feed = {
  source: 'nyfed',
  name: 'latest',
  path: '/api/rates/all/latest.json',
  lifetimeHours: 6,
  read: (body) =>
    Object.fromEntries(
      bodySchema
        .parse(JSON.parse(body))
        .refRates.flatMap(({ type, effectiveDate, percentRate }) =>
          typeof percentRate === 'number'
            ? [[type, { date: effectiveDate, value: plainDecimal(percentRate) }]]
            : [],
        ),
    ),
};
