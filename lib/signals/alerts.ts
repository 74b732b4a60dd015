import type { Database } from '../store/database';
import type { Alert } from '../store/records/signal';

/** Those of signals that are watching, newest first. */
export async function alertsIn(db: Database, states: Array<Alert['state']>): Promise<Alert[]> {
  const watching = new Set(await db.signals.where({ active: 1 }).primaryKeys());
  const alerts = await db.alerts.where('state').anyOf(states).toArray();
  return alerts.filter(({ signalId }) => watching.has(signalId)).sort((a, b) => b.at - a.at);
}

/** The signals that the badges count. */
export async function signalsRaised(db: Database): Promise<string[]> {
  return [...new Set((await alertsIn(db, ['raised'])).map(({ signalId }) => signalId))];
}

export async function dismissAlerts(db: Database, alerts: Alert[]): Promise<void> {
  await db.alerts
    .where('id')
    .anyOf(alerts.map(({ id }) => id))
    .filter(({ state }) => state === 'raised')
    .modify({ state: 'dismissed' });
}
