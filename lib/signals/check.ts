/**
 * Checks one signal. Invariants:
 * 1. A match fires when no uncleared alert has its key, so it fires once, and again only after it cleared.
 * 2. A check that fails, or has only an old value, fires nothing and clears nothing, unless its subject is gone.
 * 3. A check and its alerts commit together, and only if the signal is still as it was read.
 */

import { localDate } from '../finance/dates';
import { refreshFeed } from '../market/feed';
import { lastActivityAt } from '../store/activity';
import { atomically, type Database } from '../store/database';
import { messageOf } from '../store/input-error';
import { refTo } from '../store/records/common';
import type { Alert, Match, Reading, SignalCheck, SignalRecord } from '../store/records/signal';
import { sameValue } from '../store/same-value';
import { type Moment, NothingToWatch } from './kind';
import { kindOf } from './kinds';
import { momentOf } from './moment';

const TRAIL_DAYS = 180;
const CLEARED_ALERTS_KEPT = 100;

export interface CheckOptions {
  /** The user asked, so a market figure is fetched again however fresh it is. */
  force?: boolean;
  /** What the checks of one round share, by the latest activity that it has seen. */
  moments?: Map<number, Moment>;
  /** Fetches what the kind cannot fetch for itself. */
  prepare?: (signal: SignalRecord) => Promise<void>;
}

async function settleAlerts(db: Database, signal: SignalRecord, matches: Match[]): Promise<void> {
  const now = Date.now();
  const alerts = await db.alerts.where({ signalId: signal.id }).sortBy('at');
  const unseen = new Map(matches.map((match) => [match.key, match]));
  for (const alert of alerts.filter(({ state }) => state !== 'cleared')) {
    const match = unseen.get(alert.key);
    unseen.delete(alert.key);
    if (!match) await db.alerts.update(alert.id, { state: 'cleared', clearedAt: now });
    else if (match.text !== alert.latest) await db.alerts.update(alert.id, { latest: match.text });
  }
  // Strictly increasing, so that alerts of one check keep the order of their matches.
  const first = Math.max(now - unseen.size, alerts.at(-1)?.at ?? 0) + 1;
  const fired = [...unseen.values()].toReversed().map(
    (match, index): Alert => ({
      ...match,
      id: crypto.randomUUID(),
      signalId: signal.id,
      at: first + index,
      latest: match.text,
      state: 'raised',
      announced: false,
      refs: [refTo('signals', signal.id), ...(match.refs ?? [])],
    }),
  );
  if (fired.length === 0) return;
  await db.alerts.bulkAdd(fired);
  await db.signals.update(signal.id, { lastTriggered: now });
  const cleared = alerts.filter(({ state }) => state === 'cleared');
  await db.alerts.bulkDelete(cleared.slice(0, -CLEARED_ALERTS_KEPT).map(({ id }) => id));
}

function trailWith(trail: SignalCheck['trail'], reading: Reading | null): SignalCheck['trail'] {
  if (!reading?.figure || reading.problem) return trail;
  const date = localDate();
  return [...trail.filter((point) => point.date < date), { date, value: reading.figure.value }].slice(
    -TRAIL_DAYS,
  );
}

async function read(
  moment: Moment,
  signal: SignalRecord,
  { force = false, prepare }: CheckOptions,
): Promise<Reading> {
  const { configuration } = signal;
  const kind = kindOf(configuration);
  if (kind.feed) await refreshFeed(moment.db, kind.feed(configuration), force);
  await prepare?.(signal);
  return kind.measure(configuration, { ...moment, signalId: signal.id });
}

export async function checkSignal(
  db: Database,
  signal: SignalRecord,
  options: CheckOptions = {},
): Promise<void> {
  const { id, configuration } = signal;
  const activityAt = await lastActivityAt(db);
  const moment = options.moments?.get(activityAt) ?? momentOf(db);
  options.moments?.set(activityAt, moment);
  const { fresh, problem, isOver } = await read(moment, signal, options).then(
    (fresh) => ({ fresh, problem: fresh.problem ?? null, isOver: false }),
    (error: unknown) => ({ fresh: null, problem: messageOf(error), isOver: error instanceof NothingToWatch }),
  );
  await atomically(db, async () => {
    const current = await db.signals.get(id);
    if (!current?.active || !sameValue(current.configuration, configuration)) return;
    const stored = await db.signalChecks.get(id);
    const earlier = stored && sameValue(stored.configuration, configuration) ? stored : undefined;
    const matches = fresh?.matches ?? [];
    const refs = [
      refTo('signals', id),
      ...(fresh?.refs ?? []),
      ...matches.flatMap((match) => match.refs ?? []),
    ];
    const trail = trailWith(earlier?.trail ?? [], fresh);
    await db.signalChecks.put({
      id,
      at: Date.now(),
      configuration,
      activityAt,
      reading: fresh,
      problem,
      trail,
      refs,
    });
    if (!problem) await settleAlerts(db, signal, matches);
    // Alerts must not outlast the settings that raised them, or what they are about.
    else if (isOver || (stored && !earlier)) await settleAlerts(db, signal, []);
  });
}
