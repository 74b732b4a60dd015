import type { ReactNode } from 'react';
import { Chart } from '@/components/ui/charts/Chart';
import { shortMonth } from '@/components/ui/words';
import { toDecimal } from '@/lib/finance/money';
import { chartRows } from '@/lib/goals/chart';
import type { Measured } from './parts';

/** A debt is drawn as what is left to pay, falling to zero. */
export function ProgressChart({ goal: { currency }, progress }: Measured): ReactNode {
  const rows = chartRows(progress);
  if (rows.length === 0) return null;
  const owed = progress.follows === 'debt' ? progress.target : null;
  const lines = (
    [
      ['actual', owed === null ? 'So far' : 'Left to pay'],
      ['planned', 'Plan'],
      ['projected', 'At this pace'],
    ] as const
  ).filter(([field]) => rows.some((row) => row[field] !== null));
  const drawn = (amount: number | null): string | null =>
    amount === null ? null : toDecimal(owed === null ? amount : owed - amount, currency);
  return (
    <Chart
      kind="line"
      title="Progress against the plan"
      height={140}
      currency={currency}
      series={lines.map(([, name]) => name)}
      dashedFrom={1}
      points={rows.map((row) => ({
        label: shortMonth(row.date),
        values: lines.map(([field]) => drawn(row[field])),
      }))}
    />
  );
}
