import { RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePanel } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { formatCost } from '@/components/ui/format';
import { Meter } from '@/components/ui/Meter';
import { Notice } from '@/components/ui/Notice';
import { Card } from '@/components/ui/Screen';
import { attempt } from '@/components/ui/toasts';
import type { Overview } from '@/lib/reviews/overview';
import { agentState, agentsThatAre, type Outcome, outcomeOf, wasResumed } from '@/lib/reviews/progress';
import { cancelReview, retryAgents } from '@/lib/reviews/reviews';
import { agentsOf } from '@/lib/reviews/tasks';
import type { Review } from '@/lib/store/records/review';
import { AgentRow, failureOf } from './AgentRow';

const ENDINGS: Partial<Record<Outcome, [title: string, text: string]>> = {
  partial: ['Part of this did not finish', 'The rest stands, and a retry does not pay for it again.'],
  failed: ['This review did not finish', 'A retry goes on from the last whole step.'],
  cancelled: ['You cancelled this review', 'What was done is kept, and is not paid for again.'],
};

function stageOf(review: Review): string {
  const working = agentsThatAre(review, 'working');
  if (working.includes('orchestrator')) return 'Making your plan';
  if (working.length === 0 && review.snapshotsAt.length === 0) return 'Gathering your records';
  return agentsOf(review.task).length > 1 ? 'Your analysts are at work' : 'Your analyst is at work';
}

/** Each agent while the review runs. Afterwards, those that did not finish. */
export function Progress({ review, transcripts, spent }: Overview): ReactNode {
  const { db } = usePanel();
  const { id, likelyMicroDollars, capMicroDollars } = review;
  const ending = ENDINGS[outcomeOf(review)];
  const all = agentsOf(review.task);
  const unfinished = agentsThatAre(review, 'failed', 'cancelled');
  const ended = agentsThatAre(review, 'done', 'failed').length;
  // One cause often stops them all, and is told once.
  const failures = new Set(all.flatMap((agent) => failureOf(agentState(review, agent)) ?? []));
  const [title, text] = ending ?? [
    stageOf(review),
    wasResumed(review)
      ? 'It was interrupted, and has gone on from where it was.'
      : 'You can close the panel. A notification will tell you when it is done.',
  ];
  return (
    <Card>
      <div role="status">
        <h3 className="font-display font-medium text-lg leading-snug">{title}</h3>
        <p className="text-[13px] text-muted">{text}</p>
      </div>
      {!ending && <Meter label="Progress" share={Math.max(0.04, ended / all.length)} />}
      {[...failures].map((failure) => (
        <Notice key={failure} tone="danger">
          {failure}
        </Notice>
      ))}
      <ul aria-label="Analysts" className="divide-y">
        {(ending ? unfinished : all).map((agent) => (
          <AgentRow
            key={agent}
            review={review}
            agent={agent}
            transcript={transcripts.find(({ analyst }) => analyst === agent)}
          />
        ))}
      </ul>
      <footer className="flex items-center justify-between gap-2 border-t pt-3">
        <p className="text-muted text-xs tabular-nums">
          <span className="block font-medium text-ink">{formatCost(spent.microDollars)} so far</span>
          {!ending && `Likely ${formatCost(likelyMicroDollars)}, capped at ${formatCost(capMicroDollars)}`}
        </p>
        {!ending && (
          <Button small onClick={() => attempt(cancelReview(db, id))}>
            Cancel review
          </Button>
        )}
        {ending && unfinished.length > 1 && (
          <Button
            small
            tone="primary"
            icon={RotateCw}
            onClick={() => attempt(retryAgents(db, id, unfinished))}
          >
            Retry all
          </Button>
        )}
      </footer>
    </Card>
  );
}
