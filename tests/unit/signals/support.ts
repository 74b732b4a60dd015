import { onTestFinished, vi } from 'vitest';
import { fakeBrowser } from 'wxt/testing/fake-browser';
import { watchSignals } from '@/lib/assistant/signals/service';
import { configure } from '@/lib/signals/configuration';
import { kindOf } from '@/lib/signals/kinds';
import { viewOf } from '@/lib/signals/overview';
import { addSignals } from '@/lib/signals/signals';
import { BY_USER } from '@/lib/store/records/activity';
import { dollarDatabase } from '../../support/money';

/** The worker's watch over a database, with the notifications that it raises. */
export async function watched(given?) {
  const db = given ?? (await dollarDatabase());
  const create = vi.spyOn(fakeBrowser.notifications, 'create');
  onTestFinished(() => create.mockRestore());
  const watch = watchSignals(db);
  const home = {
    db,
    watch,
    notifications: () => create.mock.calls.map(([, { title, message }]) => `${title}: ${message}`),
    badge: () => fakeBrowser.action.getBadgeText({}),
    async add(kind, texts = {}, name?) {
      const configuration = await configure(db, kindOf({ kind }), texts);
      return (await addSignals(db, BY_USER, [{ configuration, name }])).signals[0].id;
    },
    /** Runs the alarm's round, and says where one signal then stands. */
    async check(id, urgency = 'scheduled') {
      await watch.check(urgency);
      const { check, alerts, status, rule } = await viewOf(db, await db.signals.get(id));
      const open = alerts.filter(({ state }) => state !== 'cleared');
      return {
        ...check?.reading,
        status,
        rule,
        problem: check?.problem,
        trail: check?.trail,
        fired: alerts.length,
        open: open.map(({ about, latest }) => (about ? `${about}: ${latest}` : latest)),
      };
    },
    try: async (kind, texts?) => home.check(await home.add(kind, texts)),
  };
  return home;
}
