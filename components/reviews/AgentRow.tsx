import { Check, CircleAlert, LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePanel } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { IconTile } from '@/components/ui/Screen';
import { attempt } from '@/components/ui/toasts';
import { explain } from '@/lib/chats/problems';
import { type AgentState, agentState, agentsThatAre } from '@/lib/reviews/progress';
import { leadOf } from '@/lib/reviews/report';
import { retryAgents } from '@/lib/reviews/reviews';
import { AGENTS } from '@/lib/reviews/tasks';
import type { Problem, ProblemKind } from '@/lib/store/records/problem';
import type { Agent, Review, Transcript } from '@/lib/store/records/review';
import { AGENT_ICONS } from './icons';
import { Steps } from './Steps';

/** Where the chat's own advice would speak of a message or a reply. */
const ADVICE: Partial<Record<ProblemKind, string>> = {
  'no-key': 'Add a key in Settings, then retry.',
  'monthly-limit': 'Raise the limit in Settings, then retry.',
  'review-cap': 'A retry allows it more.',
};
const ABOUT_THE_ACCOUNT = ['key', 'billing', 'limits'];

function adviceOn({ kind, detail }: Problem): string {
  const { advice, steps } = explain(kind);
  const own = ADVICE[kind] ?? (steps.some((step) => ABOUT_THE_ACCOUNT.includes(step)) ? advice : '');
  return [own, detail].filter(Boolean).join(' ');
}

/** Why it failed, and what to do. Null unless it did. */
export function failureOf(state: AgentState): string | null {
  return state.is === 'failed' ? `${state.message}. ${adviceOn(state.problem)}` : null;
}

function lineOf(agent: Agent, state: AgentState, transcript?: Transcript): string {
  const { description } = AGENTS[agent];
  if (state.is === 'waiting')
    return agent === 'orchestrator' ? 'Starts when the analysts have reported' : description;
  if (state.is === 'cancelled') return 'Cancelled';
  if (state.is === 'failed') return 'Did not finish';
  if (state.is === 'done') return leadOf(transcript?.report ?? '').lead.replaceAll('**', '');
  if (transcript?.doing)
    return transcript.doing === 'writing' ? 'Writing the report…' : 'Waiting to try again…';
  return transcript?.rounds.flatMap(({ results }) => results).at(-1)?.label ?? description;
}

function Mark({ state }: { state: AgentState }): ReactNode {
  if (state.is === 'working')
    return <LoaderCircle role="img" aria-label="Working" className="animate-spin text-accent" />;
  if (state.is === 'failed') return <CircleAlert role="img" aria-label="Failed" className="text-danger" />;
  if (state.is !== 'done') return null;
  return (
    <span className="flex items-center gap-1.5 font-normal text-muted text-xs tabular-nums">
      {Math.ceil(state.durationMs / 1000)} s
      <Check
        role="img"
        aria-label="Done"
        strokeWidth={3}
        className="rounded-full bg-accent p-0.5 text-on-accent"
      />
    </span>
  );
}

interface AgentRowProps {
  review: Review;
  agent: Agent;
  transcript?: Transcript;
}

export function AgentRow({ review, agent, transcript }: AgentRowProps): ReactNode {
  const { db } = usePanel();
  const state = agentState(review, agent);
  const { name } = AGENTS[agent];
  const canRetry =
    review.endedAt !== null && (agent !== 'orchestrator' || agentsThatAre(review, 'done').length > 0);
  return (
    <li aria-label={name} className="flex gap-2.5 py-2 first:pt-0 last:pb-0">
      <span className={`pt-0.5 ${state.is === 'waiting' ? 'opacity-60 grayscale' : ''}`}>
        <IconTile icon={AGENT_ICONS[agent]} />
      </span>
      <div className="min-w-0 flex-1">
        <div className="flex min-h-6 items-center gap-2">
          <span className="flex-1 font-medium">{name}</span>
          {transcript && state.is !== 'done' && <Steps transcript={transcript} />}
          {review.endedAt === null && <Mark state={state} />}
          {canRetry && (
            <Button
              small
              className="-my-0.5"
              aria-label={`Retry the ${name.toLowerCase()}`}
              onClick={() => attempt(retryAgents(db, review.id, [agent]))}
            >
              Retry
            </Button>
          )}
        </div>
        <p className={`text-[13px] ${state.is === 'failed' ? 'text-danger' : 'line-clamp-2 text-muted'}`}>
          {lineOf(agent, state, transcript)}
        </p>
      </div>
    </li>
  );
}
