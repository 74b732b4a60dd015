import { ArrowUpRight, RefreshCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { SourceOffer } from '@/components/market/SourceOffer';
import { Button } from '@/components/ui/Button';
import { formatCost, formatMoment } from '@/components/ui/format';
import { Notice } from '@/components/ui/Notice';
import { Pill } from '@/components/ui/Pill';
import { Card } from '@/components/ui/Screen';
import { toast } from '@/components/ui/toasts';
import { useSubmit } from '@/components/ui/useSubmit';
import { formatDate, localDate, monthOf } from '@/lib/finance/dates';
import { sendCommand } from '@/lib/platform/commands';
import type { Kind } from '@/lib/signals/kind';
import { ASK_EVERY_MS } from '@/lib/signals/kinds/question';
import type { SignalView } from '@/lib/signals/overview';
import { totalSpend } from '@/lib/usage/spending';
import { DiscussButton } from './AlertCard';
import { againstOf, GaugeBar, MatchText, Pages, STATUSES } from './parts';

function useFacts({ signal, check }: SignalView): Array<[string, string]> {
  const calls = useQuery((db) => db.usage.where({ signalId: signal.id }).sortBy('at'), [signal.id]) ?? [];
  const last = calls.at(-1);
  const cost = (wanted: typeof calls): string => `≈${formatCost(totalSpend(wanted).microDollars)}`;
  const { asOf, fetchedAt } = check?.reading ?? {};
  const facts: Record<string, string | undefined> = {
    'Data as of': asOf && !last ? formatDate(asOf) : undefined,
    Fetched: fetchedAt ? formatMoment(fetchedAt) : undefined,
    ...(last
      ? { 'Last asked': formatMoment(last.at) }
      : { 'Last checked': check ? formatMoment(check.at) : undefined }),
    'It cost': last && cost(calls.filter(({ at }) => localDate(at) === localDate(last.at))),
    'This month': last && cost(calls.filter(({ month }) => month === monthOf(localDate()))),
  };
  return Object.entries(facts).flatMap(([label, value]) => (value ? [[label, value]] : []));
}

export function ReadingCard({
  screen,
  children,
  ...view
}: SignalView & Pick<Kind, 'screen'> & { children: ReactNode }): ReactNode {
  const { db, go } = usePanel();
  const { signal, rule, check, status, sourceOff } = view;
  const reading = check?.reading;
  const facts = useFacts(view);
  // What Claude found, with its pages, is the reading itself.
  const open = view.alerts.filter(({ state, pages }) => state !== 'cleared' && !pages);
  const payee = screen?.section === 'transactions' && open.length === 1 && open[0]?.about;
  const checkNow = useSubmit(async () => {
    const before = await db.signalAnswers.get(signal.id);
    await sendCommand('check-signals', { why: 'asked', id: signal.id });
    if (before?.askedAt && Date.now() - before.askedAt < ASK_EVERY_MS)
      toast('Claude is asked at most once a day, and has been.');
  });
  const problem = checkNow.error ?? (status !== 'paused' && !sourceOff && check?.problem);
  return (
    <Card>
      <div className="flex items-center justify-between gap-2">
        <p role="status">
          <Pill tone={STATUSES[status].tone}>{STATUSES[status].name}</Pill>
        </p>
        {screen && (
          <Button
            small
            tone="quiet"
            className="-my-1 -mr-2"
            onClick={() =>
              go(
                { place: screen.place, section: screen.section ?? null },
                payee ? { id: '', query: payee } : undefined,
              )
            }
          >
            {screen.label}
            <ArrowUpRight />
          </Button>
        )}
      </div>
      {reading && (
        <div className="space-y-2">
          <div>
            <p className="font-display font-medium text-3xl tabular-nums leading-tight">{reading.value}</p>
            <p className="text-[13px] text-muted first-letter:uppercase">{againstOf(reading)}</p>
          </div>
          <GaugeBar {...reading} />
          {reading.pages && <p className="text-[13px]">{reading.about}</p>}
          <Pages pages={reading.pages} />
        </div>
      )}
      {open.length > 0 && (
        <div className="space-y-2 rounded-xl bg-warn-soft p-3">
          {open.map(({ id, about, latest }) => (
            <MatchText key={id} about={about} text={latest} />
          ))}
        </div>
      )}
      <p className="text-[13px]">{rule}</p>
      {sourceOff && <SourceOffer source={sourceOff} />}
      {problem && <Notice tone="danger">{problem} Nothing fires until a check succeeds.</Notice>}
      {reading?.caution && <Notice tone="warn">{reading.caution}</Notice>}
      <dl className="flex flex-wrap gap-x-6 gap-y-2 border-t pt-3 text-xs empty:hidden">
        {facts.map(([label, value]) => (
          <div key={label}>
            <dt className="text-muted">{label}</dt>
            <dd className="font-medium tabular-nums">{value}</dd>
          </div>
        ))}
      </dl>
      <div className="flex flex-wrap gap-2">
        <DiscussButton signal={signal} />
        {children}
        {signal.active === 1 && (
          <Button small icon={RefreshCw} busy={checkNow.busy} onClick={checkNow.submit}>
            Check now
          </Button>
        )}
      </div>
    </Card>
  );
}
