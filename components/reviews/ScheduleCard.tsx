import type { ReactNode } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { Select, Switch } from '@/components/ui/Field';
import { formatCost } from '@/components/ui/format';
import { Notice } from '@/components/ui/Notice';
import { Card } from '@/components/ui/Screen';
import { attempt } from '@/components/ui/toasts';
import { formatDate } from '@/lib/finance/dates';
import { sendCommand } from '@/lib/platform/commands';
import { estimateCost } from '@/lib/reviews/cost';
import { readSchedule, setSchedule } from '@/lib/reviews/schedule';
import { agentsOf, TASK_ORDER, TASKS } from '@/lib/reviews/tasks';
import type { ReviewTask } from '@/lib/store/records/review';

const USUAL: ReviewTask = 'financial_health_check';

export function ScheduleCard(): ReactNode {
  const { db, hasKey } = usePanel();
  const schedule = useQuery(readSchedule);
  const task = schedule?.task ?? USUAL;
  const quote = useQuery((db) => estimateCost(db, agentsOf(task)), [task]);
  if (schedule === undefined || !quote || (!hasKey && !schedule)) return null;
  const set = (to: ReviewTask | null): void =>
    attempt(setSchedule(db, to).then(() => sendCommand('wake', {})));
  return (
    <Card>
      <Switch
        label="Review every month"
        hint={`On the 1st, or when your browser is next open. About ${formatCost(quote.likelyMicroDollars)} each time.`}
        checked={schedule !== null}
        onChange={(on) => set(on ? USUAL : null)}
      />
      {schedule && (
        <Select
          label="Monthly review"
          hideLabel
          hint={`Next on ${formatDate(schedule.nextOn)}.`}
          value={task}
          options={TASK_ORDER.map((one) => [one, TASKS[one].name])}
          onChange={set}
        />
      )}
      {schedule?.skipped && (
        <Notice tone="warn" title="The last one did not start">
          {schedule.skipped}
        </Notice>
      )}
    </Card>
  );
}
