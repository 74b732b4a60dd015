import { Download, Pencil, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { ModelSelect } from '@/components/settings/ModelSelect';
import { Button } from '@/components/ui/Button';
import { Dialog } from '@/components/ui/Dialog';
import { download } from '@/components/ui/download';
import { Select, Switch } from '@/components/ui/Field';
import { formatSpend } from '@/components/ui/format';
import { attempt } from '@/components/ui/toasts';
import { readChatRecord, setChatOptions } from '@/lib/chats/chats';
import { deleteChat } from '@/lib/chats/edit';
import { chatAsMarkdown } from '@/lib/chats/export';
import { SPECIALIST_NAMES } from '@/lib/chats/specialists';
import { BY_USER } from '@/lib/store/records/activity';
import { type Chat, type ChatOptions, type Specialist, specialistSchema } from '@/lib/store/records/chat';
import { totalSpend } from '@/lib/usage/spending';
import { RenameChat } from './RenameChat';

const SPECIALISTS = specialistSchema.options.map(
  (specialist) => [specialist, SPECIALIST_NAMES[specialist]] as const,
);

function ChatActions({ chat, onClose }: { chat: Chat; onClose: () => void }): ReactNode {
  const { db } = usePanel();
  const [renaming, setRenaming] = useState(false);
  const calls = useQuery((db) => db.usage.where({ chatId: chat.id }).toArray(), [chat.id]) ?? [];
  const exportChat = async (): Promise<void> => {
    const markdown = chatAsMarkdown(await readChatRecord(db, chat.id));
    download(new Blob([markdown], { type: 'text/markdown' }), `${chat.title}.md`);
  };
  const remove = async (): Promise<void> => {
    onClose();
    offerUndo(db, await deleteChat(db, BY_USER, chat.id));
  };
  return (
    <div className="space-y-3 border-t pt-3">
      <p className="flex justify-between text-[13px]">
        <span className="font-medium">Cost so far</span>
        <span className="text-muted tabular-nums">{formatSpend(totalSpend(calls))}</span>
      </p>
      <div className="flex flex-wrap gap-2">
        <Button small icon={Pencil} onClick={() => setRenaming(true)}>
          Rename
        </Button>
        <Button small icon={Download} onClick={() => attempt(exportChat())}>
          Export
        </Button>
        <Button small tone="danger" icon={Trash2} onClick={() => attempt(remove())}>
          Delete
        </Button>
      </div>
      {renaming && <RenameChat chat={chat} onClose={() => setRenaming(false)} />}
    </div>
  );
}

interface ChatDetailsProps {
  /** Undefined for a chat that is not yet begun. */
  chat: Chat | undefined;
  options: ChatOptions;
  onClose: () => void;
}

export default function ChatDetails({ chat, options, onClose }: ChatDetailsProps): ReactNode {
  const { db, settings } = usePanel();
  const change = (patch: Partial<ChatOptions>): void => attempt(setChatOptions(db, chat?.id ?? null, patch));
  return (
    <Dialog title="This chat" onClose={onClose}>
      <Select<Specialist | ''>
        label="Specialist"
        value={options.pinnedSpecialist ?? ''}
        options={[['', 'Whoever suits the question'], ...SPECIALISTS]}
        onChange={(specialist) => change({ pinnedSpecialist: specialist || null })}
      />
      <ModelSelect
        label="Model"
        value={options.model}
        fallback={settings.chatModel}
        onChange={(model) => change({ model })}
      />
      <Switch
        label="Research mode"
        hint="Claude thinks before it answers. Slower, and costs more."
        checked={options.researchMode}
        onChange={(researchMode) => change({ researchMode })}
      />
      <Switch
        label="Web search"
        hint="Claude may look up current figures, at about a cent a search."
        checked={options.webSearch}
        onChange={(webSearch) => change({ webSearch })}
      />
      {chat && <ChatActions chat={chat} onClose={onClose} />}
    </Dialog>
  );
}
