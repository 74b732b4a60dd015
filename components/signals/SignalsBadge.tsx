import { type ReactNode, useEffect } from 'react';
import { useQuery } from '@/components/app/context';
import { sendCommand } from '@/lib/platform/commands';
import { signalsRaised } from '@/lib/signals/alerts';

export const BADGE_ID = 'signals-raised';
/** Lets a run of edits end before the ledger is read again. */
const SETTLE_MS = 300;

function askForCheck(why: 'changed' | 'reconnected'): void {
  // The worker checks whatever is due each time it starts, so a lost request is made up for.
  sendCommand('check-signals', { why }).catch((error: unknown) =>
    console.warn('No signal was checked.', error),
  );
}

/** The count on the Signals place. It is always mounted, so it also tells the worker when data has changed. */
export function SignalsBadge(): ReactNode {
  const count = useQuery(signalsRaised)?.length ?? 0;
  const changedAt = useQuery((db) => db.activity.orderBy('at').lastKey());
  useEffect(() => {
    const timer = setTimeout(askForCheck, SETTLE_MS, 'changed');
    return () => clearTimeout(timer);
  }, [count, changedAt]);
  useEffect(() => {
    const reconnected = (): void => askForCheck('reconnected');
    addEventListener('online', reconnected);
    return () => removeEventListener('online', reconnected);
  }, []);
  return (
    <span id={BADGE_ID} aria-hidden className="absolute -top-0.5 left-6">
      {count > 0 && (
        <span className="grid h-4 min-w-4 place-items-center rounded-full bg-danger px-1 font-semibold text-[10px] text-paper ring-2 ring-paper">
          {count}
          <span className="sr-only"> to look at</span>
        </span>
      )}
    </span>
  );
}
