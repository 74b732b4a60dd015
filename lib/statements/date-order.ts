import { type CalendarDate, formatDate } from '../finance/dates';
import type { Currency } from '../finance/money';
import { type DateOrder, dateInOrder, ORDERS, type WrittenDate } from '../finance/written-dates';
import type { Findings } from './draft';
import { bestOf, countOf } from './text';

export interface DateClues {
  /** Other dates in the file: a second column, a stated period. */
  others: WrittenDate[];
  /** The column headings, which may spell out the format and show the language. */
  headings: string;
  currency: Currency | null;
}

export const EAST_ASIAN = /[\p{sc=Han}\p{sc=Hangul}]/u;

// Any leap year, so that 29 February is a day.
const SOME_YEAR = 2000;
const DAY = 86_400_000;

function spelledOrder(headings: string): DateOrder | undefined {
  if (/\b(dd|tt|jj)\W?mm/i.test(headings)) return 'dmy';
  if (/\bmm\W?dd/i.test(headings) && !/yy\W?mm/i.test(headings)) return 'mdy';
  return /\byy\W?mm/i.test(headings) ? 'ymd' : undefined;
}

function shapeOf(dates: WrittenDate[], order: DateOrder): { span: number; turns: number } {
  const days = dates.flatMap((date) => Date.parse(dateInOrder(date, order, SOME_YEAR) ?? '') / DAY || []);
  const steps = days.slice(1).map((day, at) => day - (days[at] ?? day));
  return {
    span: days.reduce((a, b) => Math.max(a, b), 0) - days.reduce((a, b) => Math.min(a, b), Infinity),
    turns: Math.min(
      countOf(steps, (step) => step > 0),
      countOf(steps, (step) => step < 0),
    ),
  };
}

function likeliest(dates: WrittenDate[], orders: DateOrder[], { headings, currency }: DateClues): DateOrder {
  const isEastern = EAST_ASIAN.test(headings);
  const usual = isEastern
    ? 'ymd'
    : (currency ?? 'USD') === 'USD' && !/\P{ASCII}/u.test(headings)
      ? 'mdy'
      : 'dmy';
  const likelihood = (order: DateOrder): number => {
    const { span, turns } = shapeOf(dates, order);
    // Rows are usually in order and close together. A known currency outweighs closeness.
    return -4 * turns - Math.log(span + 10) + (order === usual ? (currency || isEastern ? 3.5 : 0.5) : 0);
  };
  return bestOf(orders, likelihood) ?? 'dmy';
}

/** One order for the whole file. `rows` are the rows' dates, as they follow each other. */
export function decideDateOrder(rows: WrittenDate[], clues: DateClues, findings: Findings): DateOrder {
  const open = rows.filter((date, at) => !date.order && date !== rows[at - 1]);
  const keepFitting = (orders: DateOrder[], dates: WrittenDate[]): DateOrder[] => {
    const fits = orders.map((order) => countOf(dates, (date) => dateInOrder(date, order, SOME_YEAR)));
    return orders.filter((_, at) => fits[at] === Math.max(...fits));
  };
  let orders = keepFitting(ORDERS, open);
  const spelled = spelledOrder(clues.headings);
  if (spelled && orders.includes(spelled)) return spelled;
  const [rival] = orders.filter((order) => order !== 'ymd');
  // Two-digit years come first so rarely that only a far tighter run of dates suggests it.
  const isYearFirst =
    !rival ||
    EAST_ASIAN.test(clues.headings) ||
    shapeOf(open, rival).span > 300 + 6 * shapeOf(open, 'ymd').span;
  if (!isYearFirst) orders = orders.filter((order) => order !== 'ymd');
  orders = keepFitting(
    orders,
    [...new Set(clues.others)].filter((date) => !date.order),
  );
  if (open.every((date) => date.isDotted) && orders.includes('dmy'))
    orders = orders.filter((order) => order !== 'mdy');

  const readings = (date: WrittenDate): (CalendarDate | null)[] =>
    orders.map((order) => dateInOrder(date, order, SOME_YEAR));
  const example = open.find((date) => !readings(date).includes(null) && new Set(readings(date)).size > 1);
  if (!example) return orders[0] ?? 'dmy';
  const guess = likeliest(open, orders, clues);
  const isOnlyOneSorted = orders.every((order) =>
    order === guess ? shapeOf(open, order).turns === 0 : shapeOf(open, order).turns > 1,
  );
  if (isOnlyOneSorted) return findings.answer('date-order', orders) ?? guess;
  const style = {
    day: 'numeric',
    month: 'long',
    year: example.parts[2] === null ? undefined : 'numeric',
  } as const;
  const options = orders.map((order, at): [DateOrder, string] => [
    order,
    formatDate(readings(example)[at] ?? '', style),
  ]);
  const printed = example.parts
    .flatMap((part) => (part === null ? [] : String(part).padStart(2, '0')))
    .join('/');
  return findings.ask('date-order', `Which day is ${printed} in this file?`, options, guess);
}
