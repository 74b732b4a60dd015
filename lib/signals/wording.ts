import { type CalendarDate, daysBetween, formatDate } from '../finance/dates';

/** Without the dot of “20. Dez.”, since it often ends a sentence. */
export function shortDate(date: CalendarDate): string {
  return formatDate(date, { day: 'numeric', month: 'short' }).replace(/\.$/, '');
}

/** "today", "tomorrow", "in 5 days", "3 days ago". */
export function fromToday(today: CalendarDate, date: CalendarDate): string {
  return new Intl.RelativeTimeFormat('en', { numeric: 'auto' }).format(daysBetween(today, date), 'day');
}

const FIGURE = /\p{Sc}?\p{Nd}(?:[\p{Nd}.,'’\s]*\p{Nd})?/gu;

export function withoutNumbers(text: string): string {
  return text.replace(FIGURE, '•••');
}
