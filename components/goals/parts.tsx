import {
  Briefcase,
  Check,
  CreditCard,
  House,
  type LucideIcon,
  PiggyBank,
  Receipt,
  ScrollText,
  Sunset,
  TrendingUp,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { Pill } from '@/components/ui/Pill';
import { type GoalProgress, STANDING_NAMES, type Standing } from '@/lib/goals/pace';
import type { GoalCategory, GoalMeta, Source } from '@/lib/store/records/goal';

export const CATEGORY_ICONS: Record<GoalCategory, LucideIcon> = {
  budgeting: PiggyBank,
  debt: CreditCard,
  investing: TrendingUp,
  retirement: Sunset,
  tax: Receipt,
  'life-events': House,
  estate: ScrollText,
  business: Briefcase,
};

const STANDING_TONES: Partial<Record<Standing, 'accent' | 'warn' | 'danger'>> = {
  reached: 'accent',
  'on-track': 'accent',
  'at-risk': 'warn',
  behind: 'warn',
  overdue: 'danger',
};

export interface Measured {
  goal: GoalMeta;
  progress: GoalProgress;
}

export function meterTone({ goal, progress }: Measured): 'accent' | 'warn' | 'danger' {
  return (goal.status === 'active' && STANDING_TONES[progress.standing]) || 'accent';
}

export function StandingPill({ goal, progress: { standing } }: Measured): ReactNode {
  if (goal.status === 'paused') return <Pill>Paused</Pill>;
  if (goal.status === 'completed') return <Pill tone="accent">Completed</Pill>;
  const tone = STANDING_TONES[standing];
  return tone && <Pill tone={tone}>{STANDING_NAMES[standing]}</Pill>;
}

export function Tick({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange: () => void;
}): ReactNode {
  return (
    <span className="relative grid size-6 shrink-0 place-items-center">
      <input
        type="checkbox"
        aria-label={label}
        checked={checked}
        onChange={onChange}
        className="peer size-6 scale-85 cursor-pointer appearance-none rounded-full border-2 border-edge transition-colors checked:border-accent checked:bg-accent hover:border-accent"
      />
      <Check
        strokeWidth={3}
        className="pointer-events-none absolute size-3 text-on-accent opacity-0 peer-checked:opacity-100"
      />
    </span>
  );
}

/** Leads to the user's message in the turn that something came from. */
export function SourceLink({ source: { chatId, messageId } }: { source: Source }): ReactNode {
  const { go } = usePanel();
  const found = useQuery(
    async (db) => {
      const [chat, reply] = await Promise.all([db.chats.get(chatId), db.messages.get(messageId)]);
      const question = reply && (await db.messages.get({ chatId, seq: reply.seq - 1 }));
      return { title: chat?.title, part: question?.id };
    },
    [chatId, messageId],
  );
  if (!found) return null;
  if (!found.title) return <span>From a deleted chat</span>;
  return (
    <button
      type="button"
      onClick={() => go({ place: 'chat', chatId }, { id: chatId, part: found.part })}
      className="min-h-6 min-w-0 truncate text-left text-accent underline decoration-edge underline-offset-2 hover:decoration-accent"
    >
      From “{found.title}”
    </button>
  );
}
