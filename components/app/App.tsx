import { useLiveQuery } from 'dexie-react-hooks';
import { lazy, type ReactNode, Suspense, useMemo, useState } from 'react';
import { ErrorBoundary } from '@/components/ui/ErrorBoundary';
import { attempt, Toasts } from '@/components/ui/toasts';
import { readConnection } from '@/lib/settings/connection';
import { readLocation, saveLocation } from '@/lib/settings/location';
import { readSettings } from '@/lib/settings/settings';
import type { Database } from '@/lib/store/database';
import { type Panel, PanelContext } from './context';
import { Shell } from './Shell';
import { useBackgroundWork } from './useBackgroundWork';

const Welcome = lazy(() => import('@/components/welcome/Welcome'));

function Session({ db, settings, hasKey, location }: Omit<Panel, 'target' | 'go'>): ReactNode {
  // Only the first location comes from the store, so that two windows' panels can be in different places.
  const [view, setView] = useState<Pick<Panel, 'location' | 'target'>>({ location, target: null });
  const panel = useMemo<Panel>(() => {
    const go: Panel['go'] = (to, target) => {
      const next = { ...view.location, section: null, ...to };
      setView({ location: next, target: target ?? null });
      attempt(saveLocation(db, next));
    };
    return { db, settings, hasKey, ...view, go };
  }, [db, settings, hasKey, view]);
  useBackgroundWork(db);
  return (
    <PanelContext value={panel}>
      <Suspense>{settings.welcomed ? <Shell /> : <Welcome />}</Suspense>
    </PanelContext>
  );
}

function Loader({ db }: { db: Database }): ReactNode {
  const settings = useLiveQuery(() => readSettings(db), [db]);
  const location = useLiveQuery(() => readLocation(db), [db]);
  const hasKey = useLiveQuery(async () => (await readConnection()).apiKey !== '');
  return settings && location && hasKey !== undefined && <Session {...{ db, settings, location, hasKey }} />;
}

export function App({ db }: { db: Database }): ReactNode {
  return (
    <>
      <ErrorBoundary>
        <Loader db={db} />
      </ErrorBoundary>
      <Toasts />
    </>
  );
}
