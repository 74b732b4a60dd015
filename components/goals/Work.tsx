import { Sparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { plural } from '@/components/ui/format';
import { Meter } from '@/components/ui/Meter';
import { Notice } from '@/components/ui/Notice';
import { attempt } from '@/components/ui/toasts';
import { explain } from '@/lib/chats/problems';
import { jobOfGoal, queueGoalJob, readScan, stopGoalJob } from '@/lib/goals/scans';
import type { GoalMeta } from '@/lib/store/records/goal';

/** What Claude is doing for the goal in the background, or why it could not. */
export function Work({ goal: { id } }: { goal: GoalMeta }): ReactNode {
  const { db } = usePanel();
  const work = useQuery(async (db) => ({ job: await jobOfGoal(db, id), scan: await readScan(db, id) }), [id]);
  if (!work) return null;
  const { job, scan } = work;
  const read = scan.total - scan.queue.length;
  if (job) {
    const isScan = job.kind === 'goal-scan';
    return (
      <div className="space-y-1.5 rounded-xl border bg-surface py-1.5 pr-1.5 pl-3 text-[13px]">
        <div className="flex items-center gap-2">
          <Sparkles className="animate-pulse text-accent" />
          <p role="status" className="flex-1 text-balance">
            {isScan
              ? `Reading earlier chats: ${read} of ${scan.total}${scan.found > 0 ? `, ${plural(scan.found, 'finding')}` : ''}`
              : 'Claude is tailoring this goal'}
          </p>
          <Button small tone="quiet" onClick={() => attempt(stopGoalJob(db, id))}>
            Stop
          </Button>
        </div>
        {isScan && (
          <div className="pr-1.5 pb-1.5">
            <Meter label="Earlier chats read" share={read / scan.total} />
          </div>
        )}
      </div>
    );
  }
  if (!scan.setupProblem) return null;
  const actions = (
    <>
      <Button small onClick={() => attempt(queueGoalJob(db, 'goal-setup', id))}>
        Try again
      </Button>
      <Button small tone="quiet" onClick={() => attempt(db.goalScans.update(id, { setupProblem: null }))}>
        Keep it as it is
      </Button>
    </>
  );
  return (
    <Notice title="Claude could not tailor this goal" actions={actions}>
      {explain(scan.setupProblem.kind).title}. The goal works all the same, and you can edit any part of it.
    </Notice>
  );
}
