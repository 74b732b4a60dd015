import { createContext, type ReactNode, startTransition, use, useEffect, useMemo, useState } from 'react';
import { useQuery } from '@/components/app/context';
import { attempt } from '@/components/ui/toasts';
import { type Basis, readEvidence } from '@/lib/figures/evidence';
import type { SourceCache } from '@/lib/figures/gather';
import type { Tracer } from '@/lib/figures/tracer';

const TracerContext = createContext<Tracer | null>(null);

/** Null until the sources are read. Figures then show as plain text. */
export function useTracer(): Tracer | null {
  return use(TracerContext);
}

function keyOf(basis: Basis | null): string | undefined {
  if (!basis || 'messageId' in basis) return basis?.messageId;
  return [
    basis.rounds.flatMap(({ results }) => results.map(({ toolUseId, label }) => toolUseId + label)),
    basis.refs,
  ].join();
}

/** Traces the figures inside it against `basis`. With none, they stay plain. */
export function Traced({ basis, children }: { basis: Basis | null; children: ReactNode }): ReactNode {
  const evidence = useQuery(async (db) => basis && readEvidence(db, basis), [keyOf(basis)]);
  const [cache] = useState<SourceCache>(() => new Map());
  const [tracer, setTracer] = useState<Tracer | null>(null);
  useEffect(() => {
    if (!evidence) return;
    let isCurrent = true;
    const gather = async (): Promise<void> => {
      const next = await (await import('@/lib/figures/gather')).tracerFor(evidence, cache);
      // As a transition, so that looking up a screenful of figures gives way to typing.
      if (isCurrent) startTransition(() => setTracer(next));
    };
    attempt(gather());
    return () => {
      isCurrent = false;
    };
  }, [evidence, cache]);
  return <TracerContext value={basis && tracer}>{children}</TracerContext>;
}

/** Inside `Traced`, for an earlier message of the same chat: what came after it is no source. */
export function TracedUpTo({
  messageId,
  children,
}: {
  messageId: string | null;
  children: ReactNode;
}): ReactNode {
  const whole = useTracer();
  const tracer = useMemo(() => (whole && messageId ? whole.upTo(messageId) : null), [whole, messageId]);
  return <TracerContext value={tracer}>{children}</TracerContext>;
}
