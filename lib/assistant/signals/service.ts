import { browser } from 'wxt/browser';
import { refreshFeed } from '../../market/feed';
import { refreshPrices } from '../../market/prices';
import { refreshRates } from '../../market/rates';
import type { CommandHandlers } from '../../platform/commands';
import { keepAlive } from '../../platform/keep-alive';
import { kindOf } from '../../signals/kinds';
import { ensureSignalsAlarm, SIGNALS_ALARM, SignalWatch } from '../../signals/watch';
import { noteReconnection, sweepCache } from '../../store/cache';
import type { Database } from '../../store/database';
import { askAbout } from './ask';

export function watchSignals(db: Database): SignalWatch {
  return new SignalWatch(db, async (signal) => {
    if (signal.type === 'question') await askAbout(db, signal);
  });
}

type Handlers = Pick<CommandHandlers, 'check-signals' | 'look-up' | 'refresh-market'>;

const REFRESHERS = { rates: refreshRates, prices: refreshPrices };

function report(error: unknown): void {
  console.error('The signals could not be checked.', error);
}

/** Call it as the worker starts, which is when it catches up on what it missed. */
export function registerSignals(db: Database): Handlers {
  const watch = watchSignals(db);
  const refresh = async (what: keyof typeof REFRESHERS, force = false): Promise<string[]> => {
    const { changed, problems } = await keepAlive(() => REFRESHERS[what](db, force));
    // Fetched figures leave no activity, so nothing else would tell the signals of them.
    if (changed) await watch.check('scheduled');
    return problems;
  };
  const round = (): Promise<unknown> =>
    Promise.all([watch.check('scheduled'), refresh('rates'), refresh('prices')]);

  browser.alarms.onAlarm.addListener(({ name }) => {
    if (name === SIGNALS_ALARM) sweepCache(db).then(round).catch(report);
  });
  globalThis.addEventListener('online', () => noteReconnection(db).then(round).catch(report));
  Promise.all([ensureSignalsAlarm(), watch.check('due')]).catch(report);

  return {
    async 'check-signals'({ why, id }) {
      if (why === 'reconnected') await noteReconnection(db);
      if (why === 'changed') await watch.check('due');
      else await (id ? watch.check('forced', id) : round());
      return null;
    },
    'refresh-market': ({ what, force }) => refresh(what, force),
    async 'look-up'({ configuration }) {
      const feed = kindOf(configuration).feed?.(configuration);
      if (feed) await keepAlive(() => refreshFeed(db, feed, true));
      return null;
    },
  };
}
