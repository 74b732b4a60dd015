import {
  CalendarClock,
  ChartPie,
  Gauge,
  Globe,
  type LucideIcon,
  ReceiptText,
  Sparkles,
  Target,
  Wallet,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { ExternalLink } from '@/components/ui/ExternalLink';
import { Meter } from '@/components/ui/Meter';
import { IconTile } from '@/components/ui/Screen';
import type { Tone } from '@/components/ui/tones';
import type { SignalView } from '@/lib/signals/overview';
import type { Match, Reading, SignalRecord } from '@/lib/store/records/signal';

export const TYPES: Record<SignalRecord['type'], { name: string; icon: LucideIcon }> = {
  budget: { name: 'Budgets', icon: Gauge },
  balance: { name: 'Balances', icon: Wallet },
  transactions: { name: 'Payments', icon: ReceiptText },
  reminder: { name: 'Reminders', icon: CalendarClock },
  goal: { name: 'Your goals', icon: Target },
  portfolio: { name: 'Investments', icon: ChartPie },
  market: { name: 'Markets', icon: Globe },
  question: { name: 'Ask Claude to watch', icon: Sparkles },
};

export const STATUSES: Record<SignalView['status'], { name: string; tone: Tone }> = {
  raised: { name: 'Needs a look', tone: 'warn' },
  met: { name: 'Still true', tone: 'warn' },
  failing: { name: 'Cannot check', tone: 'danger' },
  quiet: { name: 'Watching', tone: 'accent' },
  checking: { name: 'Checking…', tone: 'plain' },
  paused: { name: 'Paused', tone: 'plain' },
};

export function SignalIcon({ signal, status }: SignalView): ReactNode {
  return <IconTile icon={TYPES[signal.type].icon} tone={STATUSES[status].tone} />;
}

/** The value as a bar, with a mark at the level. The same figures stand beside it in words. */
export function GaugeBar({ gauge, matches }: Reading): ReactNode {
  if (!gauge) return null;
  return (
    <div aria-hidden>
      <Meter
        label=""
        share={gauge.value}
        mark={gauge.level < 1 ? gauge.level : undefined}
        tone={matches.length > 0 ? 'warn' : 'accent'}
      />
    </div>
  );
}

/** What the value is of, and what it is held against. */
export function againstOf({ about, pages, against }: Reading): string {
  return about && !pages ? `${about} · ${against}` : against;
}

export function Pages({ pages = [] }: Pick<Match, 'pages'>): ReactNode {
  if (pages.length === 0) return null;
  return (
    <ul aria-label="Sources" className="mt-1.5 space-y-1.5 text-[13px]">
      {pages.map(({ url, title }) => (
        <li key={url}>
          <ExternalLink href={url}>{title || 'Source'}</ExternalLink>
        </li>
      ))}
    </ul>
  );
}

/** A payee heads its line. What Claude found, which has its pages, stands in the line's place. */
export function MatchText({ about, text, pages }: Pick<Match, 'about' | 'text' | 'pages'>): ReactNode {
  return (
    <div className="min-w-0 text-[13px]">
      {about && !pages && <p className="truncate font-semibold">{about}</p>}
      <p>{(pages && about) || text}</p>
      <Pages pages={pages} />
    </div>
  );
}
