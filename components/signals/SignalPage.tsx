import { Pause, Pencil, Play, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { Button, IconButton } from '@/components/ui/Button';
import { PageHeader } from '@/components/ui/PageHeader';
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

  const remove = async (): Promise<void> => {
    offerUndo(db, await deleteSignal(db, BY_USER, signal.id));
    go({ place: 'signals' });
  };
  return (
    <>
      <PageHeader title={signal.name} onBack={() => go({ place: 'signals' })}>
        {kind && <IconButton label="Edit signal" icon={Pencil} onClick={() => setEditing(true)} />}
      </PageHeader>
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
