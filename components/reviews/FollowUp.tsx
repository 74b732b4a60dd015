import { MessageCircle } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { TextField } from '@/components/ui/Field';
import { Notice } from '@/components/ui/Notice';
import { Card } from '@/components/ui/Screen';
import { useSubmit } from '@/components/ui/useSubmit';
import { askAboutReview } from '@/lib/reviews/follow-up';
import type { Review } from '@/lib/store/records/review';

export function FollowUp({ review: { id, chatIds } }: { review: Review }): ReactNode {
  const { db, go } = usePanel();
  const [question, setQuestion] = useState('');
  const chats = useQuery((db) => db.chats.bulkGet(chatIds), [chatIds.join()])?.filter(
    (chat) => chat !== undefined,
  );
  const { submit, busy, error } = useSubmit(async () =>
    go({ place: 'chat', chatId: await askAboutReview(db, id, question) }),
  );
  return (
    <div className="print:hidden">
      <Card title="Talk it over">
        <form onSubmit={submit} className="flex gap-2">
          <TextField
            label="Ask about this review"
            hideLabel
            className="flex-1"
            placeholder="Why this step first?"
            value={question}
            onChange={setQuestion}
          />
          <Button type="submit" tone="primary" busy={busy} disabled={!question.trim()}>
            Ask
          </Button>
        </form>
        {error && <Notice tone="danger">{error}</Notice>}
        {chats?.map((chat) => (
          <button
            key={chat.id}
            type="button"
            className="flex min-h-6 w-full items-center gap-2 text-left text-[13px] hover:underline"
            onClick={() => go({ place: 'chat', chatId: chat.id })}
          >
            <MessageCircle className="text-muted" /> <span className="truncate">{chat.title}</span>
          </button>
        ))}
      </Card>
    </div>
  );
}
