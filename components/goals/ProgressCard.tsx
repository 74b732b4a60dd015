import { Link2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useQuery } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { Meter } from '@/components/ui/Meter';
import { Notice } from '@/components/ui/Notice';
import { Card } from '@/components/ui/Screen';
import { attempt } from '@/components/ui/toasts';
import { formatDate } from '@/lib/finance/dates';
import type { GoalOverview } from '@/lib/goals/overview';
import { formatAmount, latestValue, progressMetric } from '@/lib/goals/values';
import { Outlook } from './Outlook';
import { ProgressChart } from './ProgressChart';
import { formatShare, type Measured, meterTone, StandingPill } from './parts';
import { Addition, TracedAmount, ValueText } from './traced';
import { useEdit } from './useEdit';
import { ValueDialog } from './ValueDialog';

function LinkedAccounts({ goal, progress }: Measured): ReactNode {
  const accounts = useQuery((db) => db.accounts.bulkGet(goal.accountIds), [goal.accountIds.join()]) ?? [];
  const names = accounts.flatMap((account) => account?.name ?? []);
  if (names.length === 0) return null;
  return (
    <p className="flex gap-1.5 text-muted text-xs">
      <Link2 className="mt-px size-3.5" />
      Follows {new Intl.ListFormat('en').format(names)}
      {progress.asOf && `, as of ${formatDate(progress.asOf)}`}
    </p>
  );
}

export function ProgressCard({ onEdit, ...overview }: GoalOverview & { onEdit: () => void }): ReactNode {
  const { goal, progress, values } = overview;
  const { current, target, share, follows, standing } = progress;
  const edit = useEdit(goal.id);
  const [updating, setUpdating] = useState(false);
  const metric = progressMetric(goal);
  const stated = follows ? undefined : latestValue(values, metric);
  const money = (minor: number): string => formatAmount(minor, goal.currency);
  const isActive = goal.status === 'active';
  return (
    <Card>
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
              {current === null ? '· target' : 'of'}{' '}
              <TracedAmount
                amount={target}
                currency={goal.currency}
                label="Target"
                source={goal.targetAmount ? goal.targetSource : null}
              />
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
      {goal.description && target === null && <p className="text-[13px] text-muted">{goal.description}</p>}
      {isActive && <Outlook {...overview} />}
      <ProgressChart {...overview} />
      {progress.caution && <Notice tone="warn">{progress.caution}</Notice>}
      <LinkedAccounts {...overview} />
      <div className="flex flex-wrap gap-2 empty:hidden">
        {isActive && standing === 'reached' && (
          <Button
            small
            tone="primary"
            onClick={() => attempt(edit({ fields: { status: 'completed' } }, 'Completed a goal'))}
          >
            Mark as completed
          </Button>
        )}
        {!isActive && (
          <Button
            small
            tone={goal.status === 'paused' ? 'primary' : 'secondary'}
            onClick={() => attempt(edit({ fields: { status: 'active' } }, 'Resumed a goal'))}
          >
            {goal.status === 'paused' ? 'Resume' : 'Reopen'}
          </Button>
        )}
        {!follows && (
          <Button small onClick={() => setUpdating(true)}>
            Update amount
          </Button>
        )}
        {isActive &&
          standing !== 'reached' &&
          (target === null || !goal.targetDate || standing === 'overdue') && (
            <Button small onClick={onEdit}>
              {target === null ? 'Set a target' : 'Set a date'}
            </Button>
          )}
      </div>
      {updating && <ValueDialog {...overview} metric={metric} onClose={() => setUpdating(false)} />}
    </Card>
  );
}
