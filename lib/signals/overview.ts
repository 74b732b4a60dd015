import { readSource, type SourceId } from '../market/sources';
import type { Database } from '../store/database';
import { messageOf } from '../store/input-error';
import type { Alert, Configuration, SignalCheck, SignalRecord } from '../store/records/signal';
import { sameValue } from '../store/same-value';
import { describe } from './configuration';
import { kindOf } from './kinds';
import { listSignals } from './signals';

export interface SignalView {
  signal: SignalRecord;
  rule: string;
  /** Null until it has been checked with its present settings. */
  check: SignalCheck | null;
  /** Newest first. */
  alerts: Alert[];
  /** `met` is a condition that is still true, and whose alerts were dismissed. */
  status: 'raised' | 'met' | 'failing' | 'quiet' | 'checking' | 'paused';
  /** A source that it needs, and that the user has not switched on. */
  sourceOff: SourceId | null;
}

export async function sourceOffFor(db: Database, configuration: Configuration): Promise<SourceId | null> {
  const source = kindOf(configuration).feed?.(configuration).source;
  return source && !(await readSource(db, source)).on ? source : null;
}

function statusOf(signal: SignalRecord, check: SignalCheck | null, alerts: Alert[]): SignalView['status'] {
  if (!signal.active) return 'paused';
  if (alerts.some(({ state }) => state === 'raised')) return 'raised';
  if (!check) return 'checking';
  if (check.problem) return 'failing';
  return alerts.some(({ state }) => state === 'dismissed') ? 'met' : 'quiet';
}

async function wordsFor(
  db: Database,
  { configuration }: SignalRecord,
): Promise<Pick<SignalView, 'rule' | 'sourceOff'>> {
  try {
    const { rule } = await describe(db, configuration);
    return { rule: `Tells you when ${rule}.`, sourceOff: await sourceOffFor(db, configuration) };
  } catch (error) {
    // One signal that cannot be read, as from a newer version's backup, must not take the screen down.
    return { rule: messageOf(error), sourceOff: null };
  }
}

export async function viewOf(db: Database, signal: SignalRecord): Promise<SignalView> {
  const stored = await db.signalChecks.get(signal.id);
  const check = stored && sameValue(stored.configuration, signal.configuration) ? stored : null;
  const alerts = (await db.alerts.where({ signalId: signal.id }).sortBy('at')).reverse();
  return { signal, check, alerts, status: statusOf(signal, check, alerts), ...(await wordsFor(db, signal)) };
}

export async function signalViews(db: Database): Promise<SignalView[]> {
  const views: SignalView[] = [];
  for (const signal of await listSignals(db)) views.push(await viewOf(db, signal));
  return views;
}
