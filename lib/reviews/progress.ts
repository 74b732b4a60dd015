import type { Problem } from '../store/records/problem';
import type { Agent, Review, ReviewEvent } from '../store/records/review';
import { agentsOf } from './tasks';

export type AgentState =
  | { is: 'waiting' }
  | { is: 'working'; since: number }
  | { is: 'done'; durationMs: number }
  | { is: 'failed'; message: string; problem: Problem }
  | { is: 'cancelled' };

export type Outcome = 'running' | 'done' | 'partial' | 'failed' | 'cancelled';

export function isAbout(event: ReviewEvent, agent: Agent): boolean {
  return 'agentName' in event && event.agentName === agent;
}

export function agentState({ events }: Review, agent: Agent): AgentState {
  const last = events.findLast((event) => isAbout(event, agent));
  if (last?.type === 'agent:started') return { is: 'working', since: last.at };
  if (last?.type === 'agent:completed') return { is: 'done', durationMs: last.durationMs };
  if (last?.type !== 'agent:error') return { is: 'waiting' };
  return last.problem ? { is: 'failed', message: last.message, problem: last.problem } : { is: 'cancelled' };
}

export function agentsThatAre(review: Review, ...states: Array<AgentState['is']>): Agent[] {
  return agentsOf(review.task).filter((agent) => states.includes(agentState(review, agent).is));
}

export function outcomeOf(review: Review): Outcome {
  if (review.endedAt === null) return 'running';
  if (agentsThatAre(review, 'cancelled').length > 0) return 'cancelled';
  if (agentsThatAre(review, 'done').length === 0) return 'failed';
  return agentsThatAre(review, 'failed').length > 0 ? 'partial' : 'done';
}

export function summaryOf({ events }: Review): string {
  return events.findLast((event) => event.type === 'agent:result')?.summary ?? '';
}

/** A later worker has taken it up while an agent was at work. */
export function wasResumed({ events }: Review): boolean {
  return events.filter(({ type }) => type === 'agent:heartbeat').length > 1;
}
