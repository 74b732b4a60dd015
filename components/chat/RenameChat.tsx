import { type ReactNode, useState } from 'react';
import { usePanel } from '@/components/app/context';
import { TextField } from '@/components/ui/Field';
import { FormDialog } from '@/components/ui/FormDialog';
import { renameChat } from '@/lib/chats/edit';
import { BY_USER } from '@/lib/store/records/activity';
import type { Chat } from '@/lib/store/records/chat';

export function RenameChat({ chat, onClose }: { chat: Chat; onClose: () => void }): ReactNode {
  const { db } = usePanel();
  const [title, setTitle] = useState(chat.title);
  return (
    <FormDialog
      title="Rename chat"
      onClose={onClose}
      onSubmit={() => renameChat(db, BY_USER, chat.id, title)}
    >
      <TextField label="Title" data-autofocus value={title} onChange={setTitle} />
    </FormDialog>
  );
}
