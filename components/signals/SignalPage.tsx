import { ArrowLeft, Pause, Pencil, Play, Trash2 } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { Button, IconButton } from '@/components/ui/Button';
import { Loading, Screen } from '@/components/ui/Screen';
import { attempt } from '@/components/ui/toasts';
import { KINDS } from '@/lib/signals/kinds';
import { type SignalView, viewOf } from '@/lib/signals/overview';
import { deleteSignal, setSignalActive } from '@/lib/signals/signals';
import { BY_USER } from '@/lib/store/records/activity';
import { DismissButton } from './AlertCard';
import { History } from './History';
import { ReadingCard } from './ReadingCard';
import { SignalForm } from './SignalForm';
import { SignalList } from './SignalList';

function Page(view: SignalView): ReactNode {
  const { db, go } = usePanel();
  const { signal } = view;
  const kind = KINDS.find(({ id }) => id === signal.configuration.kind);
  const [editing, setEditing] = useState(false);
  const heading = useRef<HTMLHeadingElement>(null);
  // The button that led here is gone, so the keyboard would otherwise start again from the top of the panel.
  useEffect(() => heading.current?.focus(), []);
  const remove = async (): Promise<void> => {
    offerUndo(db, await deleteSignal(db, BY_USER, signal.id));
    go({ place: 'signals' });
  };
  return (
    <>
      <div className="flex items-center gap-1 border-b pr-2 pb-1.5 pl-1.5 [--inset:0.5rem] md:column">
        <IconButton label="Back to the list" icon={ArrowLeft} onClick={() => go({ place: 'signals' })} />
        <h2
          ref={heading}
          tabIndex={-1}
          className="line-clamp-2 flex-1 font-semibold leading-tight outline-none"
        >
          {signal.name}
        </h2>
        {kind && <IconButton label="Edit signal" icon={Pencil} onClick={() => setEditing(true)} />}
      </div>
      <Screen>
        <ReadingCard {...view} screen={kind?.screen}>
          {view.status === 'raised' && <DismissButton alerts={view.alerts} />}
        </ReadingCard>
        <History {...view} />
        <div className="flex justify-between gap-2">
          <Button
            icon={signal.active ? Pause : Play}
            onClick={() => attempt(setSignalActive(db, BY_USER, signal.id, !signal.active))}
          >
            {signal.active ? 'Pause' : 'Resume'}
          </Button>
          <Button tone="danger" icon={Trash2} onClick={() => attempt(remove())}>
            Delete
          </Button>
        </div>
      </Screen>
      {editing && kind && <SignalForm {...{ kind, signal }} onClose={() => setEditing(false)} />}
    </>
  );
}

export function SignalPage({ id }: { id: string }): ReactNode {
  const view = useQuery(
    async (db) => {
      const signal = await db.signals.get(id);
      return signal ? viewOf(db, signal) : null;
    },
    [id],
  );
  if (view === undefined) return <Loading />;
  return view ? <Page {...view} /> : <SignalList />;
}
