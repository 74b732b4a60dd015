import Decimal from 'decimal.js';
import { daysBetween, formatDate } from '../finance/dates';
import { formatPercent } from '../finance/format-numbers';
import { minorDigits } from '../finance/money';
import { type Feed, type Quote, type Quotes, readFeed } from '../market/feed';
import { readSource, SOURCES } from '../market/sources';
import { InputError } from '../store/input-error';
import type { Reading } from '../store/records/signal';
import { fixedChoice } from './fields';
import type { Moment } from './kind';

export const directionField = fixedChoice('When it', { above: 'rises above', below: 'falls below' });

/** Past this, a source that still answers has stopped publishing. Markets close for a week at most. */
const OLDEST_DAYS = { daily: 10, monthly: 100 };

interface Crossing {
  /** "Bitcoin". */
  subject: string;
  feed: Feed;
  pick: (quotes: Quotes) => Quote | undefined;
  direction: string;
  level: string;
  monthly?: boolean;
}

function shown(value: string, currency: string | undefined): string {
  if (!currency) return formatPercent(value, { maximumFractionDigits: 3 });
  const number = Number(value);
  const least = minorDigits(currency);
  const most = Math.max(least, number >= 1000 ? 2 : number >= 0.1 ? 4 : 8);
  return number.toLocaleString(undefined, {
    style: 'currency',
    currency,
    minimumFractionDigits: least,
    maximumFractionDigits: most,
  });
}

/** The reading of any market figure against a level. */
export async function readCrossing({ db, today }: Moment, crossing: Crossing): Promise<Reading> {
  const { subject, feed, direction, level, monthly } = crossing;
  const { name } = SOURCES[feed.source];
  if (!(await readSource(db, feed.source)).on)
    throw new InputError(`This needs ${name}, which is switched off.`);
  const { value: quotes, fetchedAt, problem } = await readFeed(db, feed);
  if (!quotes || !fetchedAt) throw new InputError(problem ?? `Nothing has been fetched from ${name} yet.`);
  const quote = crossing.pick(quotes);
  if (!quote) throw new InputError(problem ?? `${name} gave no figure for ${subject}.`);

  const value = shown(quote.value, quote.currency);
  const against = `${direction} ${shown(level, quote.currency)}`;
  const isPast = new Decimal(quote.value).comparedTo(level) === (direction === 'above' ? 1 : -1);
  const isOld = daysBetween(quote.date, today) > OLDEST_DAYS[monthly ? 'monthly' : 'daily'];
  const frozen = `The newest figure at ${name} is from ${formatDate(quote.date)}, too old to act on.`;
  return {
    value,
    against: `alert ${against}`,
    figure: { value: quote.value, level, currency: null },
    asOf: quote.date,
    fetchedAt,
    problem: problem ?? (isOld ? frozen : undefined),
    matches: isPast
      ? [{ key: `${subject} ${direction} ${level}`, text: `${subject} is ${value}, ${against}.` }]
      : [],
  };
}
