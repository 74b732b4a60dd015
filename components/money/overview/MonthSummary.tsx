import type { ReactNode } from 'react';
import { useQuery } from '@/components/app/context';
import { Meter } from '@/components/ui/Meter';
import { formatPeriod } from '@/components/ui/words';
import { daysBetween, localDate, monthOf, monthRange } from '@/lib/finance/dates';
import { formatPercent } from '@/lib/finance/format-numbers';
import { formatMoney } from '@/lib/finance/money';
import { gapsIn, readCoverage } from '@/lib/ledger/coverage';
import { totalsBy } from '@/lib/ledger/totals';
import type { MonthView } from './view';

const FIGURE = 'rounded-xl p-2 text-left hover:bg-sunken/60';
const LABEL = 'block text-muted text-xs';
/** Fewer days than this at a month's edge are more likely quiet than missing. */
const SHORTEST_GAP = 4;
const MOST_NAMED = 3;

/** Says where the month is incomplete, so that a gap is not taken for thrift. */
function Gaps({ month, currency }: MonthView): ReactNode {
  const { from, to: end } = monthRange(month);
  const to = month === monthOf(localDate()) ? localDate() : end;
  const notes = useQuery(readCoverage)?.flatMap(({ account, periods }) => {
    const isInUse =
      periods[0] &&
      periods[0].from <= to &&
      !account.closed &&
      account.currency === currency &&
      account.kind !== 'investment';
    const gap =
      isInUse && gapsIn(periods, { from, to }).find((one) => daysBetween(one.from, one.to) >= SHORTEST_GAP);
    return gap ? [`${account.name} (${formatPeriod(gap)})`] : [];
  });
  if (!notes?.length) return null;
  const more = notes.length > MOST_NAMED ? ` and ${notes.length - MOST_NAMED} more` : '';
  return (
    <p className="w-full mx-2 mt-1 border-t pt-2 pb-1 text-muted text-xs">
      Not yet imported: {notes.slice(0, MOST_NAMED).join(', ')}
      {more}.
    </p>
  );
}

export function MonthSummary(view: MonthView): ReactNode {
  const { lines, currency, open } = view;
  const { spending = 0, income = 0 } = totalsBy(lines)[0] ?? {};
  const net = income - spending;
  return (
    <section
      aria-label="This month"
      className="flex flex-wrap items-center gap-x-1 rounded-2xl border bg-surface p-1.5 shadow-card md:gap-x-6"
    >
      <button
        type="button"
        className={`${FIGURE} w-full md:mr-auto md:w-auto`}
        onClick={() => open('Spending', { flows: ['spending'] })}
      >
        <span className={`${LABEL} min-h-7 content-center`}>Spent</span>{' '}
        <span className="font-display font-medium text-3xl tabular-nums">
          {formatMoney(spending, currency)}
        </span>
      </button>
      <button type="button" className={FIGURE} onClick={() => open('Income', { flows: ['income'] })}>
        <span className={LABEL}>Income</span>{' '}
        <span className="font-medium md:text-base tabular-nums">{formatMoney(income, currency)}</span>
      </button>
      <button
        type="button"
        className={FIGURE}
        onClick={() => open('Income and spending', { flows: ['income', 'spending'] })}
      >
        <span className={LABEL}>{net < 0 ? 'More out than in' : 'Left over'}</span>{' '}
        <span className={`font-medium md:text-base tabular-nums ${net > 0 ? 'text-accent' : ''}`}>
          {formatMoney(Math.abs(net), currency)}
        </span>
      </button>
      {income > 0 && spending > 0 && (
        <div className="grid w-full grid-cols-[1fr_auto] items-center gap-2.5 px-2 pb-1.5 text-muted text-xs tabular-nums">
          <Meter label="Share of income spent" share={spending / income} tone={net < 0 ? 'warn' : 'accent'} />
          {formatPercent((spending / income) * 100, { maximumFractionDigits: 0 })} of income
        </div>
      )}
      <Gaps {...view} />
    </section>
  );
}
