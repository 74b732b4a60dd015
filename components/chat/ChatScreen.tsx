import { History, SlidersHorizontal, SquarePen } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useLayoutEffect, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { attachFiles } from '@/components/inbox/attachFiles';
import { IconButton } from '@/components/ui/Button';
import { DropZone } from '@/components/ui/DropZone';
import { onDemand } from '@/components/ui/onDemand';
import { attempt } from '@/components/ui/toasts';
import { runningReplyId } from '@/lib/chats/chats';
import { readDraft } from '@/lib/chats/drafts';
import { Composer } from './Composer';
import { Starters } from './Starters';
import { useComposer } from './useComposer';

const Conversation = onDemand(() => import('./Conversation'), <div className="flex-1" />);
const ChatList = onDemand(() => import('./ChatList'));
const ThreadBanner = lazy(() => import('@/components/goals/ThreadBanner'));
const ChatDetails = onDemand(() => import('./ChatDetails'));

export function ChatScreen(): ReactNode {
  const { own, location, go } = usePanel();
  const { chatId } = location;
  const [dialog, setDialog] = useState<'list' | 'details' | null>(null);
  const loaded = useQuery(
    async (db) => {
      const chat = chatId ? await db.chats.get(chatId) : undefined;
      const { options } = chat ?? (await readDraft(db, null));
      return { chatId, chat, options, runningId: chat ? await runningReplyId(db, chat.id) : null };
    },
    [chatId],
  );
  // A live query keeps its last result until the next one arrives.
  const state = loaded?.chatId === chatId ? loaded : undefined;
  const wasDeleted = Boolean(chatId && state && !state.chat);
  useLayoutEffect(() => {
    if (wasDeleted) go({ chatId: null });
  }, [wasDeleted, go]);
  const composer = useComposer(chatId, state?.runningId ?? null);

  return (
    <DropZone label="Drop to attach" onFiles={(files) => attempt(attachFiles(own, files))}>
      <div className="flex items-center gap-0.5 border-b pr-2 pb-1 pl-1.5 [--inset:0.5rem] md:column">
        <IconButton label="History" icon={History} onClick={() => setDialog('list')} />
        <h2 className="min-w-0 flex-1 truncate px-0.5 font-medium text-[13px]">
          {chatId ? state?.chat?.title : 'New chat'}
        </h2>
        <IconButton label="Options" icon={SlidersHorizontal} onClick={() => setDialog('details')} />
        <IconButton label="New chat" icon={SquarePen} onClick={() => go({ chatId: null })} />
      </div>
      <Suspense>{state?.chat?.goalId && <ThreadBanner goalId={state.chat.goalId} />}</Suspense>
      <Suspense fallback={<div className="flex-1" />}>
        {chatId ? <Conversation key={chatId} chatId={chatId} /> : <Starters onPick={composer.pick} />}
      </Suspense>
      <Composer
        composer={composer}
        options={(state ?? loaded)?.options}
        runningId={state?.runningId ?? null}
      />
      <Suspense>
        {dialog === 'list' && <ChatList onClose={() => setDialog(null)} />}
        {dialog === 'details' && state && (
          <ChatDetails chat={state.chat} options={state.options} onClose={() => setDialog(null)} />
        )}
      </Suspense>
    </DropZone>
  );
}
