import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/Button';
import { Notice } from '@/components/ui/Notice';
import { dayName } from '@/components/ui/words';
import { type Currency, formatMoney } from '@/lib/finance/money';
import { decimalText } from '@/lib/finance/typed-amount';
import type { DatedRate, Money } from '@/lib/rates/converter';
import { RatesDialog } from './RatesDialog';

interface Props {
  currency: Currency;
  apart: Money[];
  rates: DatedRate[];
}

/** Says what a total leaves out for want of a rate, and which rates it used. */
export function RateNotes({ currency, apart, rates }: Props): ReactNode {
  const [editing, setEditing] = useState<Currency | null>(null);
  const [missing] = apart;
  const [used] = rates;
  return (
    <>
      {missing && (
        <Notice
          tone="warn"
          title={`Not in the total: ${apart.map((one) => formatMoney(one.amount, one.currency)).join(', ')}`}
          actions={
            <Button small onClick={() => setEditing(missing.currency)}>
              Add a rate
            </Button>
          }
        >
          There is no exchange rate to {currency} yet.
        </Notice>
      )}
      {used && (
        <div className="flex items-center justify-between gap-2 border-t pt-2 text-muted text-xs">
          <ul>
            {rates.map(({ from, rate, date, isStale }) => (
              <li key={from} className={isStale ? 'text-warn' : ''}>
                1 {from} = {decimalText(rate)} {currency} on {dayName(date)}
                {isStale && ', out of date'}
              </li>
            ))}
          </ul>
          <Button small tone="quiet" onClick={() => setEditing(used.from)}>
            Rates
          </Button>
        </div>
      )}
      {editing && <RatesDialog from={editing} quote={currency} onClose={() => setEditing(null)} />}
    </>
  );
}
