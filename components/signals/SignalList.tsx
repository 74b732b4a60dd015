import { Bell, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useQuery } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { formatMoment, plural } from '@/components/ui/format';
import { Group } from '@/components/ui/layout';
import { EmptyState, ListHeader, Loading, Screen } from '@/components/ui/Screen';
import { CHECK_MINUTES } from '@/lib/signals/due';
import { type SignalView, signalViews } from '@/lib/signals/overview';
import { AlertCard } from './AlertCard';
import { NewSignal } from './NewSignal';
import { SignalRow } from './SignalRow';
import StarterOffer from './StarterOffer';

function Rows({ title, views }: { title: string; views: SignalView[] }): ReactNode {
  if (views.length === 0) return null;
  return (
    <Group title={title}>
      {views.map((view) => (
        <SignalRow key={view.signal.id} {...view} />
      ))}
    </Group>
  );
}

function headline(views: SignalView[]): string {
  const many = (wanted: SignalView['status']): number =>
    views.filter(({ status }) => status === wanted).length;
  if (views.length === 0) return 'No signals yet';
  if (many('raised') > 0) return plural(many('raised'), 'needs a look', 'need a look');
  if (many('failing') > 0) return `${many('failing')} cannot be checked`;
  if (many('checking') > 0) return 'Checking…';
  if (many('met') > 0) return 'Nothing new';
  return many('quiet') > 0 ? 'All clear' : 'All paused';
}

function Overview({ views, action }: { views: SignalView[]; action: ReactNode }): ReactNode {
  const inState = (...states: Array<SignalView['status']>): SignalView[] =>
    views.filter(({ status }) => states.includes(status));
  const raised = inState('raised').sort(
    (a, b) => (b.signal.lastTriggered ?? 0) - (a.signal.lastTriggered ?? 0),
  );
  const checkedAt = Math.max(0, ...views.map(({ check }) => check?.at ?? 0));
  return (
    <>
      <ListHeader title={headline(views)} note={checkedAt > 0 && `Checked ${formatMoment(checkedAt)}`}>
        {action}
      </ListHeader>
      {raised.length > 0 && (
        <ul aria-label="Alerts" className="grid gap-3 md:grid-cols-[repeat(auto-fit,minmax(20rem,1fr))]">
          {raised.map((view) => (
            <AlertCard key={view.signal.id} {...view} />
          ))}
        </ul>
      )}
      <Rows title="Watching" views={inState('met', 'failing', 'quiet', 'checking')} />
      <StarterOffer always={views.length === 0} />
      <Rows title="Paused" views={inState('paused')} />
      <p className="px-1 text-center text-muted text-xs">
        Checked every {CHECK_MINUTES} minutes while your browser runs, and whenever your data changes.
      </p>
    </>
  );
}

export function SignalList(): ReactNode {
  const views = useQuery(signalViews);
  const hasAccounts = useQuery(async (db) => (await db.accounts.count()) > 0);
  const [adding, setAdding] = useState(false);
  if (!views || hasAccounts === undefined) return <Loading />;
  const isBare = views.length === 0 && !hasAccounts;
  const action = (
    <Button tone="primary" small={!isBare} icon={Plus} onClick={() => setAdding(true)}>
      New signal
    </Button>
  );
  return (
    <Screen>
      {isBare ? (
        <EmptyState icon={Bell} title="Nothing is watched yet" action={action}>
          A signal tells you when a budget runs out, a bill is near or a rate moves, even with this panel
          closed.
        </EmptyState>
      ) : (
        <Overview views={views} action={action} />
      )}
      {adding && <NewSignal onClose={() => setAdding(false)} />}
    </Screen>
  );
}
