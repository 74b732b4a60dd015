import { useLiveQuery } from 'dexie-react-hooks';
import { createContext, use } from 'react';
import type { Connection } from '@/lib/settings/connection';
import type { PanelLocation } from '@/lib/settings/location';
import type { Settings } from '@/lib/settings/settings';
import type { Database } from '@/lib/store/database';

/** What to bring into view on arriving: a record, and a part of it such as a message or a page. */
export interface Target {
  id: string;
  part?: string | null;
  /** Words to highlight there. */
  query?: string;
}

export interface Panel {
  /** The household on show. */
  db: Database;
  /** The user's own, where their files go even while the sample is on show. */
  own: Database;
  settings: Settings;
  connection: Connection;
  hasKey: boolean;
  location: PanelLocation;
  target: Target | null;
  go: (to: Partial<PanelLocation>, target?: Target) => void;
}

export const PanelContext = createContext<Panel | null>(null);

export function usePanel(): Panel {
  const panel = use(PanelContext);
  if (!panel) throw new Error('This component must be inside App.');
  return panel;
}

/** A live query on the panel's database. Undefined while it loads. */
export function useQuery<T>(
  query: (db: Database) => Promise<T>,
  dependencies: unknown[] = [],
): T | undefined {
  const { db } = usePanel();
  // Dexie sees the reads after a nested await only when the querier is itself an async function.
  return useLiveQuery(async () => await query(db), [db, ...dependencies]);
}
