import * as z from 'zod';

/** `YYYY-MM-DD`. It never passes through a time zone, and sorts as text. */
export type CalendarDate = string;
/** A date field gives the year 0026 to someone who types 26. */
export const calendarDateSchema = z.iso
  .date()
  .refine((date) => !date.startsWith('0'), 'Write the year in full.');

const pad = (value: number, width: number): string => String(value).padStart(width, '0');

export function daysInMonth(year: number, month: number): number {
  return new Date(Date.UTC(year, month, 0)).getUTCDate();
}

/** Null when there is no such day. */
export function calendarDate(year: number, month: number, day: number): CalendarDate | null {
  const exists = year >= 1000 && year <= 9999 && month >= 1 && month <= 12 && day >= 1;
  if (!exists || (day > 28 && day > daysInMonth(year, month))) return null;
  return `${year}-${pad(month, 2)}-${pad(day, 2)}`;
}

/** The day on the user's own clock at that moment. */
export function localDate(timestamp: number = Date.now()): CalendarDate {
  const moment = new Date(timestamp);
  return `${moment.getFullYear()}-${pad(moment.getMonth() + 1, 2)}-${pad(moment.getDate(), 2)}`;
}

/** `YYYY-MM`. */
export function monthOf(date: CalendarDate): string {
  return date.slice(0, 7);
}

// Building a formatter costs far more than using one.
const formatters = new Map<string, Intl.DateTimeFormat>();

export function formatDate(
  date: CalendarDate,
  options: Intl.DateTimeFormatOptions = { dateStyle: 'medium' },
): string {
  const key = JSON.stringify(options);
  const formatter =
    formatters.get(key) ?? new Intl.DateTimeFormat(undefined, { ...options, timeZone: 'UTC' });
  formatters.set(key, formatter);
  return formatter.format(Date.parse(date));
}

const DAY_MS = 86_400_000;

/** Days since 1970. */
export function dayNumber(date: CalendarDate): number {
  return Date.parse(date) / DAY_MS;
}

export function dateOfDay(day: number): CalendarDate {
  return new Date(day * DAY_MS).toISOString().slice(0, 10);
}

export function addDays(date: CalendarDate, days: number): CalendarDate {
  return dateOfDay(dayNumber(date) + days);
}

/** Negative when `to` is the earlier. */
export function daysBetween(from: CalendarDate, to: CalendarDate): number {
  return dayNumber(to) - dayNumber(from);
}

export function earlierOf(a: CalendarDate, b: CalendarDate): CalendarDate {
  return a.localeCompare(b) <= 0 ? a : b;
}

export function laterOf(a: CalendarDate, b: CalendarDate): CalendarDate {
  return earlierOf(a, b) === a ? b : a;
}

/** `YYYY-MM`, that many months on. */
export function shiftMonth(month: string, months: number): string {
  const index = Number(month.slice(0, 4)) * 12 + Number(month.slice(5, 7)) - 1 + months;
  return `${Math.floor(index / 12)}-${pad((index % 12) + 1, 2)}`;
}

export function monthRange(month: string): { from: CalendarDate; to: CalendarDate } {
  return {
    from: `${month}-01`,
    to: `${month}-${daysInMonth(Number(month.slice(0, 4)), Number(month.slice(5, 7)))}`,
  };
}

/** "March 2026", for a month or any day of it. */
export function formatMonth(month: string): string {
  return formatDate(monthRange(monthOf(month)).from, { month: 'long', year: 'numeric' });
}
