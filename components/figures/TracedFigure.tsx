import { CircleQuestionMark } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import type { Figure } from '@/lib/figures/figures';
import { linkToSource } from './SourceButton';
import { useTracer } from './Traced';

const NOT_COMPUTED = 'Not computed: NeoCash found this amount in no calculation, document or words of yours.';

interface Props {
  figure: Figure;
  /** Inside a link or a button, where it can be marked but cannot open. */
  inert?: boolean;
  children: string;
}

export function TracedFigure({ figure, inert, children }: Props): ReactNode {
  const tracer = useTracer();
  const { value, step, currencies, context } = figure;
  const trace = useMemo(
    () => tracer?.trace({ value, step, currencies, context }),
    [tracer, value, step, currencies, context],
  );
  if (trace === undefined || (trace && inert)) return children;
  if (trace) return linkToSource(trace, children);
  return (
    // The label takes the place of the text, as in a cell's name, so it repeats the amount.
    // In a column of figures the mark hangs in the margin, so that the digits still line up.
    <span
      role="note"
      aria-label={`${children}, not computed`}
      title={NOT_COMPUTED}
      className="cursor-help whitespace-nowrap"
    >
      <span className="underline decoration-[1.5px] decoration-warn decoration-dotted underline-offset-[3px]">
        {children}
      </span>
      <CircleQuestionMark className="ml-0.5 inline size-[0.8em] align-[-0.05em] text-warn in-[td.text-right]:-mr-[0.8em] in-[td.text-right]:ml-0" />
    </span>
  );
}
