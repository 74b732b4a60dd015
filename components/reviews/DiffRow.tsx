import { ArrowRight, Check, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePanel } from '@/components/app/context';
import { UndoButton } from '@/components/app/undo';
import { TracedWords } from '@/components/figures/TracedWords';
import { Button } from '@/components/ui/Button';
import { attempt } from '@/components/ui/toasts';
import { isOpen, type ListedDiff, setDismissed, wordingOf } from '@/lib/reviews/diffs';
import { AGENTS } from '@/lib/reviews/tasks';

function Warning({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <p className="flex gap-2 rounded-lg bg-warn-soft px-2.5 py-2 text-xs">
      <TriangleAlert className="size-3.5! mt-px text-warn" />
      <span>
        <span className="font-semibold">{title}</span> {children}
      </span>
    </p>
  );
}

interface DiffRowProps {
  diff: ListedDiff;
  /** It was accepted with others, and is undone with them. */
  isOneOfMany: boolean;
  onAccept: () => void;
}

export function DiffRow({ diff, isOneOfMany, onAccept }: DiffRowProps): ReactNode {
  const { db } = usePanel();
  const { id, analyst, summary, state, conflict, objection, entry } = diff;
  const { subject, label, change } = wordingOf(summary);
  const now = conflict?.now && wordingOf(conflict.now).change?.before;
  return (
    <li className="space-y-1.5 py-3 text-[13px] first:pt-0 last:pb-0">
      <div className={state === 'dismissed' ? 'text-muted' : ''}>
        <p className="text-muted text-xs">{[subject, AGENTS[analyst].name].filter(Boolean).join(' · ')}</p>
        {change ? (
          <p className="flex flex-wrap items-center gap-x-1.5 tabular-nums">
            <span className="font-medium">{label}</span>
            <del className="text-muted">{change.before}</del>
            <ArrowRight role="img" aria-label="becomes" className="size-3.5! text-muted" />
            <ins className="font-semibold no-underline">
              <TracedWords text={change.after} />
            </ins>
          </p>
        ) : (
          <p>{label.includes('“') ? <TracedWords text={label} /> : label}</p>
        )}
      </div>
      {state === 'conflict' && (
        <Warning title="Conflict.">
          {conflict?.reason} {now && `It is now ${now}.`}
        </Warning>
      )}
      {state === 'pending' && objection && (
        <Warning title="The lead adviser is against this.">{objection}</Warning>
      )}
      <div className="flex min-h-7 items-center gap-1">
        {state === 'pending' && (
          <Button small icon={Check} aria-label={`Accept: ${summary}`} onClick={onAccept}>
            Accept
          </Button>
        )}
        {state === 'accepted' && (
          <span className="flex items-center gap-1.5 font-medium text-accent">
            <Check /> Accepted
          </span>
        )}
        {state === 'dismissed' && <span className="text-muted">Dismissed</span>}
        {entry && !isOneOfMany && <UndoButton entry={entry} />}
        {state !== 'accepted' && (
          <Button
            small
            tone="quiet"
            className={state === 'conflict' ? '-ml-2.5' : ''}
            aria-label={`${isOpen(diff) ? 'Dismiss' : 'Bring back'}: ${summary}`}
            onClick={() => attempt(setDismissed(db, id, isOpen(diff)))}
          >
            {isOpen(diff) ? 'Dismiss' : 'Bring back'}
          </Button>
        )}
        {state === 'pending' && diff.destructive && (
          <span className="ml-auto text-right text-muted text-xs">Alters your entry</span>
        )}
      </div>
    </li>
  );
}
