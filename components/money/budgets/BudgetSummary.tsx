import type { ReactNode } from 'react';
import { Chart } from '@/components/ui/charts/Chart';
import { Footnote } from '@/components/ui/layout';
import { Meter } from '@/components/ui/Meter';
import { Card } from '@/components/ui/Screen';
import { dayName, roundMoney, shortDay, signedMoney } from '@/components/ui/words';
import type { BudgetFigures, BudgetMonth } from '@/lib/budgets/budgets';
import {
  addDays,
  daysBetween,
  formatMonth,
  localDate,
  monthOf,
  monthRange,
  shiftMonth,
} from '@/lib/finance/dates';
import { formatMoney, toDecimal } from '@/lib/finance/money';
import { Headline } from '../parts/Headline';
import { RateNotes } from '../rates/RateNotes';

export function BudgetMeter({
  label,
  figures,
  elapsed,
}: {
  label: string;
  figures: BudgetFigures;
  elapsed: number;
}): ReactNode {
  const { spent, available, projected } = figures;
  return (
    <Meter
      label={label}
      share={available > 0 ? spent / available : Number(spent > available)}
      tone={spent > available ? 'danger' : projected > available ? 'warn' : 'accent'}
      mark={elapsed > 0 && elapsed < 1 ? elapsed : undefined}
    />
  );
}

function paceOf({ month, total, currency, elapsed }: BudgetMonth): string | undefined {
  if (month !== monthOf(localDate()) || elapsed === 0 || elapsed === 1) return undefined;
  const margin = total.available - total.projected;
  return `On pace to end ${roundMoney(Math.abs(margin), currency)} ${margin < 0 ? 'over' : 'under'} budget`;
}

export function BudgetSummary({ budget }: { budget: BudgetMonth }): ReactNode {
  const { month, setIn, total, currency, elapsed, knownTo } = budget;
  const today = localDate();
  const isBehind = elapsed < 1 && month <= monthOf(today) && knownTo < today;
  const notes = [
    isBehind && `Statements reach ${dayName(knownTo)}, so later spending is not counted yet.`,
    budget.rolloverWaits &&
      `What is left from ${formatMonth(shiftMonth(month, -1))} rolls over once statements cover it all.`,
    setIn && setIn !== month && `Carried forward from ${formatMonth(setIn)}.`,
  ].filter(Boolean);
  const facts: Array<[string, string]> = [
    ['Spent', formatMoney(total.spent, currency)],
    ['Budgeted', formatMoney(total.amount, currency)],
  ];
  if (total.carried !== 0) facts.push(['Rolled over', signedMoney(total.carried, currency)]);
  return (
    <Headline
      label={total.left < 0 ? 'Over budget' : 'Left to spend'}
      value={formatMoney(Math.abs(total.left), currency)}
      isBad={total.left < 0}
      note={paceOf(budget)}
      facts={facts}
    >
      <BudgetMeter label="Share of the budget spent" figures={total} elapsed={elapsed} />
      {notes.length > 0 && <Footnote>{notes.join(' ')}</Footnote>}
      <RateNotes {...budget} />
    </Headline>
  );
}

export function PaceChart({ budget: { month, daily, total, currency } }: { budget: BudgetMonth }): ReactNode {
  if (daily.length === 0) return null;
  const { from, to } = monthRange(month);
  const days = daysBetween(from, to) + 1;
  const last = daily.length - 1;
  const isProjected = total.projected > total.spent && daily.length < days;
  const projected = (day: number): number | undefined =>
    day < last
      ? undefined
      : total.spent + Math.round(((total.projected - total.spent) * (day - last)) / (days - 1 - last));
  const points = Array.from({ length: days }, (_, day) => ({
    label: shortDay(addDays(from, day)),
    values: [daily[day], total.available, ...(isProjected ? [projected(day)] : [])].map((amount) =>
      amount === undefined ? null : toDecimal(amount, currency),
    ),
  }));
  return (
    <Card title="Through the month">
      <Chart
        kind="line"
        title="Spending through the month"
        currency={currency}
        series={['Spent', 'Budget', ...(isProjected ? ['At this pace'] : [])]}
        dashedFrom={1}
        points={points}
        height={200}
      />
    </Card>
  );
}
