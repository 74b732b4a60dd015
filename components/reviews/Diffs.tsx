import { CheckCheck } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { offerUndo, UndoButton } from '@/components/app/undo';
import { Button } from '@/components/ui/Button';
import { Card } from '@/components/ui/Screen';
import { attempt, toast } from '@/components/ui/toasts';
import { sendCommand } from '@/lib/platform/commands';
import { listDiffs } from '@/lib/reviews/diffs';
import { lastActivityAt } from '@/lib/store/activity';
import { DiffRow } from './DiffRow';

export function Diffs({ reviewId }: { reviewId: string }): ReactNode {
  const { db } = usePanel();
  const diffs = useQuery((db) => listDiffs(db, reviewId), [reviewId]);
  // Each write logs an entry, and any write may make or end a conflict.
  const lastWrite = useQuery(lastActivityAt);
  useEffect(() => {
    if (lastWrite !== undefined) attempt(sendCommand('check-diffs', { reviewId }));
  }, [reviewId, lastWrite]);
  if (!diffs?.length) return null;

  const accept = async (ids: string[]): Promise<void> => {
    const entry = await db.activity.get((await sendCommand('accept-diffs', { reviewId, ids })) ?? '');
    if (entry) offerUndo(db, entry);
    else toast('Nothing was changed.');
  };
  const ready = diffs.filter(({ state, objection }) => state === 'pending' && !objection).map(({ id }) => id);
  const leavesOut = diffs.some(
    ({ state, objection }) => state === 'conflict' || (state === 'pending' && objection),
  );
  const byEntry = Map.groupBy(diffs, ({ entry }) => entry?.id);
  const together = [...byEntry.values()].flatMap((group) => group[1]?.entry ?? []);
  return (
    <div className="print:hidden">
      <Card title="Suggested changes">
        <ul aria-label="Suggested changes" className="divide-y">
          {diffs.map((diff) => (
            <DiffRow
              key={diff.id}
              diff={diff}
              isOneOfMany={together.some(({ id }) => id === diff.entry?.id)}
              onAccept={() => attempt(accept([diff.id]))}
            />
          ))}
        </ul>
        {together.map((entry) => (
          <p
            key={entry.id}
            className="flex items-center justify-between gap-3 border-t pt-2 text-muted text-xs"
          >
            {byEntry.get(entry.id)?.length} were accepted together. <UndoButton entry={entry} />
          </p>
        ))}
        {ready.length > 0 && diffs.length > 1 && (
          <footer className="flex items-center justify-between gap-3 border-t pt-3">
            <p className="text-muted text-xs">
              {leavesOut ? 'Those with a warning are left out.' : 'Nothing changes until you accept.'}
            </p>
            <Button small tone="primary" icon={CheckCheck} onClick={() => attempt(accept(ready))}>
              Accept all
            </Button>
          </footer>
        )}
      </Card>
    </div>
  );
}
