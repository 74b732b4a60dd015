import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { Dialog } from '@/components/ui/Dialog';
import { FormDialog } from '@/components/ui/FormDialog';
import { formatCost } from '@/components/ui/format';
import { IconTile } from '@/components/ui/Screen';
import { listGoals } from '@/lib/goals/state';
import { estimateCost } from '@/lib/reviews/cost';
import { startReview } from '@/lib/reviews/reviews';
import { agentsOf, TASK_ORDER, TASKS } from '@/lib/reviews/tasks';
import { BY_USER } from '@/lib/store/records/activity';
import type { ReviewTask } from '@/lib/store/records/review';
import { TASK_ICONS } from './icons';

const TITLE = 'New review';

function TaskChoice({
  task,
  chosen,
  onChoose,
}: {
  task: ReviewTask;
  chosen: boolean;
  onChoose: () => void;
}): ReactNode {
  const quote = useQuery((db) => estimateCost(db, agentsOf(task)), [task]);
  return (
    <label className="relative flex items-center gap-2.5 rounded-xl border bg-surface px-2.5 py-2 has-checked:border-accent has-checked:ring-1 has-checked:ring-accent">
      <input
        type="radio"
        name="task"
        checked={chosen}
        onChange={onChoose}
        className="absolute inset-0 size-full cursor-pointer appearance-none rounded-xl"
      />
      <IconTile icon={TASK_ICONS[task]} />
      <span className="min-w-0 flex-1">
        <span className="flex items-baseline justify-between gap-2 font-medium">
          {TASKS[task].name}
          <span className="font-normal text-muted text-xs tabular-nums">
            {quote && `≈${formatCost(quote.likelyMicroDollars)}`}
          </span>
        </span>
        <span className="block text-muted text-xs">{TASKS[task].about}</span>
      </span>
    </label>
  );
}

function GoalChoice({
  chosen,
  onChange,
}: {
  chosen: string[];
  onChange: (ids: string[]) => void;
}): ReactNode {
  const goals = useQuery(listGoals)?.filter(({ status }) => status !== 'completed');
  if (!goals?.length) return null;
  return (
    <details className="text-[13px]">
      <summary className="py-1 font-medium text-accent">
        Narrow it to some goals{chosen.length > 0 && ` (${chosen.length})`}
      </summary>
      {goals.map(({ id, title }) => (
        <label key={id} className="flex min-h-8 items-center gap-2.5">
          <input
            type="checkbox"
            className="size-4 shrink-0 accent-accent"
            checked={chosen.includes(id)}
            onChange={({ target }) =>
              onChange(target.checked ? [...chosen, id] : chosen.filter((one) => one !== id))
            }
          />
          {title}
        </label>
      ))}
    </details>
  );
}

export function StartDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { db, go, hasKey } = usePanel();
  const [task, setTask] = useState<ReviewTask>('financial_health_check');
  const [goalIds, setGoalIds] = useState<string[]>([]);
  const quote = useQuery((db) => estimateCost(db, agentsOf(task)), [task]);
  if (!hasKey) {
    const toSettings = (
      <Button tone="primary" onClick={() => go({ place: 'settings' })}>
        Open Settings
      </Button>
    );
    return (
      <Dialog title={TITLE} onClose={onClose} footer={toSettings}>
        <p>Claude writes the reviews, so connect it in Settings first.</p>
      </Dialog>
    );
  }
  const start = async (): Promise<void> =>
    go({ section: 'reviews' }, { id: await startReview(db, BY_USER, { task, goalIds }) });
  return (
    <FormDialog title={TITLE} submitLabel="Start review" onSubmit={start} onClose={onClose}>
      {quote && (
        <p role="status" className="text-muted text-xs">
          <span className="font-medium text-ink">
            Likely cost {formatCost(quote.likelyMicroDollars)}, capped at {formatCost(quote.capMicroDollars)}.
          </span>{' '}
          What the analysts read goes to Claude, and you can see each step.
        </p>
      )}
      <fieldset className="grid min-w-0 gap-1.5 sm:grid-cols-2">
        <legend className="sr-only">Kind of review</legend>
        {TASK_ORDER.map((one) => (
          <TaskChoice key={one} task={one} chosen={one === task} onChoose={() => setTask(one)} />
        ))}
      </fieldset>
      <GoalChoice chosen={goalIds} onChange={setGoalIds} />
    </FormDialog>
  );
}
