import { type ReactNode, useState } from 'react';
import { usePanel } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { attempt } from '@/components/ui/toasts';
import { leaveSample } from '@/lib/sample/leave';
import type { PanelLocation } from '@/lib/settings/location';
import { updateSettings } from '@/lib/settings/settings';

const STOPS: Array<{ place: PanelLocation['place']; title: string; text: string }> = [
  {
    place: 'chat',
    title: 'Code counts, Claude explains',
    text: 'Press an underlined amount to see the rows behind it.',
  },
  {
    place: 'money',
    title: 'Your statements, added up',
    text: 'Spending, budgets, debts and net worth. No key needed, and it works offline.',
  },
  { place: 'goals', title: 'Goals that follow your accounts', text: 'Each import moves them along.' },
  {
    place: 'signals',
    title: 'It watches while you are away',
    text: 'One of these will catch a double charge within a minute.',
  },
  {
    place: 'money',
    title: 'Now try your own',
    text: 'Download a statement from your bank, in any format. It is read on this computer.',
  },
];

export function Tour(): ReactNode {
  const { db, own, go } = usePanel();
  const [at, setAt] = useState(0);
  const [stop, next] = STOPS.slice(at);
  const advance = (): void => {
    if (next) {
      setAt(at + 1);
      go({ place: next.place });
    } else attempt(leaveSample(own, 'money'));
  };
  return (
    <section
      aria-label="Tour"
      className="flex flex-wrap items-center gap-x-4 gap-y-1.5 bg-accent-soft py-2.5 pr-2.5 pl-3.5 text-[13px] md:column"
    >
      <p role="status" className="grow basis-72 leading-snug">
        <span className="block font-semibold">{stop?.title}</span>
        {stop?.text}
      </p>
      <div className="flex items-center gap-1 max-sm:w-full">
        <span className="mr-auto text-muted text-xs tabular-nums">
          {at + 1} of {STOPS.length}
        </span>
        <Button tone="quiet" small onClick={() => attempt(updateSettings(db, { toured: true }))}>
          Skip tour
        </Button>
        <Button tone="primary" small onClick={advance}>
          {next ? 'Next' : 'Import mine'}
        </Button>
      </div>
    </section>
  );
}
