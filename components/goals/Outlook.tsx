import type { ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { attempt } from '@/components/ui/toasts';
import { shortMonth } from '@/components/ui/words';
import { formatDate, localDate } from '@/lib/finance/dates';
import { formatPercent } from '@/lib/finance/format-numbers';
import { formatAmount } from '@/lib/goals/values';
import type { Measured } from './parts';
import { useEdit } from './useEdit';

function Stat({ name, value, note }: { name: string; value: string; note: string }): ReactNode {
  return (
    <div className="min-w-0 flex-1 px-3 py-2">
      <dt className="text-muted text-xs">{name}</dt>
      <dd className="font-semibold text-[15px] tabular-nums">{value}</dd>
      <dd className="text-[11px] text-muted tabular-nums">{note}</dd>
    </div>
  );
}

function likely({ goal, progress: { likelyDate, monthlyPace, follows } }: Measured): {
  value: string;
  note: string;
} {
  if (monthlyPace === null) return { value: 'Not known', note: 'needs more history' };
  // A debt's pace is after interest, so it is less than what is paid.
  const pace = `${follows === 'debt' && monthlyPace > 0 ? 'falling by' : 'at'} ${formatAmount(monthlyPace, goal.currency)} a month`;
  return likelyDate ? { value: shortMonth(likelyDate), note: pace } : { value: 'Not in sight', note: pace };
}

/** What it takes to be on time, beside where the recent pace leads. */
export function Outlook({ goal, progress }: Measured): ReactNode {
  const edit = useEdit(goal.id);
  const { monthlyNeeded, remaining, shortfall, standing, follows, current, annualRate } = progress;
  if (!remaining) return null;
  const rate =
    annualRate !== null &&
    `, at ${formatPercent(Number(annualRate), { maximumFractionDigits: 2 })} ${follows === 'debt' ? 'interest' : 'a year'}`;
  const basis =
    (current === null ? ', from zero' : '') + (rate || (follows === 'debt' ? ', plus interest' : ''));
  return (
    <>
      <dl className="flex divide-x rounded-xl bg-sunken/60">
        {monthlyNeeded !== null && goal.targetDate && (
          <Stat
            name="Needed a month"
            value={formatAmount(monthlyNeeded, goal.currency)}
            note={`to ${formatDate(goal.targetDate)}${basis}`}
          />
        )}
        <Stat name="Likely date" {...likely({ goal, progress })} />
      </dl>
      {standing === 'behind' && shortfall !== null && (
        <div className="flex items-center justify-between gap-2 text-[13px]">
          <p className="text-warn tabular-nums">{formatAmount(shortfall, goal.currency)} short of the plan</p>
          <Button
            small
            tone="quiet"
            onClick={() => attempt(edit({ fields: { planStart: localDate() } }, 'Restarted a plan'))}
          >
            Replan from today
          </Button>
        </div>
      )}
    </>
  );
}
