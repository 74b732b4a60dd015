import * as z from 'zod';

/** `YYYY-MM-DD`. It never passes through a time zone, and sorts as text. */
export type CalendarDate = string;
export const calendarDateSchema = z.iso.date();

const pad = (value: number, width: number): string => String(value).padStart(width, '0');

export function daysInMonth(year: number, month: number): number {
  return new Date(Date.UTC(year, month, 0)).getUTCDate();
}

/** Null when there is no such day. */
export function calendarDate(year: number, month: number, day: number): CalendarDate | null {
  const exists = year >= 1000 && year <= 9999 && month >= 1 && month <= 12 && day >= 1;
  if (!exists || day > daysInMonth(year, month)) return null;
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

export function formatDate(
  date: CalendarDate,
  options: Intl.DateTimeFormatOptions = { dateStyle: 'medium' },
): string {
  return new Intl.DateTimeFormat(undefined, { ...options, timeZone: 'UTC' }).format(Date.parse(date));
}
