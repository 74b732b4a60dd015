import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '@/components/ui/Button';
import { formatMoment } from '@/components/ui/format';
import { Card } from '@/components/ui/Screen';
import { attempt } from '@/components/ui/toasts';
import type { GoalMeta } from '@/lib/store/records/goal';
import { AddDialog } from './AddDialog';
import { Tick } from './parts';
import { TracedText } from './traced';
import { useEdit } from './useEdit';

export function Milestones({ goal }: { goal: GoalMeta }): ReactNode {
  const edit = useEdit(goal.id);
  const set = (id: string, completed: boolean | null, name?: string): void =>
    attempt(edit({ milestones: { set: [{ id, completed }] } }, name));
  const add = (
    <AddDialog
      title="Add a milestone"
      label="What will be true"
      onAdd={(title) => edit({ milestones: { add: [title] } })}
    />
  );
  return (
    <Card title="Milestones" action={add}>
      {goal.milestones.length === 0 ? (
        <p className="text-[13px] text-muted">Mark the steps along the way.</p>
      ) : (
        <ol aria-label="Milestones">
          {goal.milestones.map(({ id, title, completed, completedAt, author, source }) => (
            <li
              key={id}
              className="relative -mr-1 flex items-start gap-2 not-last:pb-2.5 not-last:before:absolute not-last:before:top-6 not-last:before:bottom-0 not-last:before:left-[11px] not-last:before:w-0.5 not-last:before:bg-line"
            >
              <Tick label={title} checked={completed} onChange={() => set(id, !completed)} />
              <span className={`min-w-0 flex-1 pt-0.5 text-[13px] ${completed ? 'text-muted' : ''}`}>
                <TracedText text={title} by={{ goalId: goal.id, author, source }} />
              </span>
              {completedAt && (
                <time className="shrink-0 pt-1 text-muted text-xs">{formatMoment(completedAt)}</time>
              )}
              <IconButton
                small
                label={`Remove: ${title}`}
                icon={X}
                onClick={() => set(id, null, 'Removed a milestone')}
              />
            </li>
          ))}
        </ol>
      )}
    </Card>
  );
}
