import { ChevronRight, ClipboardCheck, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { formatMoment, plural } from '@/components/ui/format';
import { Meter } from '@/components/ui/Meter';
import { Pill } from '@/components/ui/Pill';
import { EmptyState, IconTile, List, ListHeader, Loading, RowButton, Screen } from '@/components/ui/Screen';
import type { Tone } from '@/components/ui/tones';
import { agentsThatAre, type Outcome, outcomeOf, summaryOf } from '@/lib/reviews/progress';
import { listReviews } from '@/lib/reviews/reviews';
import { agentsOf, TASKS } from '@/lib/reviews/tasks';
import type { Review } from '@/lib/store/records/review';
import { TASK_ICONS } from './icons';
import { ScheduleCard } from './ScheduleCard';
import { StartDialog } from './StartDialog';

const PILLS: Partial<Record<Outcome, [string, Tone]>> = {
  running: ['Running', 'plain'],
  partial: ['Incomplete', 'warn'],
  failed: ['Did not finish', 'danger'],
  cancelled: ['Cancelled', 'plain'],
};

function Row({ review }: { review: Review }): ReactNode {
  const { go } = usePanel();
  const { id, task, createdAt, goalIds, example, startedBy } = review;
  const outcome = outcomeOf(review);
  const [pill, tone] = PILLS[outcome] ?? [example && 'Example'];
  const notes = [
    formatMoment(createdAt),
    startedBy === 'schedule' && 'monthly',
    goalIds.length > 0 && plural(goalIds.length, 'goal'),
  ];
  return (
    <li>
      <RowButton onClick={() => go({ section: 'reviews' }, { id })}>
        <span className="self-start pt-0.5">
          <IconTile icon={TASK_ICONS[task]} />
        </span>
        <span className="min-w-0 flex-1">
          <span className="flex flex-wrap items-center gap-x-2 font-medium">
            {TASKS[task].name} {pill && <Pill tone={tone}>{pill}</Pill>}
          </span>
          <span className="block text-muted text-xs">{notes.filter(Boolean).join(' · ')}</span>
          <span className="mt-0.5 line-clamp-2 text-[13px]">{summaryOf(review).replaceAll('**', '')}</span>
        </span>
        <ChevronRight className="text-muted" />
      </RowButton>
      {outcome === 'running' && (
        <div className="px-3.5 pb-3">
          <Meter
            label="Progress"
            share={agentsThatAre(review, 'done', 'failed').length / agentsOf(task).length}
          />
        </div>
      )}
    </li>
  );
}

export function ReviewList(): ReactNode {
  const [starting, setStarting] = useState(false);
  const reviews = useQuery(listReviews);
  if (!reviews) return <Loading />;
  const start = (
    <Button
      tone="primary"
      small={reviews.length > 0}
      icon={Plus}
      disabled={reviews.some(({ endedAt }) => endedAt === null)}
      onClick={() => setStarting(true)}
    >
      New review
    </Button>
  );
  return (
    <Screen>
      {reviews.length === 0 ? (
        <EmptyState icon={ClipboardCheck} title="Get a second look" action={start}>
          Tax, portfolio, budget and estate analysts read your records, and write up what to do next. They
          change nothing without you.
        </EmptyState>
      ) : (
        <>
          <ListHeader title={plural(reviews.length, 'review')}>{start}</ListHeader>
          <List aria-label="Your reviews">
            {reviews.map((review) => (
              <Row key={review.id} review={review} />
            ))}
          </List>
        </>
      )}
      <ScheduleCard />
      {starting && <StartDialog onClose={() => setStarting(false)} />}
    </Screen>
  );
}
