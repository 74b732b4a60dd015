import type { ReactNode } from 'react';
import { usePanel } from '@/components/app/context';
import { RowButton } from '@/components/ui/Screen';
import type { SignalView } from '@/lib/signals/overview';
import { shortDate } from '@/lib/signals/wording';
import { againstOf, GaugeBar, SignalIcon, STATUSES } from './parts';

export function SignalRow(view: SignalView): ReactNode {
  const { go } = usePanel();
  const { signal, check, status } = view;
  const reading = status === 'paused' ? undefined : check?.reading;
  return (
    <li>
      <RowButton onClick={() => go({ section: signal.id })}>
        <SignalIcon {...view} />
        <span className="min-w-0 flex-1 space-y-0.5">
          <span className="flex items-baseline justify-between gap-2">
            <span className="line-clamp-2 font-medium leading-tight">{signal.name}</span>
            <span className={`shrink-0 font-semibold tabular-nums ${status === 'met' ? 'text-warn' : ''}`}>
              {reading?.value}
            </span>
          </span>
          {status === 'failing' ? (
            <span className="line-clamp-2 text-danger text-xs">{check?.problem}</span>
          ) : (
            <span className="flex justify-between gap-2 text-muted text-xs">
              <span className="first-letter:uppercase">
                {reading ? againstOf(reading) : STATUSES[status].name}
              </span>
              {reading?.asOf && <span className="shrink-0">{shortDate(reading.asOf)}</span>}
            </span>
          )}
          {status === 'met' && <span className="sr-only">{STATUSES.met.name}</span>}
          {reading?.gauge && (
            <span className="block pt-1">
              <GaugeBar {...reading} />
            </span>
          )}
        </span>
      </RowButton>
    </li>
  );
}
