import { useLiveQuery } from 'dexie-react-hooks';
import { type ReactNode, Suspense, useEffect, useMemo, useRef, useState } from 'react';
import { ErrorBoundary } from '@/components/ui/ErrorBoundary';
import { onDemand } from '@/components/ui/onDemand';
import { attempt } from '@/components/ui/toasts';
import { readConnection } from '@/lib/settings/connection';
import { SAMPLE_DATABASE, sampleState } from '@/lib/settings/household';
import { readLocation, saveLocation } from '@/lib/settings/location';
import { readSettings } from '@/lib/settings/settings';
import { type Database, openExisting } from '@/lib/store/database';
import { type Panel, PanelContext } from './context';
import { Shell } from './Shell';
import { useBackgroundWork } from './useBackgroundWork';

const Welcome = onDemand(() => import('@/components/welcome/Welcome'));
/** Always the same element, so that storing the location does not draw the screen a second time. */
const SHELL = <Shell />;

function Session({
  db,
  own,
  settings,
  connection,
  location,
}: Omit<Panel, 'hasKey' | 'target' | 'go'>): ReactNode {
  // Only the first location comes from the store, so that two windows' panels can be in different places.
  const [view, setView] = useState<Pick<Panel, 'location' | 'target'>>({ location, target: null });
  const panel = useMemo<Panel>(() => {
    const go: Panel['go'] = (to, target) => {
      const next = { ...view.location, section: null, ...to };
      setView({ location: next, target: target ?? null });
    };
    return { db, own, settings, connection, hasKey: connection.apiKey !== '', ...view, go };
  }, [db, own, settings, connection, view]);
  const opening = useRef(view.location);
  // After drawing, since a write would hold up the worker's reads for a message just sent.
  useEffect(() => {
    if (view.location !== opening.current) attempt(saveLocation(db, view.location));
  }, [db, view.location]);
  useBackgroundWork(db);
  return (
    <PanelContext value={panel}>
      <Suspense>{settings.welcomed ? SHELL : <Welcome />}</Suspense>
    </PanelContext>
  );
}

function Loader({ db, own }: Pick<Panel, 'db' | 'own'>): ReactNode {
  const settings = useLiveQuery(() => readSettings(db), [db]);
  const location = useLiveQuery(() => readLocation(db), [db]);
  const connection = useLiveQuery(readConnection);
  return settings && location && connection && <Session {...{ db, own, settings, location, connection }} />;
}

function Household({ own }: { own: Database }): ReactNode {
  const inSample = useLiveQuery(async () => (await sampleState(own)) === 'open', [own]);
  const db = useMemo(() => (inSample ? openExisting(SAMPLE_DATABASE) : own), [inSample, own]);
  useEffect(() => (db === own ? undefined : () => db.close()), [db, own]);
  return inSample !== undefined && <Loader key={db.name} db={db} own={own} />;
}

export function App({ db }: { db: Database }): ReactNode {
  return (
    <ErrorBoundary>
      <Household own={db} />
    </ErrorBoundary>
  );
}
