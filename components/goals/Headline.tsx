import type { ReactNode } from 'react';
import { plural } from '@/components/ui/format';
import { Meter } from '@/components/ui/Meter';
import { formatShare } from '@/lib/finance/format-numbers';
import type { GoalOverview } from '@/lib/goals/overview';
import { formatAmount, latestValue, progressMetric } from '@/lib/goals/values';
import { meterTone, StandingPill } from './parts';
import { Addition, TracedTarget, ValueText } from './traced';

export function ByAmount(overview: GoalOverview): ReactNode {
  const { goal, progress, values } = overview;
  const { current, target, share, follows } = progress;
  const metric = progressMetric(goal);
  const stated = follows ? undefined : latestValue(values, metric);
  const money = (minor: number): string => formatAmount(minor, goal.currency);
  return (
    <>
      <div>
        <div className="flex min-h-5 items-center justify-between gap-2">
          <h2 className="text-muted text-xs">{follows === 'debt' ? 'Paid off so far' : metric.name}</h2>
          <StandingPill {...overview} />
        </div>
        <div className="flex flex-wrap items-baseline gap-x-1.5 tabular-nums">
          <span
            className={`font-display font-medium ${current === null ? 'text-lg text-muted' : 'text-3xl'}`}
          >
            {stated ? (
              <ValueText value={stated} currency={goal.currency} />
            ) : current === null ? (
              'No amount yet'
            ) : (
              money(current)
            )}
          </span>
          {target !== null && (
            <span className="text-muted">
              {current === null ? 'Target' : 'of'} <TracedTarget goal={goal} target={target} />
            </span>
          )}
        </div>
        {stated && <Addition value={stated} currency={goal.currency} />}
      </div>
      {share !== null && (
        <div className="space-y-1">
          <Meter label="Progress" share={share} tone={meterTone(overview)} />
          <p className="flex justify-between gap-2 text-muted text-xs tabular-nums">
            <span>{formatShare(share)}</span>
            {Boolean(progress.remaining) && <span>{money(progress.remaining ?? 0)} to go</span>}
          </p>
        </div>
      )}
    </>
  );
}

/** For a goal that is not about a sum, or not yet. */
export function ByMilestones(overview: GoalOverview): ReactNode {
  const { milestones } = overview.goal;
  const reached = milestones.filter(({ completed }) => completed).length;
  return (
    <div className="space-y-2">
      <div className="flex items-center justify-between gap-2">
        <h2 className="font-display font-medium text-lg">
          {milestones.length > 0
            ? `${reached} of ${plural(milestones.length, 'milestone')}`
            : 'Nothing to measure yet'}
        </h2>
        <StandingPill {...overview} />
      </div>
      {milestones.length > 0 ? (
        <Meter label="Progress" share={reached / milestones.length} />
      ) : (
        <p className="text-[13px] text-muted">Set a target to get a monthly plan, or add milestones below.</p>
      )}
    </div>
  );
}
