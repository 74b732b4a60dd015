import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/Button';
import { Chart } from '@/components/ui/charts/Chart';
import { Select } from '@/components/ui/Field';
import { Footnote } from '@/components/ui/layout';
import { Notice } from '@/components/ui/Notice';
import { Card } from '@/components/ui/Screen';
import { dayName, roundMoney, shortDay } from '@/components/ui/words';
import { formatMoney, toDecimal } from '@/lib/finance/money';
import { FORECAST_DAYS, type Forecast, type Forecasts } from '@/lib/recurring/forecast';
import { BalanceForm } from '../accounts/AccountForm';

function Ahead({ forecast }: { forecast: Forecast }): ReactNode {
  const { account, start, days, lowest, end, everyday } = forecast;
  const { currency } = account;
  const isCard = account.kind === 'card';
  // What is owed reads better rising than falling.
  const shown = (amount: number): number => (isCard ? 0 - amount : amount);
  const overdrawn = isCard ? undefined : days.find(({ likely }) => likely < 0);
  const points = days.map(({ date, likely, scheduled }) => ({
    label: shortDay(date),
    values: (everyday ? [likely, scheduled] : [likely]).map((amount) => toDecimal(shown(amount), currency)),
  }));
  const facts = [
    [`${isCard ? 'Most owed' : 'Lowest'}, on ${shortDay(lowest.date)}`, lowest.likely],
    [`${isCard ? 'Owed in' : 'In'} ${FORECAST_DAYS} days`, end.likely],
  ] as const;
  return (
    <>
      <dl className="grid grid-cols-2 gap-2">
        {facts.map(([label, amount]) => (
          <div key={label}>
            <dt className="text-muted text-xs">{label}</dt>
            <dd
              className={`font-medium text-base tabular-nums ${amount < 0 && !isCard ? 'text-danger' : ''}`}
            >
              {roundMoney(shown(amount), currency)}
            </dd>
          </div>
        ))}
      </dl>
      {overdrawn && <Notice tone="warn">This account may be below zero on {dayName(overdrawn.date)}.</Notice>}
      <Chart
        kind="line"
        title={`Forecast for ${account.name}`}
        currency={currency}
        series={everyday ? ['Likely', 'Recurring only'] : ['Likely']}
        dashedFrom={1}
        points={points}
        height={190}
      />
      <Footnote>
        From {formatMoney(shown(start.amount), currency)} on {dayName(start.asOf)}.{' '}
        {everyday === null && 'Everyday spending is not known yet, and is left out.'}
        {everyday !== null &&
          everyday > 0 &&
          `“Likely” adds everyday spending of ${roundMoney(everyday, currency)} a month, your recent average.`}
      </Footnote>
    </>
  );
}

export function ForecastCard({ forecasts, without }: Forecasts): ReactNode {
  const [pickedId, setPickedId] = useState('');
  const [updating, setUpdating] = useState(false);
  const all = [...forecasts, ...without];
  const picked = all.find(({ account }) => account.id === pickedId) ?? all[0];
  if (!picked) return null;
  return (
    <Card title={`The next ${FORECAST_DAYS} days`}>
      <Select
        label="Account to forecast"
        hideLabel
        value={picked.account.id}
        options={all.map(({ account }) => [account.id, account.name])}
        onChange={setPickedId}
      />
      {'days' in picked ? (
        <Ahead forecast={picked} />
      ) : (
        <Notice
          actions={
            <Button small onClick={() => setUpdating(true)}>
              Enter the balance
            </Button>
          }
        >
          {picked.reason === 'no balance'
            ? 'A forecast needs a balance to start from.'
            : 'Its last balance is too old to forecast from.'}
        </Notice>
      )}
      {updating && <BalanceForm account={picked.account} onClose={() => setUpdating(false)} />}
    </Card>
  );
}
