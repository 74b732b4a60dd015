import { onTestFinished } from 'vitest';
import { SOURCE_IDS, updateSource } from '@/lib/market/sources';
import { startFakeMarket } from '../../support/market';

/** Points every source at the fake, and switches on those named. */
export async function marketFor(db, ...on) {
  const market = await startFakeMarket();
  onTestFinished(() => void market.close());
  for (const id of SOURCE_IDS) await updateSource(db, id, { address: market.url, on: on.includes(id) });
  return market;
}
