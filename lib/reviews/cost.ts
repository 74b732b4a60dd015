import { readSettings } from '../settings/settings';
import type { Database } from '../store/database';
import type { Agent } from '../store/records/review';
import type { TokenCounts } from '../store/records/usage';
import { microDollarsFor } from '../usage/prices';
import { type Spend, totalSpend } from '../usage/spending';

export interface CostEstimate {
  likelyMicroDollars: number;
  /** No call starts once this is spent. */
  capMicroDollars: number;
}

/** Five rounds that grow from 9,000 to 24,000 tokens, each reading the one before from the cache. */
const ANALYST: TokenCounts = { input: 0, cacheWrite: 24_000, cacheRead: 60_000, output: 3000, searches: 0 };
const ORCHESTRATOR: TokenCounts = { input: 9000, cacheWrite: 0, cacheRead: 0, output: 2000, searches: 0 };
const CAP_TIMES_LIKELY = 3;
const USUAL_MODEL = 'claude-sonnet-5-5';

export async function estimateCost(db: Database, agents: Agent[]): Promise<CostEstimate> {
  const model = (await readSettings(db)).chatModel ?? USUAL_MODEL;
  const likelyMicroDollars = agents.reduce(
    (sum, agent) => sum + microDollarsFor(model, agent === 'orchestrator' ? ORCHESTRATOR : ANALYST),
    0,
  );
  return { likelyMicroDollars, capMicroDollars: likelyMicroDollars * CAP_TIMES_LIKELY };
}

export async function spentOn(db: Database, reviewId: string): Promise<Spend> {
  return totalSpend(await db.usage.where({ reviewId }).toArray());
}
