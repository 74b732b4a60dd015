import { Brain, MessageCircle, Pencil, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { Button, IconButton } from '@/components/ui/Button';
import { Select, TextField } from '@/components/ui/Field';
import { capitalised, formatMoment } from '@/components/ui/format';
import { Group } from '@/components/ui/layout';
import { EmptyState, Loading, Screen } from '@/components/ui/Screen';
import { showFound } from '@/components/ui/showFound';
import { attempt } from '@/components/ui/toasts';
import { deleteMemory, listMemories } from '@/lib/memory/memories';
import { BY_USER } from '@/lib/store/records/activity';
import { type MemoryRecord, memoryCategorySchema } from '@/lib/store/records/memory';
import { CATEGORY_OPTIONS, MemoryForm } from './MemoryForm';

function MemoryRow({
  memory,
  hasChat,
  onEdit,
}: {
  memory: MemoryRecord;
  hasChat: boolean;
  onEdit: () => void;
}): ReactNode {
  const { db, go, target } = usePanel();
  const { id, conversationId: chatId, messageId } = memory;
  return (
    <li className="p-1">
      <div ref={target?.id === id ? showFound : undefined} className="rounded-xl pt-1.5 pl-2.5">
        <p className="pr-2">{memory.content}</p>
        <div className="flex items-center">
          <p className="flex-1 text-muted text-xs">
            {capitalised(memory.type)} · {memory.author === 'user' ? 'by you' : 'from a chat'} ·{' '}
            {formatMoment(memory.updatedAt)}
          </p>
          {hasChat && chatId && (
            <IconButton
              small
              label="Open source chat"
              icon={MessageCircle}
              onClick={() => go({ place: 'chat', chatId }, { id: chatId, part: messageId })}
            />
          )}
          <IconButton small label="Edit" icon={Pencil} onClick={onEdit} />
          <IconButton
            small
            label="Delete"
            icon={Trash2}
            onClick={() => attempt(deleteMemory(db, BY_USER, id).then((entry) => offerUndo(db, entry)))}
          />
        </div>
      </div>
    </li>
  );
}

export function Memories(): ReactNode {
  const memories = useQuery(listMemories);
  const chatIds = useQuery(async (db) => new Set(await db.chats.toCollection().primaryKeys()));
  const [editing, setEditing] = useState<MemoryRecord | 'new' | null>(null);
  const [words, setWords] = useState('');
  const [kind, setKind] = useState('');
  if (!memories) return <Loading />;

  const shown = memories.filter(
    ({ content, type, category }) =>
      ['', type, category].includes(kind) && content.toLowerCase().includes(words.trim().toLowerCase()),
  );
  const groups = Map.groupBy(shown, (memory) => memory.category);
  return (
    <Screen>
      {memories.length === 0 ? (
        <EmptyState
          icon={Brain}
          title="Nothing remembered yet"
          action={
            <Button tone="primary" icon={Plus} onClick={() => setEditing('new')}>
              Add a memory
            </Button>
          }
        >
          Facts and decisions from your chats collect here, so you never explain twice.
        </EmptyState>
      ) : (
        <div className="flex gap-2">
          <TextField
            label="Filter memories"
            hideLabel
            type="search"
            placeholder="Filter"
            className="flex-1"
            value={words}
            onChange={setWords}
          />
          <Select
            label="Show"
            hideLabel
            className="w-30"
            value={kind}
            onChange={setKind}
            options={[['', 'All'], ['fact', 'Facts'], ['decision', 'Decisions'], ...CATEGORY_OPTIONS]}
          />
          <Button
            tone="primary"
            icon={Plus}
            aria-label="Add a memory"
            className="w-9 px-0!"
            onClick={() => setEditing('new')}
          />
        </div>
      )}
      {memories.length > 0 && shown.length === 0 && (
        <p className="py-8 text-center text-muted">No memory matches.</p>
      )}
      <div className="grid grid-cols-1 items-start gap-3 lg:grid-cols-2">
        {memoryCategorySchema.options
          .filter((category) => groups.has(category))
          .map((category) => (
            <Group key={category} title={capitalised(category)}>
              {groups.get(category)?.map((memory) => (
                <MemoryRow
                  key={memory.id}
                  memory={memory}
                  hasChat={chatIds?.has(memory.conversationId ?? '') ?? false}
                  onEdit={() => setEditing(memory)}
                />
              ))}
            </Group>
          ))}
      </div>
      {editing && <MemoryForm memory={editing === 'new' ? null : editing} onClose={() => setEditing(null)} />}
    </Screen>
  );
}
