import { ChevronRight, Target } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { goalProgress } from '@/lib/goals/progress';
import { formatAmount } from '@/lib/goals/values';
import { StandingPill } from './parts';

/** Above a goal's thread: where the goal stands, and the way back to it. */
export default function ThreadBanner({ goalId }: { goalId: string }): ReactNode {
  const { go } = usePanel();
  const measured = useQuery(
    async (db) => {
      const goal = await db.goals.get(goalId);
      return goal && { goal, progress: await goalProgress(db, goal) };
    },
    [goalId],
  );
  if (!measured) return null;
  const { goal, progress } = measured;
  const amounts = [progress.current, progress.target].flatMap((amount) =>
    amount === null ? [] : formatAmount(amount, goal.currency),
  );
  return (
    <button
      type="button"
      onClick={() => go({ place: 'goals', section: goalId })}
      className="flex min-h-8 items-center gap-2 border-b bg-surface px-3.5 text-left text-xs focus-visible:-outline-offset-2 md:column"
    >
      <Target className="size-3.5 text-accent" />
      <span className="flex-1 truncate tabular-nums">
        <span className="font-medium">Open the goal</span>
        {progress.current !== null && <span className="text-muted"> · {amounts.join(' of ')}</span>}
      </span>
      <StandingPill {...measured} />
      <ChevronRight className="size-3.5 text-muted" />
    </button>
  );
}
