import { Download, Printer, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { IconButton } from '@/components/ui/Button';
import { download } from '@/components/ui/download';
import { PageHeader } from '@/components/ui/PageHeader';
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

  useEffect(() => () => attempt(withdrawNotification(destinationOf(id))), [id]);
  const save = async (): Promise<void> => {
    const file = new Blob([await reportAsMarkdown(db, review, previous)], { type: 'text/markdown' });
    download(file, `${TASKS[task].name} ${localDate(createdAt)}.md`);
  };
  return (
    <>
      <PageHeader title={TASKS[task].name} note={dateOf(review)} onBack={() => go({ section: 'reviews' })}>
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
      </PageHeader>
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
