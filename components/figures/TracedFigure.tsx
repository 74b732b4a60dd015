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
    <span
      role="note"
      aria-label="not computed"
      title={NOT_COMPUTED}
      className="cursor-help whitespace-nowrap underline decoration-[1.5px] decoration-warn decoration-dotted underline-offset-[3px] after:relative after:-top-[0.45em] after:ml-px after:inline-block after:font-semibold after:text-[0.7em] after:text-warn after:leading-none after:content-['?'_/_'']"
    >
      {children}
    </span>
  );
}
