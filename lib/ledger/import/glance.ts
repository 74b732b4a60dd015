import { isLocked } from '../../documents/extraction';
import type { BalanceCheck } from '../../statements/statement';
import { balancesOn, openSource } from './read-source';
import type { Source } from './source';

/** Enough to say whether an attachment is worth offering for import. */
export interface Glance {
  rows: number;
  holdings: number;
  balances: number;
  check: BalanceCheck['status'];
  /** It is locked or a scan, so there is no telling. */
  isSealed: boolean;
}

export async function glance({ source }: { source: Source }): Promise<Glance> {
  const nothing: Glance = {
    rows: 0,
    holdings: 0,
    balances: (await balancesOn(source)).length,
    check: 'unchecked',
    isSealed: false,
  };
  try {
    const reading = await (await openSource(source)).read({});
    if (reading.outcome !== 'statement') return { ...nothing, isSealed: reading.scanned };
    const { accounts } = reading;
    const statuses = accounts.map(({ check }) => check.status);
    return {
      ...nothing,
      rows: accounts.reduce((sum, one) => sum + one.transactions.length + one.pending.length, 0),
      holdings: accounts.reduce((sum, one) => sum + one.holdings.length, 0),
      check: statuses.includes('mismatch')
        ? 'mismatch'
        : statuses.includes('unchecked')
          ? 'unchecked'
          : 'matches',
    };
  } catch (error) {
    if (isLocked(error)) return { ...nothing, isSealed: true };
    throw error;
  }
}
