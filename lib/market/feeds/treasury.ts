import { addDays, localDate } from '../../finance/dates';
import { type Feed, newestQuote, type Quotes } from '../feed';

const MATURITIES = ['BC_3MONTH', 'BC_2YEAR', 'BC_10YEAR', 'BC_30YEAR'];
/** A new year's file is empty until its first trading day has closed. */
const DAYS_INTO_A_YEAR = 4;

// Each entry is a flat list of numbers, which needs no XML parser in the service worker.
const field = (entry: string, name: string): string =>
  new RegExp(`<d:${name}(?:\\s[^<>]*)?>([^<]*)</d:${name}>`).exec(entry)?.[1]?.trim() ?? '';

function read(body: string): Quotes {
  if (!body.trimEnd().endsWith('</feed>')) throw new Error('This is not a whole Atom feed.');
  const entries = body.split('</entry>');
  return Object.fromEntries(
    MATURITIES.flatMap((maturity) => {
      const quote = newestQuote(
        entries.map((entry) => ({
          date: field(entry, 'NEW_DATE').slice(0, 10),
          value: field(entry, maturity),
        })),
      );
      return quote ? [[maturity, quote]] : [];
    }),
  );
}

export function treasuryYields(): Feed {
  const year = addDays(localDate(), -DAYS_INTO_A_YEAR).slice(0, 4);
  return {
    source: 'treasury',
    name: 'yields',
    path: `/resource-center/data-chart-center/interest-rates/pages/xml?data=daily_treasury_yield_curve&field_tdr_date_value=${year}`,
    lifetimeHours: 12,
    read,
  };
}
