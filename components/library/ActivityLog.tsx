import { History } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { UndoButton } from '@/components/app/undo';
import { UndoRestoreDialog } from '@/components/backup/UndoRestoreDialog';
import { Button } from '@/components/ui/Button';
import { formatMoment } from '@/components/ui/format';
import { EmptyState, List, Loading, Screen } from '@/components/ui/Screen';
import { type UndoableRestore, undoableRestores } from '@/lib/backup/restore-points';
import type { Activity } from '@/lib/store/records/activity';

const PAGE = 50;
const ACTORS: Record<Activity['actor'], string> = {
  user: 'You',
  assistant: 'The assistant',
  import: 'An import',
  review: 'A review',
};

export function ActivityLog(): ReactNode {
  const { go } = usePanel();
  const [limit, setLimit] = useState(PAGE);
  const rows = useQuery(
    async (db) => {
      const entries = await db.activity
        .orderBy('at')
        .reverse()
        .limit(limit + 1)
        .toArray();
      const chats = await db.chats.bulkGet(entries.map(({ chatId }) => chatId ?? ''));
      const undone = await db.activity.bulkGet(entries.map(({ undoOf }) => undoOf ?? ''));
      return entries.map((entry, index) => ({ entry, chat: chats[index], undid: undone[index] }));
    },
    [limit],
  );
  const restores = useQuery(undoableRestores) ?? [];
  const [undoing, setUndoing] = useState<UndoableRestore | null>(null);
  if (!rows) return <Loading />;
  if (rows.length === 0) {
    return (
      <Screen>
        <EmptyState
          icon={History}
          title="No changes yet"
          action={<Button onClick={() => go({ place: 'chat' })}>Start a chat</Button>}
        >
          Every change that you or the assistant makes is listed here, with Undo.
        </EmptyState>
      </Screen>
    );
  }
  return (
    <Screen>
      <List>
        {rows.slice(0, limit).map(({ entry, chat, undid }) => (
          <li key={entry.id} className="flex items-center gap-1 py-2.5 pr-1.5 pl-3.5">
            <div className="min-w-0 flex-1">
              <p className="font-medium">
                {undid && !undid.undoOf ? `Undid “${undid.action}”` : entry.action}
              </p>
              {entry.subject && <p className="line-clamp-2 text-[13px]">{entry.subject}</p>}
              <p className="text-muted text-xs">
                {ACTORS[entry.actor]} · {formatMoment(entry.at)}
                {chat && (
                  <>
                    {' · '}
                    <button
                      type="button"
                      title={chat.title}
                      className="underline underline-offset-2"
                      onClick={() =>
                        go({ place: 'chat', chatId: chat.id }, { id: chat.id, part: entry.messageId })
                      }
                    >
                      in a chat
                    </button>
                  </>
                )}
              </p>
            </div>
            <UndoButton entry={entry} />
            {restores
              .filter(({ id }) => id === entry.id)
              .map((restore) => (
                <Button key={restore.id} tone="quiet" small onClick={() => setUndoing(restore)}>
                  Undo
                </Button>
              ))}
          </li>
        ))}
      </List>
      {undoing && <UndoRestoreDialog restore={undoing} onClose={() => setUndoing(null)} />}
      {rows.length > limit && (
        <Button className="w-full" onClick={() => setLimit(limit + PAGE)}>
          Show earlier changes
        </Button>
      )}
    </Screen>
  );
}
