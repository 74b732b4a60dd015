import type { ReactNode } from 'react';
import { Chart } from '@/components/ui/charts/Chart';
import { Card } from '@/components/ui/Screen';
import { formatDate, formatMonth, monthRange } from '@/lib/finance/dates';
import { toDecimal } from '@/lib/finance/money';
import { KEY_OF, narrowed } from '@/lib/ledger/groups';
import type { Line } from '@/lib/ledger/lines';
import { type Total, totalsBy } from '@/lib/ledger/totals';
import type { MonthView } from './view';

const MOST_PAYEES = 6;
const MOST_RANKED = 6;
const MOST_STACKED = 5;

const monthName = (month: string): string => formatDate(`${month}-01`, { month: 'short' });

function rankedSpending(lines: Line[], keyOf: (line: Line) => string): Total[] {
  return totalsBy(
    lines.filter(({ flow }) => flow === 'spending'),
    keyOf,
  ).sort((a, b) => b.spending - a.spending);
}

export function SpendingBy({
  lines,
  currency,
  names,
  open,
  dimension,
}: MonthView & { dimension: 'category' | 'payee' }): ReactNode {
  const isPayee = dimension === 'payee';
  const totals = rankedSpending(lines, KEY_OF[dimension]).slice(0, isPayee ? MOST_PAYEES : undefined);
  if (totals.length === 0) return null;
  const title = isPayee ? 'Top payees' : 'Spending by category';
  const labelOf = ({ key, first }: Total): string =>
    isPayee ? first.row.payee || 'No payee' : names.nameOf(key);
  const select = (at: number): void => {
    const total = totals[at];
    if (total) open(labelOf(total), narrowed({ flows: ['spending'] }, dimension, total.first));
  };
  const points = totals.map((total) => ({
    label: labelOf(total),
    values: [toDecimal(total.spending, currency)],
  }));
  return (
    <Card title={title}>
      <Chart
        kind="ranked"
        series={['Spending']}
        {...{ title, currency, points }}
        foldAfter={MOST_RANKED}
        onSelect={select}
      />
    </Card>
  );
}

export function CashFlow({ months, history, currency, open }: MonthView): ReactNode {
  const totals = new Map(totalsBy(history, KEY_OF.month).map((total) => [total.key, total]));
  const points = months.map((month) => {
    const total = totals.get(month);
    return {
      label: monthName(month),
      values: total
        ? [total.income, total.spending].map((minor) => toDecimal(minor, currency))
        : [null, null],
    };
  });
  const select = (at: number): void => {
    const month = months[at];
    if (month) open(formatMonth(month), { ...monthRange(month), flows: ['income', 'spending'] });
  };
  return (
    <Card title="Cash flow">
      <Chart
        kind="bar"
        height={200}
        title="Cash flow"
        series={['Income', 'Spending']}
        {...{ currency, points }}
        onSelect={select}
      />
    </Card>
  );
}

export function SpendingByMonth({ months, history, currency, names, open }: MonthView): ReactNode {
  const ranked = rankedSpending(history, KEY_OF.category).map(({ key }) => key);
  if (months.length < 2 || ranked.length === 0) return null;
  const top = ranked.slice(0, MOST_STACKED);
  const keys = ranked.length > top.length ? [...top, ''] : top;
  const stackOf = (line: Line): string =>
    `${KEY_OF.month(line)} ${top.includes(line.categoryId) ? line.categoryId : ''}`;
  const totals = new Map(
    rankedSpending(history, stackOf).map(({ key, spending }) => [key, toDecimal(spending, currency)]),
  );
  const points = months.map((month) => ({
    label: monthName(month),
    values: keys.map((key) => totals.get(`${month} ${key}`) ?? null),
  }));
  const select = (at: number): void => {
    const month = months[at];
    if (month) open(`Spending in ${formatMonth(month)}`, { ...monthRange(month), flows: ['spending'] });
  };
  return (
    <Card title="Spending by month">
      <Chart
        kind="stacked"
        height={232}
        title="Spending by month"
        series={keys.map((key) => names.nameOf(key) || 'All else')}
        {...{ currency, points }}
        onSelect={select}
      />
    </Card>
  );
}
