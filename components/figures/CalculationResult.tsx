import type { ReactNode } from 'react';
import type { Calculation } from '@/lib/finance/calculators/calculation';
import { CalculationCard } from './CalculationCard';
import { linkToSource } from './SourceButton';
import { useTracer } from './Traced';

/** A tool's calculation, with each input traced in the conversation that led to it. */
export default function CalculationResult({
  calculation,
  toolUseId,
}: {
  calculation: Calculation;
  toolUseId?: string;
}): ReactNode {
  const tracer = useTracer();
  return (
    <CalculationCard
      calculation={calculation}
      inputs={toolUseId ? tracer?.inputsOf(toolUseId) : null}
      link={linkToSource}
    />
  );
}
