import { ArrowRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { Notice } from '@/components/ui/Notice';
import { List, RowButton } from '@/components/ui/Screen';
import { Tabs } from '@/components/ui/Tabs';
import { STARTERS } from '@/lib/chats/starters';
import type { GoalCategory } from '@/lib/store/records/goal';

const TOPICS = Object.entries(STARTERS).map(
  ([category, { name }]) => [category as GoalCategory, name] as const,
);

export function Starters({ onPick }: { onPick: (question: string) => void }): ReactNode {
  const { hasKey, go } = usePanel();
  const [topic, setTopic] = useState<GoalCategory>('budgeting');
  return (
    <div className="flex min-h-0 flex-1 mask-b-from-[calc(100%-12px)] flex-col overflow-y-auto">
      <div className="m-auto w-full max-w-3xl space-y-3 p-3 md:px-6">
        <div className="px-1">
          <h3 className="font-display font-medium text-[22px] leading-tight md:text-3xl">
            What’s on your mind?
          </h3>
          <p className="mt-1 text-[13px] text-muted">
            Right-click a bank page and choose “Send to NeoCash”, attach a statement, or start here.
          </p>
        </div>
        {!hasKey && (
          <Notice
            actions={
              <Button small onClick={() => go({ place: 'settings' })}>
                Add a key
              </Button>
            }
          >
            Chatting needs your own Anthropic key. The rest of NeoCash works without one.
          </Notice>
        )}
        <Tabs label="Topics" tabs={TOPICS} value={topic} onChange={setTopic} />
        <div role="tabpanel" aria-label={STARTERS[topic].name}>
          <List>
            {STARTERS[topic].questions.map((question) => (
              <li key={question}>
                <RowButton className="justify-between text-[13px]" onClick={() => onPick(question)}>
                  {question}
                  <ArrowRight className="size-3.5 text-muted" />
                </RowButton>
              </li>
            ))}
          </List>
        </div>
      </div>
    </div>
  );
}
