import { checkSignal } from '../signals/check';
import { configure } from '../signals/configuration';
import { kindOf } from '../signals/kinds';
import { addSignals } from '../signals/signals';
import type { Database } from '../store/database';
import { BY_USER } from '../store/records/activity';
import { ACCOUNTS } from './ledger';
import { accountIdOf } from './plans';

/** Adds the signals and checks them, and only then lets `news` happen, for the next alarm to find. */
export async function addSampleSignals(db: Database, news: () => Promise<void>): Promise<void> {
  const wanted: Record<string, Record<string, string>> = {
    'charged-twice': {},
    'low-balance': { account: await accountIdOf(db, ACCOUNTS.checking.name), floor: '1000' },
    'large-payment': { amount: '1000' },
    'price-rise': {},
    drift: { points: '10' },
  };
  const inputs = [];
  for (const [kind, fields] of Object.entries(wanted))
    inputs.push({ configuration: await configure(db, kindOf({ kind }), fields) });
  const { signals } = await addSignals(db, BY_USER, inputs);
  const moments = new Map();
  for (const signal of signals) await checkSignal(db, signal, { moments });
  await news();
}
