import { localDate, monthOf } from '../finance/dates';
import { readSettings } from '../settings/settings';
import type { Database } from '../store/database';
import { holderOf } from '../store/held';
import type { TokenCounts, UsageRecord } from '../store/records/usage';
import { microDollarsFor } from './prices';

export type CallPurpose = Pick<UsageRecord, 'purpose' | 'reviewId' | 'chatId' | 'messageId' | 'signalId'>;

export interface Spend {
  tokens: number;
  microDollars: number;
}

const MICRODOLLARS_PER_CENT = 10_000;

export async function recordUsage(
  db: Database,
  call: CallPurpose & { model: string; usOnly: boolean },
  tokens: TokenCounts,
): Promise<void> {
  const { usOnly, ...rest } = call;
  const microDollars = microDollarsFor(call.model, tokens, usOnly);
  const at = Date.now();
  await db.usage.add({
    ...rest,
    ...tokens,
    id: crypto.randomUUID(),
    at,
    month: monthOf(localDate(at)),
    microDollars,
  });
}

export function totalSpend(calls: UsageRecord[]): Spend {
  return {
    tokens: calls.reduce((sum, call) => sum + call.input + call.cacheWrite + call.cacheRead + call.output, 0),
    microDollars: calls.reduce((sum, call) => sum + call.microDollars, 0),
  };
}

export async function spendByMonth(db: Database): Promise<Array<Spend & { month: string }>> {
  const months = Map.groupBy(await db.usage.orderBy('month').reverse().toArray(), (call) => call.month);
  return [...months].map(([month, calls]) => ({ month, ...totalSpend(calls) }));
}

export function limitShare(spend: Pick<Spend, 'microDollars'>, limitCents: number): number {
  return limitCents === 0 ? 1 : spend.microDollars / (limitCents * MICRODOLLARS_PER_CENT);
}

const holdSpend = holderOf<number>('usage');

function spentThisMonth(db: Database): Promise<number> {
  const month = monthOf(localDate());
  return holdSpend(db, month, async () => totalSpend(await db.usage.where({ month }).toArray()).microDollars);
}

export async function isOverLimit(db: Database): Promise<boolean> {
  const [microDollars, settings] = await Promise.all([spentThisMonth(db), readSettings(db)]);
  return limitShare({ microDollars }, settings.monthlyLimitCents) >= 1;
}
