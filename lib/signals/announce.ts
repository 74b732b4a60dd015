import { browser } from 'wxt/browser';
import type { Destination } from '../platform/destination';
import { notify, withdrawNotification } from '../platform/notifications';
import { readSettings } from '../settings/settings';
import type { Database } from '../store/database';
import type { Alert, SignalRecord } from '../store/records/signal';
import { alertsIn } from './alerts';
import { kindOf } from './kinds';
import { customName } from './signals';
import { withoutNumbers } from './wording';

/** More signals than this at once share one notification. */
const MOST_NOTIFICATIONS = 3;
const BADGE_COLOUR = '#a63a2a';

const destinationOf = (id?: string): Destination => ({ place: 'signals', id });

async function titleOf(db: Database, signal: SignalRecord, showsAmounts: boolean): Promise<string> {
  const isOwnWords = ['question', 'reminder'].includes(signal.type) || (await customName(db, signal));
  return showsAmounts || !isOwnWords ? signal.name : withoutNumbers(signal.name);
}

async function notifyOf(db: Database, fresh: Map<string, Alert[]>): Promise<void> {
  const { notificationAmounts } = await readSettings(db);
  const notifications = [];
  for (const [id, alerts] of fresh) {
    const signal = await db.signals.get(id);
    if (!signal) continue;
    const [first, ...more] = alerts.map(({ about, text }) => (about ? `${text} ${about}` : text));
    notifications.push({
      title: await titleOf(db, signal, notificationAmounts),
      message: notificationAmounts
        ? `${first}${more.length > 0 ? `\nAnd ${more.length} more.` : ''}`
        : kindOf(signal.configuration).announcement,
      to: destinationOf(id),
    });
  }
  if (notifications.length > MOST_NOTIFICATIONS) {
    const message = notifications.map(({ title }) => title).join(', ');
    await notify({ title: `${notifications.length} signals need a look`, message, to: destinationOf() });
  } else for (const notification of notifications) await notify(notification);
}

/** Brings notifications and the toolbar's badge into line with the alerts. Returns the signals that are raised. */
export async function announce(db: Database, raisedBefore: string[]): Promise<string[]> {
  const alerts = await alertsIn(db, ['raised']);
  const raised = [...new Set(alerts.map(({ signalId }) => signalId))];
  await browser.action.setBadgeText({ text: raised.length > 0 ? String(raised.length) : '' });
  if (raised.length > 0) await browser.action.setBadgeBackgroundColor({ color: BADGE_COLOUR });
  for (const id of raisedBefore.filter((id) => !raised.includes(id)))
    await withdrawNotification(destinationOf(id));
  if (raised.length === 0 && raisedBefore.length > 0) await withdrawNotification(destinationOf());

  const fresh = alerts.filter(({ announced }) => !announced);
  if (fresh.length === 0) return raised;
  // Marked afterwards: a worker killed between the two replaces its notification rather than losing it.
  await notifyOf(
    db,
    Map.groupBy(fresh, ({ signalId }) => signalId),
  );
  await db.alerts.bulkUpdate(fresh.map(({ id }) => ({ key: id, changes: { announced: true } })));
  return raised;
}
