import { type CalendarDate, calendarDate, daysInMonth } from '../dates';

function monthNumber(date: CalendarDate): number {
  return Number(date.slice(0, 4)) * 12 + Number(date.slice(5, 7)) - 1;
}

/** The same day of the month, or the last day of a shorter one. */
export function monthsAfter(date: CalendarDate, months: number): CalendarDate {
  const number = monthNumber(date) + months;
  const year = Math.floor(number / 12);
  const month = (number % 12) + 1;
  const later = calendarDate(year, month, Math.min(Number(date.slice(8)), daysInMonth(year, month)));
  if (!later) throw new RangeError(`There is no date ${months} months after ${date}.`);
  return later;
}

/** How many monthly payments fall by `to`, when the first is a month after `from`. */
export function wholeMonthsBetween(from: CalendarDate, to: CalendarDate): number {
  const months = monthNumber(to) - monthNumber(from);
  return Math.max(0, monthsAfter(from, months) > to ? months - 1 : months);
}
