import { MessageCircle, Pencil, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { Button, IconButton } from '@/components/ui/Button';
import { Dialog } from '@/components/ui/Dialog';
import { formatMoment } from '@/components/ui/format';
import { EmptyState, List, Loading, RowButton } from '@/components/ui/Screen';
import { attempt } from '@/components/ui/toasts';
import { recentChats } from '@/lib/chats/chats';
import { deleteChat } from '@/lib/chats/edit';
import { BY_USER } from '@/lib/store/records/activity';
import type { Chat } from '@/lib/store/records/chat';
import { RenameChat } from './RenameChat';

const PAGE = 50;

export default function ChatList({ onClose }: { onClose: () => void }): ReactNode {
  const { db, go, location } = usePanel();
  const [limit, setLimit] = useState(PAGE);
  const [renaming, setRenaming] = useState<Chat | null>(null);
  const chats = useQuery((db) => recentChats(db, limit + 1), [limit]);
  const open = (chatId: string | null): void => {
    onClose();
    go({ chatId });
  };
  const remove = async (id: string): Promise<void> => {
    offerUndo(db, await deleteChat(db, BY_USER, id));
  };
  return (
    <Dialog title="Your chats" tall onClose={onClose}>
      {!chats && <Loading />}
      {chats?.length === 0 && (
        <EmptyState
          icon={MessageCircle}
          title="No chats yet"
          action={
            <Button tone="primary" onClick={() => open(null)}>
              Start one
            </Button>
          }
        >
          Your conversations are kept here, on this computer.
        </EmptyState>
      )}
      {chats && chats.length > 0 && (
        <List>
          {chats.slice(0, limit).map((chat) => (
            <li
              key={chat.id}
              className={`flex items-center pr-1.5 ${chat.id === location.chatId ? 'bg-accent-soft/60' : ''}`}
            >
              <RowButton className="hover:bg-transparent!" onClick={() => open(chat.id)}>
                <span className="min-w-0">
                  <span className="line-clamp-2 font-medium leading-tight">{chat.title}</span>
                  <span className="text-muted text-xs">{formatMoment(chat.updatedAt)}</span>
                </span>
              </RowButton>
              <IconButton small label="Rename" icon={Pencil} onClick={() => setRenaming(chat)} />
              <IconButton small label="Delete" icon={Trash2} onClick={() => attempt(remove(chat.id))} />
            </li>
          ))}
        </List>
      )}
      {chats && chats.length > limit && (
        <Button className="w-full" onClick={() => setLimit(limit + PAGE)}>
          Show older chats
        </Button>
      )}
      {renaming && <RenameChat chat={renaming} onClose={() => setRenaming(null)} />}
    </Dialog>
  );
}
