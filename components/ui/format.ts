import { localDate } from '@/lib/finance/dates';
import type { Spend } from '@/lib/usage/spending';

export { plural } from '@/lib/finance/wording';

export function formatMoment(timestamp: number): string {
  const day = localDate(timestamp);
  const today = localDate();
  if (day === today) return new Date(timestamp).toLocaleTimeString(undefined, { timeStyle: 'short' });
  const year = day.slice(0, 4) === today.slice(0, 4) ? undefined : 'numeric';
  return new Date(timestamp).toLocaleDateString(undefined, { day: 'numeric', month: 'short', year });
}

export function formatBytes(bytes: number): string {
  const [value, unit] = bytes >= 1e6 ? [bytes / 1e6, 'megabyte'] : [Math.max(bytes / 1e3, 0.1), 'kilobyte'];
  return value.toLocaleString(undefined, { style: 'unit', unit, maximumFractionDigits: value < 10 ? 1 : 0 });
}

/** Anthropic bills in US dollars, whatever the user's own currency. */
export function formatCost(microDollars: number): string {
  const dollars = microDollars / 1e6;
  const digits = dollars >= 0.0005 && dollars < 0.01 ? { maximumSignificantDigits: 1 } : {};
  return dollars.toLocaleString(undefined, { style: 'currency', currency: 'USD', ...digits });
}

export function formatSpend({ tokens, microDollars }: Spend): string {
  return `${tokens.toLocaleString(undefined, { notation: 'compact' })} tokens · ≈${formatCost(microDollars)}`;
}

export function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

export function formatDateTime(timestamp: number): string {
  return new Date(timestamp).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}
