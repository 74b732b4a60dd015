import type { ReactNode } from 'react';
import { usePanel } from '@/components/app/context';
import { plural } from '@/components/ui/format';
import { Meter } from '@/components/ui/Meter';
import { Pill } from '@/components/ui/Pill';
import { IconTile } from '@/components/ui/Screen';
import { formatDate } from '@/lib/finance/dates';
import { formatShare } from '@/lib/finance/format-numbers';
import { CATEGORY_NAMES } from '@/lib/goals/categories';
import type { GoalOverview } from '@/lib/goals/overview';
import { formatAmount } from '@/lib/goals/values';
import { CATEGORY_ICONS, meterTone, StandingPill } from './parts';

function Progress({ goal, progress }: GoalOverview): ReactNode {
  const { current, target } = progress;
  const { milestones, currency } = goal;
  const reached = milestones.filter(({ completed }) => completed).length;
  const byAmount = current !== null || target !== null;
  if (!byAmount && milestones.length === 0) return null;
  const share = byAmount ? progress.share : reached / milestones.length;
  return (
    <div className="space-y-1.5">
      <p className="flex items-baseline justify-between gap-2 text-muted text-xs tabular-nums">
        {byAmount ? (
          <span>
            {current !== null && (
              <span className="font-semibold text-[15px] text-ink">{formatAmount(current, currency)}</span>
            )}
            {progress.follows === 'debt' && ' paid'}
            {target !== null && `${current === null ? 'Target' : ' of'} ${formatAmount(target, currency)}`}
          </span>
        ) : (
          `${reached} of ${plural(milestones.length, 'milestone')}`
        )}
        {share !== null && <span className="shrink-0">{formatShare(share)}</span>}
      </p>
      {share !== null && <Meter label={goal.title} share={share} tone={meterTone({ goal, progress })} />}
    </div>
  );
}

export function GoalCard(overview: GoalOverview): ReactNode {
  const { go } = usePanel();
  const { goal, progress, findings, waiting } = overview;
  const unseen = findings.filter(({ seen }) => !seen).length;
  const { monthlyNeeded } = progress;
  return (
    <li className="relative flex flex-col gap-2.5 rounded-2xl border bg-surface p-3.5 shadow-card transition-colors hover:border-edge">
      <div className="flex items-start gap-2.5">
        <IconTile icon={CATEGORY_ICONS[goal.category]} />
        <div className="min-w-0 flex-1">
          <button
            type="button"
            onClick={() => go({ section: goal.id })}
            className="block text-left font-semibold leading-tight after:absolute after:inset-0"
          >
            {goal.title}
          </button>
          <p className="text-muted text-xs">
            {goal.targetDate ? `By ${formatDate(goal.targetDate)}` : CATEGORY_NAMES[goal.category]}
          </p>
        </div>
      </div>
      <Progress {...overview} />
      <div className="mt-auto flex flex-wrap items-center gap-1.5 text-muted text-xs empty:hidden">
        {goal.status === 'active' && <StandingPill {...overview} />}
        {unseen > 0 && <Pill tone="solid">{plural(unseen, 'new finding')}</Pill>}
        {waiting.length > 0 && <Pill tone="solid">{waiting.length} to approve</Pill>}
        {goal.status === 'active' && monthlyNeeded !== null && (
          <span className="ml-auto tabular-nums">
            Needs {formatAmount(monthlyNeeded, goal.currency)} a month
          </span>
        )}
      </div>
    </li>
  );
}
