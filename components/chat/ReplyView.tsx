import {
  Compass,
  Copy,
  Globe,
  Landmark,
  Lightbulb,
  type LucideIcon,
  PiggyBank,
  RotateCcw,
  ScrollText,
  TrendingUp,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { useStall } from '@/components/app/stall';
import { offerUndo } from '@/components/app/undo';
import { TracedMarkdown } from '@/components/figures/TracedMarkdown';
import { Button, IconButton } from '@/components/ui/Button';
import { Fold } from '@/components/ui/Fold';
import { formatSpend } from '@/components/ui/format';
import { Markdown } from '@/components/ui/Markdown';
import { Notice } from '@/components/ui/Notice';
import { attempt, toast } from '@/components/ui/toasts';
import { blocksOf, textOf, thinkingOf, toolCallsOf } from '@/lib/chats/blocks';
import { passagesOf } from '@/lib/chats/passages';
import { regenerateReply, retryReply } from '@/lib/chats/send';
import { SPECIALIST_NAMES } from '@/lib/chats/specialists';
import type { Specialist } from '@/lib/store/records/chat';
import type { Reply, Round } from '@/lib/store/records/message';
import { totalSpend } from '@/lib/usage/spending';
import { ReplyChanges } from './ReplyChanges';
import { ReplyProblem } from './ReplyProblem';
import { ToolChip } from './ToolChip';
import { SearchChips, Sources } from './WebSearch';

const ICONS: Record<Specialist, LucideIcon> = {
  generalist: Compass,
  tax: Landmark,
  portfolio: TrendingUp,
  budget: PiggyBank,
  estate: ScrollText,
};

function Growing({ text }: { text: string }): ReactNode {
  return (
    <div className="space-y-2.5">
      {[...passagesOf(text).entries()].map(([place, passage]) => (
        <Markdown key={place} text={passage} />
      ))}
    </div>
  );
}

function Thinking({ text, working }: { text: string; working?: boolean }): ReactNode {
  if (!text) return null;
  return (
    <Fold icon={Lightbulb} label={working ? 'Thinking…' : 'Thinking'} state={working ? 'working' : undefined}>
      <div className="text-muted">
        <Growing text={text} />
      </div>
    </Fold>
  );
}

function RoundView({ round, reply }: { round: Round; reply: Reply }): ReactNode {
  const text = textOf(round.blocks);
  return (
    <>
      <Thinking text={thinkingOf(round.blocks)} />
      <SearchChips round={round} reply={reply} />
      {text && <TracedMarkdown text={text} />}
      {toolCallsOf(round.blocks).map((call) => (
        <ToolChip
          key={call.id}
          call={call}
          result={round.results.find(({ toolUseId }) => toolUseId === call.id)}
        />
      ))}
    </>
  );
}

function Arriving({ reply, stall }: { reply: Reply; stall: string | null }): ReactNode {
  const live = useQuery((db) => db.liveText.get(reply.id), [reply.id]);
  // The two queries do not update together, and a round that is stored must not show twice.
  const current = live?.round === reply.rounds.length ? live : undefined;
  return (
    <>
      <Thinking text={current?.thinking ?? ''} working={!current?.text && !stall} />
      {current?.text && <Growing text={current.text} />}
      {stall && <Notice tone="danger">{stall}</Notice>}
      {!reply.problem && !stall && (
        <p className="flex h-5 items-center gap-1.5 text-muted text-xs">
          {current?.searching ? (
            <>
              <Globe className="size-3.5 animate-pulse" /> Searching the web…
            </>
          ) : (
            <span className="size-2 animate-pulse rounded-full bg-accent" />
          )}
        </p>
      )}
    </>
  );
}

function Footer({ reply, isLast }: { reply: Reply; isLast: boolean }): ReactNode {
  const { db } = usePanel();
  const calls = useQuery((db) => db.usage.where({ messageId: reply.id }).toArray(), [reply.id]);
  if (!reply.content && !calls?.length) return null;
  return (
    <div className="-ml-1.5 flex items-center text-muted text-xs">
      {reply.content && (
        <IconButton
          small
          label="Copy"
          icon={Copy}
          onClick={() =>
            attempt(navigator.clipboard.writeText(reply.content).then(() => toast('Copied', { ms: 1500 })))
          }
        />
      )}
      {isLast && reply.status === 'done' && (
        <IconButton
          small
          label="Retry"
          icon={RotateCcw}
          onClick={() => attempt(regenerateReply(db, reply).then((entry) => offerUndo(db, entry)))}
        />
      )}
      {calls && calls.length > 0 && (
        <span title={reply.model ?? undefined} className="ml-auto tabular-nums">
          {formatSpend(totalSpend(calls))}
        </span>
      )}
    </div>
  );
}

export function ReplyView({ reply, isLast }: { reply: Reply; isLast: boolean }): ReactNode {
  const { db } = usePanel();
  const stall = useStall();
  const Icon = reply.specialist && ICONS[reply.specialist];
  return (
    <article aria-label="Claude" aria-busy={reply.status === 'running' && !stall} className="space-y-2">
      {reply.specialist && Icon && (
        <p className="flex items-center gap-1.5 font-medium text-accent text-xs">
          <Icon className="size-3.5" />
          {SPECIALIST_NAMES[reply.specialist]}
          {reply.example && <span className="font-normal text-muted">· Example, not by Claude</span>}
        </p>
      )}
      {[...reply.rounds.entries()].map(([place, round]) => (
        <RoundView key={place} round={round} reply={reply} />
      ))}
      {reply.status === 'running' && <Arriving reply={reply} stall={stall} />}
      {reply.unfinished && <TracedMarkdown text={reply.unfinished} />}
      <Sources blocks={blocksOf(reply)} />
      {reply.status === 'stopped' && (
        <p className="flex items-center gap-2 text-muted text-xs">
          You stopped this reply.
          {isLast && (
            <Button
              small
              icon={RotateCcw}
              className="text-ink"
              onClick={() => attempt(retryReply(db, reply.id))}
            >
              Retry
            </Button>
          )}
        </p>
      )}
      {reply.problem && <ReplyProblem reply={reply} problem={reply.problem} isLast={isLast} />}
      <ReplyChanges reply={reply} />
      {reply.status !== 'running' && <Footer reply={reply} isLast={isLast} />}
    </article>
  );
}
