import type { ReactNode } from 'react';
import { buttonClass } from '@/components/ui/Button';
import { Notice } from '@/components/ui/Notice';
import { explain, type NextStep } from '@/lib/chats/problems';
import type { Problem } from '@/lib/store/records/problem';

const CONSOLE_PAGES: Partial<Record<NextStep, string>> = { billing: 'Open billing', limits: 'Open limits' };

interface ProblemNoticeProps {
  problem: Problem;
  tone?: 'warn' | 'danger';
  /** The button for a next step, where the caller can offer it. */
  buttonFor?: (step: NextStep) => ReactNode;
}

export function ProblemNotice({ problem, tone = 'danger', buttonFor }: ProblemNoticeProps): ReactNode {
  const { title, advice, steps } = explain(problem.kind);
  const actions = steps.flatMap((step) =>
    CONSOLE_PAGES[step] ? (
      <a
        key={step}
        href={`https://platform.claude.com/settings/${step}`}
        target="_blank"
        rel="noreferrer"
        className={buttonClass('secondary', true)}
      >
        {CONSOLE_PAGES[step]}
      </a>
    ) : (
      (buttonFor?.(step) ?? [])
    ),
  );
  return (
    <Notice tone={tone} title={title} actions={actions.length > 0 && actions}>
      {advice}
      {problem.detail && <p className="mt-1 text-muted text-xs">{problem.detail}</p>}
    </Notice>
  );
}
