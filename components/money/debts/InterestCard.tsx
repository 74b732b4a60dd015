import { type ReactNode, useState } from 'react';
import { Chart } from '@/components/ui/charts/Chart';
import { Select } from '@/components/ui/Field';
import { Footnote } from '@/components/ui/layout';
import { Notice } from '@/components/ui/Notice';
import { Card } from '@/components/ui/Screen';
import type { DebtStatus } from '@/lib/debts/debts';
import { formatMoney, toDecimal } from '@/lib/finance/money';
import { SplitBar } from '../parts/SplitBar';

export function InterestCard({ debts }: { debts: DebtStatus[] }): ReactNode {
  const [pickedId, setPickedId] = useState('');
  const planned = debts.filter(({ outlook }) => outlook);
  const { account, outlook } = planned.find((debt) => debt.account.id === pickedId) ?? planned[0] ?? {};
  if (!account || !outlook) return null;
  const { currency } = account;
  const { principal, interest, payoff } = outlook;
  const money = (amount: number): string => formatMoney(amount, currency);
  return (
    <Card title="Principal and interest">
      {planned.length > 1 && (
        <Select
          label="Debt to show"
          hideLabel
          value={account.id}
          options={planned.map((debt) => [debt.account.id, debt.account.name])}
          onChange={setPickedId}
        />
      )}
      {payoff ? (
        <>
          <div className="space-y-1.5">
            <Footnote>The next payment</Footnote>
            <SplitBar
              parts={[
                { name: 'Principal', size: principal, text: money(principal) },
                { name: 'Interest', size: interest, text: money(interest) },
              ]}
            />
          </div>
          <Chart
            kind="stacked"
            title={`Payments on ${account.name} by year`}
            currency={currency}
            series={['Principal', 'Interest']}
            points={payoff.years.map((year) => ({
              label: year.year,
              values: [toDecimal(year.principal, currency), toDecimal(year.interest, currency)],
            }))}
            height={150}
          />
          <Footnote>{money(payoff.interest)} of interest is still to come at this payment.</Footnote>
        </>
      ) : (
        <Notice tone="warn" title="This payment never clears it">
          The interest alone is {money(interest)} a month.
        </Notice>
      )}
    </Card>
  );
}
