import { Check, ShieldCheck, Sparkles, X } from 'lucide-react';
import { lazy, type ReactNode, Suspense } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { UndoButton } from '@/components/app/undo';
import { OpenGoal } from '@/components/goals/OpenGoal';
import { Button, IconButton } from '@/components/ui/Button';
import { attempt } from '@/components/ui/toasts';
import { explain } from '@/lib/chats/problems';
import { declineProposals } from '@/lib/chats/proposals';
import { sendCommand } from '@/lib/platform/commands';
import type { Proposal } from '@/lib/store/records/chat';
import type { Reply } from '@/lib/store/records/message';

const OpenReview = lazy(() => import('@/components/reviews/OpenReview'));

export function ApprovalCard({ proposals }: { proposals: Proposal[] }): ReactNode {
  const { db } = usePanel();
  const ids = proposals.map(({ id }) => id);
  const several = proposals.length > 1;
  return (
    <section
      aria-label="Waiting for your approval"
      className="space-y-2 rounded-xl border border-accent bg-surface p-3 text-[13px] shadow-card"
    >
      <h3 className="flex items-center gap-1.5 font-semibold">
        <ShieldCheck className="text-accent" /> Needs your approval
      </h3>
      <ul className="divide-y">
        {proposals.map(({ id, summary }) => (
          <li key={id} className="flex items-center gap-1 py-1">
            <span className="flex-1">{summary}</span>
            {several && (
              <IconButton
                small
                label={`Leave out: ${summary}`}
                icon={X}
                onClick={() => attempt(declineProposals(db, [id]))}
              />
            )}
          </li>
        ))}
      </ul>
      <div className="flex gap-2">
        <Button
          small
          tone="primary"
          icon={Check}
          onClick={() => attempt(sendCommand('accept-proposals', { ids }))}
        >
          {several ? 'Accept all' : 'Accept'}
        </Button>
        <Button small onClick={() => attempt(declineProposals(db, ids))}>
          Decline
        </Button>
      </div>
    </section>
  );
}

/** What a turn changed, with Undo, and what it asks to change. */
export function ReplyChanges({ reply }: { reply: Reply }): ReactNode {
  const messageId = reply.id;
  const entries = useQuery((db) => db.activity.where({ messageId }).sortBy('at'), [messageId]) ?? [];
  const proposals =
    useQuery((db) => db.proposals.where({ messageId }).sortBy('createdAt'), [messageId]) ?? [];
  const pending = proposals.filter(({ state }) => state === 'pending');
  const notApplied = proposals.filter(({ state }) => state === 'declined' || state === 'outdated');
  return (
    <>
      {entries.length > 0 && (
        <ul aria-label="Changes" className="rounded-xl bg-sunken/70 py-1 pr-1 pl-2.5 text-xs">
          {entries.map((entry) => (
            <li key={entry.id} className="flex min-h-7 items-center gap-2">
              <Sparkles className="size-3.5 text-accent" />
              <span className={`flex-1 py-1 ${entry.undoneAt ? 'text-muted line-through' : ''}`}>
                <span className="text-muted">{entry.action}</span>
                {entry.subject && `: ${entry.subject}`}
              </span>
              <OpenGoal entry={entry} />
              <Suspense>
                <OpenReview entry={entry} />
              </Suspense>
              <UndoButton entry={entry} />
            </li>
          ))}
        </ul>
      )}
      {pending.length > 0 && <ApprovalCard proposals={pending} />}
      {notApplied.map(({ id, state, summary }) => (
        <p key={id} className="text-muted text-xs">
          {state === 'declined' ? 'Declined' : 'Not applied, because things had changed since'}: {summary}
        </p>
      ))}
      {reply.afterTurnProblem && (
        <p className="text-muted text-xs">
          No notes were taken from this turn. {explain(reply.afterTurnProblem.kind).title}.
        </p>
      )}
    </>
  );
}
