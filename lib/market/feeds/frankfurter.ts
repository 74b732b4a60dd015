import Decimal from 'decimal.js';
import * as z from 'zod';
import { type CalendarDate, calendarDateSchema } from '../../finance/dates';
import type { Currency } from '../../finance/money';
import { type Feed, plainDecimal, type Quote, type Quotes } from '../feed';

const rowsSchema = z.array(
  z.object({ date: calendarDateSchema, base: z.literal('EUR'), quote: z.string(), rate: z.unknown() }),
);

/** What a euro buys of every currency, so that the request names none of the user's. Without a date, the latest. */
export function exchangeRates(on?: CalendarDate): Feed {
  return {
    source: 'frankfurter',
    name: on ?? 'latest',
    path: `/v2/rates?base=EUR${on ? `&date=${on}` : ''}`,
    lifetimeHours: on ? 24 * 30 : 6,
    read: (body) =>
      Object.fromEntries(
        rowsSchema
          .parse(JSON.parse(body))
          .flatMap(({ date, quote, rate }) =>
            typeof rate === 'number' && rate > 0 ? [[quote, { date, value: plainDecimal(rate) }]] : [],
          ),
      ),
  };
}

const RATE_DIGITS = 6;

/** The price of one `from` in `to`, dated by the older of the two rates behind it. */
export function crossRate(perEuro: Quotes, from: Currency, to: Currency): Quote | undefined {
  const [a, b] = [from, to].map((currency) => (currency === 'EUR' ? '1' : perEuro[currency]?.value));
  const [date] = [from, to].flatMap((currency) => perEuro[currency]?.date ?? []).sort();
  if (!a || !b || !date) return undefined;
  return { value: plainDecimal(new Decimal(b).div(a).toSignificantDigits(RATE_DIGITS)), date, currency: to };
}
