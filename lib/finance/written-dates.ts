import { type CalendarDate, calendarDate } from './dates';
import { fold, monthNamed } from './month-names';

export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** A date as printed. With `order` null, its numbers can be read more than one way. */
export interface WrittenDate {
  /** In printed order. The third is null when there is no year. */
  parts: [number, number, number | null];
  order: DateOrder | null;
  isDotted: boolean;
}

const TIME =
  /(?:[\s,t_-]+|:)(?:at |um |a )?\d{1,2}:\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[ap]\.?m\.?)?(?: ?(?:z|uhr|[a-z]{1,3}t|utc)?(?: ?[+-]\d\d?:?(?:\d\d)?)?)$|(?<=\d{4}-\d\d-\d\d)(?:z|[+-]\d\d:\d\d|[ -]\d\d\.\d\d(?:\.\d+)*)$/;
const NUMERIC = /^(\d{1,4}) ?([-/.]|(?= )) ?(\d{1,2})(?: ?[-/.' ] ?(\d{4}|\d{1,2}))?\.?$/;
const DAY_FIRST =
  /^(\d{1,2})(?:st|nd|rd|th|er)?[-/. ]*(?:de |of )?(\p{L}{3,})[-/.,' ]*(?:de )?(\d{4}|\d\d)?(?: ?[гr]\.?)?$/u;
const MONTH_FIRST = /^(\p{L}{3,})[-/. ]*(\d{1,2})(?:st|nd|rd|th)?(?:[-/.,' ]+(\d{4}|\d\d))?$/u;
const YEAR_FIRST = /^(\d{4})[-/. ]+(\p{L}{3,})[-/. ]+(\d{1,2})\.?$/u;
const WEEKDAY = /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?|\p{L}{2,}\.?,|(?:mo|di|mi|do|fr|sa|so)\.?) /u;
const REIWA_BEGAN = 2018;

const known = (day: number, month: number, year: number | null): WrittenDate => ({
  parts: [day, month, year],
  order: 'dmy',
  isDotted: false,
});

function parseNumeric(text: string): WrittenDate | null {
  const [, first, separator, second, third] =
    NUMERIC.exec(text) ?? /^((?:19|20)\d\d)()(\d\d)(\d\d)(?:\d{6}(?:\.\d+)?(?:\[.*])?)?$/.exec(text) ?? [];
  if (!first) return null;
  const [a, b, c] = [Number(first), Number(second), third ? Number(third) : null];
  if (first.length > 2) {
    // Three digits are a year of Taiwan's calendar.
    const year = first.length === 3 ? a + 1911 : a;
    return c !== null && third && third.length <= 2 && (first.length === 4 || (a > 99 && a < 140))
      ? known(c, b, year)
      : null;
  }
  if (!separator && third?.length !== 4) return null;
  return { parts: [a, b, c], order: null, isDotted: separator === '.' };
}

function parseNamed(text: string): WrittenDate | null {
  const named = (day?: string, name?: string, year?: string): WrittenDate | null => {
    const month = name ? monthNamed(name) : null;
    return month ? known(Number(day), month, year ? Number(year) : null) : null;
  };
  const [dayFirst, monthFirst, yearFirst] = [DAY_FIRST, MONTH_FIRST, YEAR_FIRST].map((form) =>
    form.exec(text),
  );
  const eastern =
    /^(?:(令和|r)? ?(\d{1,4}) ?[年년] ?)?(\d{1,2}) ?[月월] ?(\d{1,2}) ?[日일](?: ?\(.\))?$/.exec(text) ??
    /^(r)(\d\d?)[./](\d\d?)[./](\d\d?)$/.exec(text);
  if (eastern) {
    const year = eastern[2] ? Number(eastern[2]) + (eastern[1] ? REIWA_BEGAN : 0) : null;
    return known(Number(eastern[4]), Number(eastern[3]), year);
  }
  return (
    named(dayFirst?.[1], dayFirst?.[2], dayFirst?.[3]) ??
    named(monthFirst?.[2], monthFirst?.[1], monthFirst?.[3]) ??
    named(yearFirst?.[3], yearFirst?.[2], yearFirst?.[1])
  );
}

function parseDressed(cell: string): WrittenDate | null {
  const text = fold(cell)
    .replace(/\s+/g, ' ')
    .replace(/[‐-―]/g, '-')
    .trim()
    .replace(/ as of .*/, '')
    .replace(TIME, '')
    .replace(WEEKDAY, '');
  return parseNumeric(text) ?? parseNamed(text);
}

/** A cell that holds one date, perhaps with a weekday or a time. The time and its zone are dropped. */
export function parseWrittenDate(cell: string): WrittenDate | null {
  if (cell.length < 3 || cell.length > 60 || !/[\d０-９]/.test(cell)) return null;
  // So few digits and marks leave no room for a time or a name.
  const written = /^[\d./-]{3,10}$/.test(cell) ? parseNumeric(cell) : parseDressed(cell);
  return written && ORDERS.some((order) => dateInOrder(written, order, 2000)) ? written : null;
}

export const ORDERS: DateOrder[] = ['dmy', 'mdy', 'ymd'];

function fullYear(year: number): number {
  if (year < 100) return year + (year < 70 ? 2000 : 1900);
  // Thailand counts from 543 years earlier.
  return year > 2500 && year < 2650 ? year - 543 : year;
}

/** Null when that order gives no real day. `year` stands in for a missing one. */
export function dateInOrder(written: WrittenDate, order: DateOrder, year: number): CalendarDate | null {
  const [a, b, c] = written.parts;
  const used = written.order ?? order;
  if (used === 'ymd' && c === null) return null;
  const [printedYear, month, day] = used === 'ymd' ? [a, b, c ?? 0] : used === 'dmy' ? [c, b, a] : [c, a, b];
  const full = printedYear === null ? year : fullYear(printedYear);
  return full >= 1900 && full < 2200 ? calendarDate(full, month, day) : null;
}

const IN_PROSE =
  /(?<![\d/.])(?:\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?([-/.])\d\d?\1(?:\d{4}|\d\d)|\d{4} ?[年년] ?\d\d? ?[月월] ?\d\d? ?[日일]|\d\d?(?:st|nd|rd|th|er|\.)?[- ]?(?:de )?\p{L}{3,12}\.?,?[- ]?(?:de )?(?:\d{4}|\d\d(?![,.:]\d|, ?\d))|(?<!\p{L})\p{L}{3,12}\.? \d\d?(?:st|nd|rd|th)?, ?\d{4}|(?<!\p{L})\p{L}{3,12}\.? \d\d? \d{4})(?!\d)/giu;

/** Every date with a year in running text, and where it stands. */
export function findWrittenDates(text: string): { written: WrittenDate; start: number; end: number }[] {
  const found: { written: WrittenDate; start: number; end: number }[] = [];
  const pattern = new RegExp(IN_PROSE);
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const written = parseWrittenDate(match[0]);
    if (written) found.push({ written, start: match.index, end: pattern.lastIndex });
    else pattern.lastIndex = match.index + 1;
  }
  return found;
}

/** The dates in running text, leaving out those whose day and month the text does not tell apart. */
export function findDates(text: string): CalendarDate[] {
  const all = findWrittenDates(text).map(({ written }) => written);
  const orders = (['dmy', 'mdy'] as const).filter((order) =>
    all.every((written) => dateInOrder(written, order, 0)),
  );
  return all.flatMap((written) => {
    const readings = new Set(
      (written.isDotted ? orders.slice(0, 1) : orders).map((order) => dateInOrder(written, order, 0)),
    );
    const [date] = written.order
      ? [dateInOrder(written, written.order, 0)]
      : readings.size === 1
        ? readings
        : [];
    return date ? [date] : [];
  });
}
