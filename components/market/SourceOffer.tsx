import type { ReactNode } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { Notice } from '@/components/ui/Notice';
import { attempt } from '@/components/ui/toasts';
import { readSource, SOURCES, type SourceId } from '@/lib/market/sources';
import { switchSource } from './switchSource';

interface SourceOfferProps {
  source: SourceId;
  onAllowed?: () => Promise<unknown>;
}

/** Says what a source would learn, and switches it on. Shows nothing once it is on. */
export function SourceOffer({ source, onAllowed }: SourceOfferProps): ReactNode {
  const { db } = usePanel();
  const choice = useQuery((db) => readSource(db, source), [source]);
  if (!choice || choice.on) return null;
  const { name, gives, learns } = SOURCES[source];
  const allow = (): void => attempt(switchSource(db, source, choice.address, true).then(onAllowed));
  const action = (
    <Button small onClick={allow}>
      Switch on {name}
    </Button>
  );
  return (
    <Notice title={gives} actions={action}>
      {name} ({new URL(choice.address).host}) sees your IP address. {learns}
    </Notice>
  );
}
