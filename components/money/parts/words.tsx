import type { ReactNode } from 'react';
import { type CalendarDate, formatDate, localDate } from '@/lib/finance/dates';
import { type Currency, formatMoney, type Minor } from '@/lib/finance/money';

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

export function AsOf({ date, isStale }: { date: CalendarDate | null; isStale: boolean }): ReactNode {
  if (!date) return <span className="text-warn">No balance yet</span>;
  return isStale ? (
    <span className="text-warn">Not updated since {dayName(date)}</span>
  ) : (
    `As of ${dayName(date)}`
  );
}
