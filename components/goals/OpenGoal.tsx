import type { ReactNode } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { goalIdAmong } from '@/lib/goals/state';
import type { Activity } from '@/lib/store/records/activity';

/** Beside a change that a turn made: the way to the goal that it changed, if it changed one. */
export function OpenGoal({ entry: { id, refs, undoneAt } }: { entry: Activity }): ReactNode {
  const { go } = usePanel();
  const goalId = useQuery((db) => goalIdAmong(db, refs), [id]);
  if (!goalId || undoneAt) return null;
  return (
    <Button
      small
      tone="quiet"
      className="-mr-3"
      aria-label="View the goal"
      onClick={() => go({ place: 'goals', section: goalId })}
    >
      View
    </Button>
  );
}
