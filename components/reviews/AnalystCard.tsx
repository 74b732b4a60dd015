import { ChevronDown, ChevronUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { TracedMarkdown } from '@/components/figures/TracedMarkdown';
import { Button } from '@/components/ui/Button';
import { Chart } from '@/components/ui/charts/Chart';
import { Card, IconTile } from '@/components/ui/Screen';
import { leadOf } from '@/lib/reviews/report';
import { AGENTS } from '@/lib/reviews/tasks';
import type { Transcript } from '@/lib/store/records/review';
import { AGENT_ICONS } from './icons';
import { Steps } from './Steps';

/** A lone analyst's verdict heads the whole report, and the rest is open from the start. */
export function AnalystCard({
  transcript,
  isAlone,
}: {
  transcript: Transcript;
  isAlone: boolean;
}): ReactNode {
  const [open, setOpen] = useState(isAlone);
  const { analyst, report, rounds } = transcript;
  const { name } = AGENTS[analyst];
  const { lead, rest } = leadOf(report ?? '');
  const chart = rounds
    .flatMap(({ results }) => results.flatMap(({ view }) => view ?? []))
    .find((view) => view.type === 'chart');
  return (
    <Card>
      <header className="flex items-center gap-2.5">
        <IconTile icon={AGENT_ICONS[analyst]} />
        <h2 className="flex-1 font-display font-medium text-base">{name}</h2>
        <Steps transcript={transcript} />
      </header>
      <div className="space-y-3 text-[13px] [&_.prose_:is(h1,h2)]:font-sans [&_.prose_:is(h1,h2)]:text-[13px]">
        {!isAlone && <TracedMarkdown text={lead} />}
        {chart && (
          // Its labels are not chosen anew for printing, so it is never wider than a page.
          <figure className="max-w-xl space-y-2 rounded-xl border p-3">
            <figcaption className="font-medium text-muted text-xs">{chart.title}</figcaption>
            <Chart {...chart} />
          </figure>
        )}
        <div className={open ? '' : 'hidden print:block'}>
          <TracedMarkdown text={rest} />
        </div>
        {!isAlone && rest && (
          <Button
            small
            tone="quiet"
            className="-mt-2 -mb-1 -ml-2.5 print:hidden"
            icon={open ? ChevronUp : ChevronDown}
            aria-expanded={open}
            onClick={() => setOpen(!open)}
          >
            {open ? 'Show less' : `Read the ${analyst} report`}
          </Button>
        )}
      </div>
    </Card>
  );
}
