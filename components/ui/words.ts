import { type CalendarDate, formatDate, localDate } from '@/lib/finance/dates';
import { type Currency, formatMoney, type Minor } from '@/lib/finance/money';
import { plural } from '@/lib/finance/wording';
import type { Period } from '@/lib/ledger/coverage';

/** For estimates and plans, where cents would claim more than is known. */
export function roundMoney(amount: Minor, currency: Currency): string {
  return formatMoney(amount, currency, { maximumFractionDigits: 0 });
}

export function signedMoney(amount: Minor, currency: Currency): string {
  return formatMoney(amount, currency, { signDisplay: 'exceptZero' });
}

export const shortDay = (date: CalendarDate): string => formatDate(date, { day: 'numeric', month: 'short' });
export const shortMonth = (date: CalendarDate): string =>
  formatDate(date, { month: 'short', year: 'numeric' });

/** Without the year, where that is this one. */
export function dayName(date: CalendarDate): string {
  return date.slice(0, 4) === localDate().slice(0, 4) ? shortDay(date) : formatDate(date);
}

export function formatPeriod({ from, to }: Period): string {
  return new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeZone: 'UTC' }).formatRange(
    Date.parse(from),
    Date.parse(to),
  );
}

export function formatDuration(months: number): string {
  const years = Math.floor(months / 12);
  const rest = months % 12 > 0 || years === 0 ? plural(months % 12, 'month') : '';
  return [years > 0 && plural(years, 'year'), rest].filter(Boolean).join(' ');
}
