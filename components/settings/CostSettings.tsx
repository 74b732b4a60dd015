import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { AmountField } from '@/components/ui/AmountField';
import { Button } from '@/components/ui/Button';
import { DataTable } from '@/components/ui/DataTable';
import { formatCost, formatSpend } from '@/components/ui/format';
import { Meter } from '@/components/ui/Meter';
import { Notice } from '@/components/ui/Notice';
import { Card } from '@/components/ui/Screen';
import { useSubmit } from '@/components/ui/useSubmit';
import { shortMonth } from '@/components/ui/words';
import { formatDate, localDate, monthOf } from '@/lib/finance/dates';
import { formatMoney } from '@/lib/finance/money';
import { amountText, typedAmount } from '@/lib/finance/typed-amount';
import { chooseSettings } from '@/lib/settings/choose';
import { PRICES_DATE } from '@/lib/usage/prices';
import { limitShare, spendByMonth, totalSpend } from '@/lib/usage/spending';

export function CostSettings(): ReactNode {
  const { db, settings } = usePanel();
  const months = useQuery(spendByMonth) ?? [];
  const [limit, setLimit] = useState<string | null>(null);
  const { submit, error } = useSubmit(async () => {
    if (limit !== null) await chooseSettings(db, { monthlyLimitCents: typedAmount(limit, 'USD') });
    setLimit(null);
  });
  const thisMonth = monthOf(localDate());
  const spend = months.find(({ month }) => month === thisMonth) ?? totalSpend([]);
  const earlier = months.filter(({ month }) => month !== thisMonth);
  const share = limitShare(spend, settings.monthlyLimitCents);
  return (
    <Card title="Cost">
      <div className="space-y-1.5">
        <p className="text-muted">
          <span className="font-display font-medium text-2xl text-ink">{formatCost(spend.microDollars)}</span>{' '}
          of {formatMoney(settings.monthlyLimitCents, 'USD')} this month
        </p>
        <Meter label="Share of the limit used" share={share} tone={share >= 1 ? 'danger' : 'accent'} />
        <p className="text-muted text-xs">
          {spend.tokens.toLocaleString()} tokens, estimated at the prices of {formatDate(PRICES_DATE)}.
        </p>
      </div>
      <form onSubmit={submit} className="flex items-start gap-2">
        <AmountField
          currency="USD"
          label="Monthly limit in US dollars"
          hint="At the limit, background calls stop and a chat asks first."
          className="flex-1"
          value={limit ?? amountText(settings.monthlyLimitCents, 'USD')}
          onChange={setLimit}
        />
        <Button type="submit" className="mt-5.5" disabled={limit === null}>
          Save
        </Button>
      </form>
      {error && <Notice tone="danger">{error}</Notice>}
      {earlier.length > 0 && (
        <DataTable
          columns={['Month', 'Used']}
          rows={earlier.map((one) => [shortMonth(`${one.month}-01`), formatSpend(one)])}
        />
      )}
    </Card>
  );
}
