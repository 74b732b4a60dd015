import { ArrowDown, ArrowUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { AmountField } from '@/components/ui/AmountField';
import { Switch } from '@/components/ui/Field';
import { liveAmount } from '@/components/ui/form';
import { Footnote, RowText } from '@/components/ui/layout';
import { Card } from '@/components/ui/Screen';
import { formatMoney } from '@/lib/finance/money';
import { rebalance, type Trade } from '@/lib/investments/allocation';
import { CLASS_NAMES } from '@/lib/investments/classes';
import type { Portfolio } from '@/lib/investments/portfolio';

function orderOf({ assetClass, amount, largest }: Trade): string {
  if (assetClass === 'cash') return amount < 0 ? 'Invest it' : 'Set it aside';
  return `${amount < 0 ? 'Sell' : 'Buy'}${largest ? `, such as ${largest}` : ''}`;
}

export function RebalanceCard({
  portfolio: { allocation, target, currency },
}: {
  portfolio: Portfolio;
}): ReactNode {
  const [text, setText] = useState('');
  const [buyOnly, setBuyOnly] = useState(false);
  if (!target || allocation.length === 0) return null;
  const { amount, problem } = liveAmount(text, currency);
  const trades = rebalance(allocation, amount, buyOnly && amount > 0);
  return (
    <Card title="To rebalance">
      {trades.length === 0 && <p>Your mix is on target.</p>}
      <ul aria-label="Trades" className="space-y-2.5 empty:hidden">
        {trades.map((trade) => (
          <li key={trade.assetClass} className="flex items-center gap-3">
            <RowText
              icon={trade.amount < 0 ? ArrowDown : ArrowUp}
              name={CLASS_NAMES[trade.assetClass]}
              value={formatMoney(trade.amount, currency, { signDisplay: 'always', maximumFractionDigits: 0 })}
              detail={orderOf(trade)}
            />
          </li>
        ))}
      </ul>
      <AmountField
        label="New money to invest"
        hint={problem}
        currency={currency}
        value={text}
        onChange={setText}
      />
      {amount > 0 && (
        <Switch
          label="Sell nothing"
          hint="The new money goes where most is lacking."
          checked={buyOnly}
          onChange={setBuyOnly}
        />
      )}
      <Footnote>Across all accounts, before fees. Selling can be taxed.</Footnote>
    </Card>
  );
}
