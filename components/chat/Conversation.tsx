import { ArrowDown } from 'lucide-react';
import { memo, type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { Traced, TracedUpTo } from '@/components/figures/Traced';
import { Button, IconButton } from '@/components/ui/Button';
import { showFound } from '@/components/ui/showFound';
import { messagesOf } from '@/lib/chats/chats';
import { sameValue } from '@/lib/store/same-value';
import { ReplyView } from './ReplyView';
import { UserMessageView } from './UserMessageView';
import { useFollowEnd } from './useFollowEnd';

const PAGE = 30;

// A live query gives every message anew when one changes.
const SteadyReply = memo(ReplyView, sameValue);

function Conversation({ chatId }: { chatId: string }): ReactNode {
  const { target } = usePanel();
  const foundId = target?.id === chatId ? target.part : null;
  const [count, setCount] = useState(PAGE);
  const page = useQuery(
    async (db) => {
      const found = foundId ? await db.messages.get(foundId) : undefined;
      const sinceFound = found ? await messagesOf(db, chatId, found.seq - 1).count() : 0;
      const limit = Math.max(count, sinceFound);
      const newest = await messagesOf(db, chatId)
        .reverse()
        .limit(limit + 1)
        .toArray();
      return { messages: newest.slice(0, limit).reverse(), hasEarlier: newest.length > limit };
    },
    [chatId, count, foundId],
  );
  const firstSeq = useQuery(async (db) => (await db.chats.get(chatId))?.window.firstSeq, [chatId]);
  const messages = page?.messages ?? [];
  const last = messages.at(-1);
  const lastEnded = messages.findLast(
    (message) => message.role === 'assistant' && message.status !== 'running',
  );
  const { scroller, content, atEnd, toEnd } = useFollowEnd(last?.id, foundId);

  return (
    <div className="relative flex min-h-0 flex-1 flex-col after:pointer-events-none after:absolute after:inset-x-0 after:bottom-0 after:h-3 after:bg-linear-to-t after:from-paper">
      <div ref={scroller} className=" relative flex-1 overflow-y-auto">
        <div ref={content} className="mx-auto max-w-3xl space-y-3 px-3.5 py-4 md:px-7">
          {page?.hasEarlier && (
            <Button small className="w-full" onClick={() => setCount(messages.length + PAGE)}>
              Show earlier
            </Button>
          )}
          <Traced basis={lastEnded ? { messageId: lastEnded.id } : null}>
            {messages.map((message, index) => (
              <div
                key={message.id}
                ref={message.id === foundId ? showFound : undefined}
                className="rounded-xl"
              >
                {message.seq === firstSeq && firstSeq > 0 && (
                  <p className="mb-3 border-b pb-2 text-center text-muted text-xs">
                    Claude has a summary of what is above this line.
                  </p>
                )}
                {message.role === 'user' ? (
                  <UserMessageView message={message} later={messages.length - index - 1} />
                ) : (
                  <TracedUpTo messageId={message.status === 'running' ? null : message.id}>
                    <SteadyReply reply={message} isLast={message === last} />
                  </TracedUpTo>
                )}
              </div>
            ))}
          </Traced>
        </div>
      </div>
      <p role="status" className="sr-only">
        {last?.role === 'assistant' &&
          {
            running: 'Claude is replying.',
            done: 'Claude has replied.',
            stopped: 'The reply was stopped.',
            failed: '',
          }[last.status]}
      </p>
      {!atEnd && (
        <IconButton
          label="Jump to the end"
          icon={ArrowDown}
          onClick={toEnd}
          className="absolute bottom-2 left-1/2 -translate-x-1/2 rounded-full! border bg-surface shadow-float"
        />
      )}
    </div>
  );
}

// Its parent is drawn again at each key.
export default memo(Conversation);
