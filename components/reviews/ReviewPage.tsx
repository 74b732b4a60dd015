import { ArrowLeft, Download, Printer, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { IconButton } from '@/components/ui/Button';
import { download } from '@/components/ui/download';
import { Loading, Screen } from '@/components/ui/Screen';
import { attempt } from '@/components/ui/toasts';
import { localDate } from '@/lib/finance/dates';
import { withdrawNotification } from '@/lib/platform/notifications';
import { type Overview, readOverview } from '@/lib/reviews/overview';
import { outcomeOf } from '@/lib/reviews/progress';
import { dateOf, reportAsMarkdown } from '@/lib/reviews/report';
import { deleteReview } from '@/lib/reviews/reviews';
import { TASKS } from '@/lib/reviews/tasks';
import { destinationOf } from '@/lib/reviews/upkeep';
import { Progress } from './Progress';
import { printReview } from './print';
import { Report } from './Report';

function Page({ overview }: { overview: Overview }): ReactNode {
  const { db, go } = usePanel();
  const { review, previous, transcripts } = overview;
  const { id, task, createdAt, endedAt } = review;
  const hasReport = endedAt !== null && transcripts.some(({ report }) => report);
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), []);
  useEffect(() => () => attempt(withdrawNotification(destinationOf(id))), [id]);
  const save = async (): Promise<void> => {
    const file = new Blob([await reportAsMarkdown(db, review, previous)], { type: 'text/markdown' });
    download(file, `${TASKS[task].name} ${localDate(createdAt)}.md`);
  };
  return (
    <>
      <div className="flex items-center gap-0.5 border-b py-1.5 pr-2 pl-1.5 md:px-4">
        <IconButton label="Back to the list" icon={ArrowLeft} onClick={() => go({ section: 'reviews' })} />
        <div className="min-w-0 flex-1 pl-0.5">
          <h2 ref={heading} tabIndex={-1} className="truncate font-semibold leading-tight outline-none">
            {TASKS[task].name}
          </h2>
          <p className="text-muted text-xs">{dateOf(review)}</p>
        </div>
        {hasReport && (
          <>
            <IconButton label="Print" icon={Printer} onClick={() => attempt(printReview(id))} />
            <IconButton label="Export as Markdown" icon={Download} onClick={() => attempt(save())} />
          </>
        )}
        <IconButton
          label="Delete review"
          icon={Trash2}
          onClick={() => attempt(deleteReview(db, id).then((entry) => offerUndo(db, entry)))}
        />
      </div>
      <Screen narrow>
        {outcomeOf(review) !== 'done' && <Progress {...overview} />}
        {hasReport && <Report {...overview} />}
      </Screen>
    </>
  );
}

export function ReviewPage({ id }: { id: string }): ReactNode {
  const { go } = usePanel();
  const overview = useQuery((db) => readOverview(db, id), [id]);
  useEffect(() => {
    if (overview === null) go({ section: 'reviews' });
  }, [overview, go]);
  return overview ? <Page overview={overview} /> : <Loading />;
}
