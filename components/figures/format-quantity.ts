import { formatDuration, shortMonth } from '@/components/ui/words';
import type { Quantity } from '@/lib/finance/calculators/calculation';
import { formatPercent } from '@/lib/finance/format-numbers';
import { formatMoney, roundToMinor } from '@/lib/finance/money';

const NUMBER = new Intl.NumberFormat(undefined, { maximumFractionDigits: 6 });

const SMALL_NUMBER = new Intl.NumberFormat(undefined, { maximumSignificantDigits: 6 });

function formatNumber(value: string): string {
  return (Math.abs(Number(value)) < 1 ? SMALL_NUMBER : NUMBER).format(value as Intl.StringNumericLiteral);
}

export function formatQuantity({ kind, value }: Quantity, currency: string | null): string {
  if (kind === 'text') return value;
  if (kind === 'date') return shortMonth(value);
  if (kind === 'months') return formatDuration(Number(value));
  if (kind === 'money' && currency) return formatMoney(roundToMinor(value, currency), currency);
  return kind === 'percent'
    ? formatPercent(Number(value), { maximumFractionDigits: 6 })
    : formatNumber(value);
}
