import { expect, onTestFinished } from 'vitest';
import { toolCallsOf } from '@/lib/chats/blocks';
import { ANTHROPIC_ADDRESS } from '@/lib/settings/connection';
import { totalSpend } from '@/lib/usage/spending';
import { householdAt } from '../support/household';

const { ANTHROPIC_API_KEY: key, ANTHROPIC_BASE_URL: address = ANTHROPIC_ADDRESS } = process.env;
if (!key)
  throw new Error('These tests call the real API and cost a little. Set ANTHROPIC_API_KEY to your key.');

export async function liveHousehold() {
  const home = await householdAt(address, key);
  onTestFinished(async () => {
    console.log(`Cost: about $${(totalSpend(await home.db.usage.toArray()).microDollars / 1e6).toFixed(3)}`);
  });
  /** Asks, and fails on any problem with the reply or the pass after it. */
  async function answer(text: string) {
    const reply = await home.ask(text);
    expect([reply.problem, reply.afterTurnProblem]).toEqual([null, undefined]);
    return {
      ...reply,
      tools: reply.rounds.flatMap(({ blocks }) => toolCallsOf(blocks)).map(({ name }) => name),
    };
  }
  return Object.assign(home, { answer });
}
