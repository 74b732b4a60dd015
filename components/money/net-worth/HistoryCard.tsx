import { type ReactNode, useState } from 'react';
import { Chart } from '@/components/ui/charts/Chart';
import { Footnote } from '@/components/ui/layout';
import { Card } from '@/components/ui/Screen';
import { Tabs } from '@/components/ui/Tabs';
import { dayName, roundMoney, shortMonth } from '@/components/ui/words';
import { toDecimal } from '@/lib/finance/money';
import type { NetWorth } from '@/lib/net-worth/net-worth';

const RANGES = [
  ['12', '1 year'],
  ['60', '5 years'],
  ['Infinity', 'All'],
] as const;

export function HistoryCard({ history, currency, today }: NetWorth): ReactNode {
  const [range, setRange] = useState<(typeof RANGES)[number][0]>('12');
  const shown = history.slice(-Number(range) - 1);
  const [first] = shown;
  if (!first || shown.length < 2)
    return (
      <div className="px-1">
        <Footnote>A chart of its history appears once there are balances from an earlier month.</Footnote>
      </div>
    );
  const ranges = RANGES.filter((_, at) => history.length - 1 > Number(RANGES[at - 1]?.[0] ?? 0));
  const points = shown.map(({ date, total }) => ({
    label: date === today ? 'Today' : shortMonth(date),
    values: [toDecimal(total, currency)],
  }));
  const { change, missing } = first;
  return (
    <Card>
      <div className="flex flex-wrap items-center justify-between gap-x-1 gap-y-1">
        <h2 className="text-muted text-xs">
          <span
            className={`block font-display font-medium text-lg leading-tight ${change < 0 ? 'text-danger' : 'text-accent'}`}
          >
            {change === 0
              ? 'No change'
              : `${change < 0 ? 'Down' : 'Up'} ${roundMoney(Math.abs(change), currency)}`}
          </span>{' '}
          since {dayName(first.date)}
        </h2>
        {ranges.length > 1 && <Tabs label="Period" tabs={ranges} value={range} onChange={setRange} wrap />}
      </div>
      <Chart
        kind="area"
        title="Net worth over time"
        currency={currency}
        series={['Net worth']}
        points={points}
        height={200}
      />
      {missing > 0 && (
        <Footnote>
          An account joins the chart at its first known balance. The change leaves out those that joined
          later.
        </Footnote>
      )}
    </Card>
  );
}
