import { type ReactNode, useState } from 'react';
import { usePanel } from '@/components/app/context';
import { ConnectForm } from '@/components/settings/ConnectForm';
import { Button } from '@/components/ui/Button';
import { Dialog } from '@/components/ui/Dialog';
import { Notice } from '@/components/ui/Notice';
import { attempt } from '@/components/ui/toasts';
import { useSecondsUntil } from '@/components/ui/useSecondsUntil';
import { explain, type NextStep } from '@/lib/chats/problems';
import { continueChat, retryReply } from '@/lib/chats/send';
import type { Reply } from '@/lib/store/records/message';
import type { Problem } from '@/lib/store/records/problem';
import { ProblemNotice } from './ProblemNotice';

function clock(seconds: number): string {
  return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

export function ReplyProblem({
  reply,
  problem,
  isLast,
}: {
  reply: Reply;
  problem: Problem;
  isLast: boolean;
}): ReactNode {
  const { db, go } = usePanel();
  const [connecting, setConnecting] = useState(false);
  const seconds = useSecondsUntil(problem.retryAt);
  const { title } = explain(problem.kind);
  if (!isLast) return <p className="text-muted text-xs">{title}.</p>;
  if (reply.status === 'running') {
    return (
      <Notice tone="warn" title={title}>
        <span role="timer">Trying again in {clock(seconds)}.</span>
      </Notice>
    );
  }

  const steps: Partial<Record<NextStep, [label: string, act: () => void]>> = {
    retry: [seconds > 0 ? `Retry in ${clock(seconds)}` : 'Retry', () => attempt(retryReply(db, reply.id))],
    key: [problem.kind === 'no-key' ? 'Add a key' : 'Change key', () => setConnecting(true)],
    'go-over-limit': ['Send anyway', () => attempt(retryReply(db, reply.id, { overLimit: true }))],
    continue: ['Continue', () => attempt(continueChat(db, reply.chatId))],
    'new-chat': ['Start a new chat', () => go({ chatId: null })],
  };
  const buttonFor = (step: NextStep): ReactNode => (
    <Button key={step} small disabled={step === 'retry' && seconds > 0} onClick={steps[step]?.[1]}>
      {steps[step]?.[0]}
    </Button>
  );
  const isMild = reply.status === 'done' || ['no-key', 'monthly-limit', 'rate-limit'].includes(problem.kind);
  return (
    <>
      <ProblemNotice problem={problem} tone={isMild ? 'warn' : 'danger'} buttonFor={buttonFor} />
      {connecting && (
        <Dialog title="Connect to Claude" onClose={() => setConnecting(false)}>
          <ConnectForm onConnected={() => retryReply(db, reply.id).then(() => setConnecting(false))} />
        </Dialog>
      )}
    </>
  );
}
