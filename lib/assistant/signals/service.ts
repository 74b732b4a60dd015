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

export interface SignalService {
  commands: Pick<CommandHandlers, 'check-signals' | 'look-up' | 'refresh-market'>;
  /** Checks what was missed while no worker ran. */
  catchUp: () => Promise<unknown>;
  onAlarm: (name: string) => Promise<unknown>;
  onReconnect: () => Promise<unknown>;
}

const REFRESHERS = { rates: refreshRates, prices: refreshPrices };

export function serveSignals(db: Database): SignalService {
  const watch = watchSignals(db);
  const refresh = async (what: keyof typeof REFRESHERS, force = false): Promise<string[]> => {
    const { changed, problems } = await keepAlive(() => REFRESHERS[what](db, force));
    // Fetched figures leave no activity, so nothing else would tell the signals of them.
    if (changed) await watch.check('scheduled');
    return problems;
  };
  const round = (): Promise<unknown> =>
    Promise.all([watch.check('scheduled'), refresh('rates'), refresh('prices')]);

  const commands: SignalService['commands'] = {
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
  return {
    commands,
    catchUp: () => Promise.all([ensureSignalsAlarm(), watch.check('due')]),
    onAlarm: async (name) => name === SIGNALS_ALARM && sweepCache(db).then(round),
    onReconnect: () => noteReconnection(db).then(round),
  };
}
