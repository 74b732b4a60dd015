import type { ReactNode } from 'react';
import { type Currency, formatMoney, type Minor } from '@/lib/finance/money';

/** A row's amount. `quiet` is for one that is in no total. */
export function Amount({
  minor,
  currency,
  quiet,
}: {
  minor: Minor;
  currency: Currency;
  quiet?: boolean;
}): ReactNode {
  const colour = quiet ? 'text-muted' : minor > 0 ? 'text-accent' : '';
  return (
    <span className={`shrink-0 whitespace-nowrap font-medium tabular-nums ${colour}`}>
      {formatMoney(minor, currency, { signDisplay: 'exceptZero' })}
    </span>
  );
}
