import { Link2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useQuery } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { Notice } from '@/components/ui/Notice';
import { Card } from '@/components/ui/Screen';
import { attempt } from '@/components/ui/toasts';
import { formatDate } from '@/lib/finance/dates';
import type { GoalOverview } from '@/lib/goals/overview';
import { progressMetric } from '@/lib/goals/values';
import { ByAmount, ByMilestones } from './Headline';
import { Outlook } from './Outlook';
import { ProgressChart } from './ProgressChart';
import type { Measured } from './parts';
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
  const { goal, progress } = overview;
  const { current, target, follows, standing } = progress;
  const edit = useEdit(goal.id);
  const [updating, setUpdating] = useState(false);
  const metric = progressMetric(goal);
  const isActive = goal.status === 'active';
  return (
    <Card>
      {current === null && target === null ? <ByMilestones {...overview} /> : <ByAmount {...overview} />}
      {goal.description && target === null && <p className="text-[13px] text-muted">{goal.description}</p>}
      {isActive && <Outlook {...overview} />}
      <ProgressChart {...overview} />
      {progress.caution && <Notice tone="warn">{progress.caution}</Notice>}
      <LinkedAccounts {...overview} />
      <div className="flex flex-wrap gap-2 empty:-mt-3">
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
