import type { ReactNode } from 'react';
import { Traced } from '@/components/figures/Traced';
import { TracedMarkdown } from '@/components/figures/TracedMarkdown';
import { TracedWords } from '@/components/figures/TracedWords';
import { formatCost } from '@/components/ui/format';
import { Notice } from '@/components/ui/Notice';
import { Card } from '@/components/ui/Screen';
import { formatDate, localDate } from '@/lib/finance/dates';
import { basisOf, type Overview } from '@/lib/reviews/overview';
import { summaryOf } from '@/lib/reviews/progress';
import { DISCLAIMER, dateOf, EXAMPLE_NOTE, incompleteNote } from '@/lib/reviews/report';
import { TASKS } from '@/lib/reviews/tasks';
import { AnalystCard } from './AnalystCard';
import { Diffs } from './Diffs';
import { FollowUp } from './FollowUp';
import { KeyFigures } from './KeyFigures';
import { NextSteps, Weighing } from './Plan';
import { PrintOnArrival } from './print';

function Colophon({ review, spent }: Overview): ReactNode {
  const days = [...new Set(review.snapshotsAt.map((at) => formatDate(localDate(at))))];
  return (
    <footer className="space-y-1 px-1 pb-2 text-muted text-xs print:border-t print:px-0 print:pt-3">
      <p>
        {review.example ? EXAMPLE_NOTE : DISCLAIMER} It read the records as they stood on{' '}
        {days.join(' and, for a retry, on ')}. An amount marked “?” was found in no record or calculation.
      </p>
      {!review.example && (
        <p className="tabular-nums print:hidden">
          This review cost {formatCost(spent.microDollars)}. The estimate was{' '}
          {formatCost(review.likelyMicroDollars)}.
        </p>
      )}
    </footer>
  );
}

export function Report(overview: Overview): ReactNode {
  const { review, previous, transcripts, goalTitles } = overview;
  const { conclusion } = review;
  const reported = transcripts.filter(({ report }) => report);
  const isAlone = TASKS[review.task].analysts.length === 1;
  return (
    <article aria-label="Report" className="printed space-y-3">
      <Traced basis={basisOf(overview, reported)}>
        <PrintOnArrival />
        <header className="hidden print:block">
          <p className="flex justify-between font-medium text-muted text-xs uppercase tracking-wider">
            <span className="text-accent">NeoCash</span> {dateOf(review)}
          </p>
          <p className="font-display font-medium text-3xl">{TASKS[review.task].name}</p>
          <p className="text-danger">{incompleteNote(review)}</p>
        </header>
        {review.example && <Notice>{EXAMPLE_NOTE}</Notice>}
        <Card>
          {goalTitles.length > 0 && <p className="text-muted text-xs">For {goalTitles.join(' · ')}</p>}
          <div className="font-display text-[17px] leading-snug empty:hidden [&_.prose]:leading-snug">
            {isAlone ? (
              <TracedMarkdown text={summaryOf(review)} />
            ) : (
              conclusion && <TracedWords text={conclusion.summary} />
            )}
          </div>
          <KeyFigures review={review} previous={previous} />
          {!isAlone && !conclusion && (
            <p className="text-[13px] text-muted">
              There is no overall plan yet. Each analyst’s own report is below.
            </p>
          )}
        </Card>
        {conclusion && <NextSteps conclusion={conclusion} />}
        {!isAlone && <Diffs reviewId={review.id} />}
        {conclusion && <Weighing conclusion={conclusion} />}
        {reported.map((transcript) => (
          <Traced key={transcript.id} basis={basisOf(overview, [transcript])}>
            <AnalystCard transcript={transcript} isAlone={isAlone} />
          </Traced>
        ))}
        {isAlone && <Diffs reviewId={review.id} />}
      </Traced>
      <FollowUp review={review} />
      <Colophon {...overview} />
    </article>
  );
}
