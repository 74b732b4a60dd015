import type { Database } from '../store/database';
import type { Configuration } from '../store/records/signal';
import { configure, type Description, describe } from './configuration';
import { KINDS } from './kinds';
import { momentOf } from './moment';
import { listSignals } from './signals';

export type Starter = Description & { configuration: Configuration };

/** Signals that suit the user's data, of the kinds that they have none of. None costs anything or calls out. */
export async function starterSet(db: Database): Promise<Starter[]> {
  if ((await db.accounts.count()) === 0) return [];
  const used = new Set((await listSignals(db)).map(({ configuration }) => configuration.kind));
  const moment = momentOf(db);
  const starters: Starter[] = [];
  for (const kind of KINDS.filter(({ id }) => !used.has(id))) {
    for (const texts of (await kind.starters?.(moment)) ?? []) {
      const configuration = await configure(db, kind, texts);
      starters.push({ configuration, ...(await describe(db, configuration)) });
    }
  }
  return starters;
}
