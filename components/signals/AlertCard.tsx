import { Check, ChevronRight, MessageCircle } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePanel } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { formatMoment } from '@/components/ui/format';
import { attempt } from '@/components/ui/toasts';
import { dismissAlerts } from '@/lib/signals/alerts';
import { discussSignal } from '@/lib/signals/discuss';
import type { SignalView } from '@/lib/signals/overview';
import { MatchText, SignalIcon } from './parts';

const MOST_SHOWN = 3;

export function DiscussButton({ signal }: Pick<SignalView, 'signal'>): ReactNode {
  const { db, go } = usePanel();
  const discuss = async (): Promise<void> =>
    go({ place: 'chat', chatId: await discussSignal(db, signal.id) });
  return (
    <Button small icon={MessageCircle} onClick={() => attempt(discuss())}>
      Discuss
    </Button>
  );
}

export function DismissButton({ alerts }: Pick<SignalView, 'alerts'>): ReactNode {
  const { db } = usePanel();
  return (
    <Button small icon={Check} onClick={() => attempt(dismissAlerts(db, alerts))}>
      Got it
    </Button>
  );
}

export function AlertCard(view: SignalView): ReactNode {
  const { go } = usePanel();
  const { signal, check } = view;
  const raised = view.alerts.filter(({ state }) => state === 'raised');
  return (
    <li className="flex min-w-0 flex-col gap-2.5 rounded-2xl border border-warn/40 bg-surface p-3.5 shadow-card">
      <button
        type="button"
        onClick={() => go({ section: signal.id })}
        className="flex items-center gap-2.5 text-left"
      >
        <SignalIcon {...view} />
        <span className="min-w-0 flex-1">
          <span className="line-clamp-2 font-semibold leading-tight">{signal.name}</span>
          <span className="block text-muted text-xs">Fired {formatMoment(raised[0]?.at ?? 0)}</span>
        </span>
        <ChevronRight className="text-muted" />
      </button>
      {raised.slice(0, MOST_SHOWN).map((alert) => (
        <MatchText key={alert.id} about={alert.about} pages={alert.pages} text={alert.latest} />
      ))}
      {raised.length > MOST_SHOWN && (
        <p className="text-muted text-xs">And {raised.length - MOST_SHOWN} more.</p>
      )}
      {check?.problem && <p className="text-danger text-xs">{check.problem}</p>}
      <div className="mt-auto flex flex-wrap gap-2">
        <DiscussButton signal={signal} />
        <DismissButton alerts={raised} />
      </div>
    </li>
  );
}
