import { Globe, RefreshCw } from 'lucide-react';
import { type ReactNode, useCallback, useEffect, useState } from 'react';
import { useQuery } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { Notice } from '@/components/ui/Notice';
import { attempt } from '@/components/ui/toasts';
import type { Holding } from '@/lib/investments/portfolio';
import { quoteFor } from '@/lib/market/prices';
import { foreignCurrencies } from '@/lib/market/rates';
import { readSource, SOURCES, type SourceId } from '@/lib/market/sources';
import { sendCommand } from '@/lib/platform/commands';
import { SourceOffer } from './SourceOffer';

/** The screen shows what is stored at once, and this refreshes it meanwhile. */
function Refresher({ what, names }: { what: 'rates' | 'prices'; names: string }): ReactNode {
  const [problems, setProblems] = useState<string[]>([]);
  const [busy, setBusy] = useState(false);
  const refresh = useCallback(
    (force: boolean): void => {
      setBusy(true);
      attempt(
        sendCommand('refresh-market', { what, force })
          .then(setProblems)
          .finally(() => setBusy(false)),
      );
    },
    [what],
  );
  useEffect(() => refresh(false), [refresh]);
  return (
    <>
      <div className="flex items-center justify-between gap-2 text-muted text-xs">
        From {names}
        <Button small tone="quiet" icon={RefreshCw} busy={busy} onClick={() => refresh(true)}>
          Refresh {what}
        </Button>
      </div>
      {problems.length > 0 && (
        <Notice tone="warn">
          {problems.map((problem) => (
            <p key={problem}>{problem}</p>
          ))}
        </Notice>
      )}
    </>
  );
}

function Feed({ what, sources }: { what: 'rates' | 'prices'; sources: SourceId[] }): ReactNode {
  const [offering, setOffering] = useState(false);
  const choices = useQuery((db) => Promise.all(sources.map((id) => readSource(db, id))), [sources.join()]);
  if (!choices || sources.length === 0) return null;
  const names = sources.flatMap((id, at) => (choices[at]?.on ? SOURCES[id].name : [])).join(' and ');
  return (
    <>
      {names && <Refresher key={names} {...{ what, names }} />}
      {offering
        ? sources.map((id) => <SourceOffer key={id} source={id} />)
        : choices.some(({ on }) => !on) && (
            <Button small icon={Globe} onClick={() => setOffering(true)}>
              {what === 'rates' ? 'Fetch exchange rates' : 'Use live prices'}
            </Button>
          )}
    </>
  );
}

export function LiveRates(): ReactNode {
  return <Feed what="rates" sources={useQuery(foreignCurrencies)?.length ? ['frankfurter'] : []} />;
}

export function LivePrices({ holdings }: { holdings: Holding[] }): ReactNode {
  return (
    <Feed
      what="prices"
      sources={[...new Set(holdings.flatMap((one) => quoteFor(one)?.feed.source ?? []))].sort()}
    />
  );
}
