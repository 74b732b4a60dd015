import { plural } from '@/components/ui/format';
import type { Quantity } from '@/lib/finance/calculators/calculation';
import { formatDate } from '@/lib/finance/dates';
import { formatPercent } from '@/lib/finance/format-numbers';
import { formatMoney, roundToMinor } from '@/lib/finance/money';

const NUMBER = new Intl.NumberFormat(undefined, { maximumFractionDigits: 6 });
const SMALL_NUMBER = new Intl.NumberFormat(undefined, { maximumSignificantDigits: 6 });

function formatNumber(value: string): string {
  return (Math.abs(Number(value)) < 1 ? SMALL_NUMBER : NUMBER).format(value as Intl.StringNumericLiteral);
}

function formatMonths(months: number): string {
  const years = Math.floor(months / 12);
  const rest = months % 12 > 0 || years === 0 ? plural(months % 12, 'month') : '';
  return [years > 0 && plural(years, 'year'), rest].filter(Boolean).join(' ');
}

export function formatQuantity({ kind, value }: Quantity, currency: string | null): string {
  if (kind === 'text') return value;
  if (kind === 'date') return formatDate(value, { month: 'short', year: 'numeric' });
  if (kind === 'months') return formatMonths(Number(value));
  if (kind === 'money' && currency) return formatMoney(roundToMinor(value, currency), currency);
  return kind === 'percent' ? formatPercent(value, { maximumFractionDigits: 6 }) : formatNumber(value);
}
