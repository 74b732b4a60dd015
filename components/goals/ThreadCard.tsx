import { ChevronRight, MessageCircle } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { TextArea } from '@/components/ui/Field';
import { formatMoment } from '@/components/ui/format';
import { Notice } from '@/components/ui/Notice';
import { Card, IconTile, List, RowButton } from '@/components/ui/Screen';
import { attempt } from '@/components/ui/toasts';
import { useSubmit } from '@/components/ui/useSubmit';
import { sendToThread, threadOf } from '@/lib/goals/goals';
import type { GoalMeta } from '@/lib/store/records/goal';
import { useEdit } from './useEdit';

function Opening({ goal }: { goal: GoalMeta }): ReactNode {
  const { db, hasKey, go } = usePanel();
  const edit = useEdit(goal.id);
  // Null until the user types, so that Claude's draft can still arrive.
  const [typed, setTyped] = useState<string | null>(null);
  const text = typed ?? goal.openingPrompt;
  const { submit, busy, error } = useSubmit(async () =>
    go({ place: 'chat', chatId: await sendToThread(db, goal.id, text) }),
  );
  return (
    <Card title="Talk it through">
      <form onSubmit={submit} className="space-y-2.5 text-[13px]">
        <TextArea
          label="Opening question"
          hideLabel
          hint="A specialist who knows this goal answers, and keeps it up to date as you talk."
          value={text}
          onChange={setTyped}
          onBlur={() => typed !== null && attempt(edit({ fields: { openingPrompt: typed } }))}
        />
        {error && <Notice tone="danger">{error}</Notice>}
        {hasKey ? (
          <Button small tone="primary" type="submit" icon={MessageCircle} busy={busy}>
            Start the thread
          </Button>
        ) : (
          <Button small onClick={() => go({ place: 'settings' })}>
            Connect Claude first
          </Button>
        )}
      </form>
    </Card>
  );
}

export function ThreadCard({ goal }: { goal: GoalMeta }): ReactNode {
  const { go } = usePanel();
  const thread = useQuery(async (db) => (await threadOf(db, goal.id)) ?? null, [goal.id]);
  if (thread === undefined) return null;
  if (!thread) return <Opening goal={goal} />;
  return (
    <List>
      <li>
        <RowButton onClick={() => go({ place: 'chat', chatId: thread.id })}>
          <IconTile icon={MessageCircle} />
          <span className="flex-1">
            <span className="block font-medium">Continue the thread</span>
            <span className="text-muted text-xs">Last reply {formatMoment(thread.updatedAt)}</span>
          </span>
          <ChevronRight className="text-muted" />
        </RowButton>
      </li>
    </List>
  );
}
