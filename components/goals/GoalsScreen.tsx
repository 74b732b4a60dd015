import { Target } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePanel } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { EmptyState } from '@/components/ui/Screen';

export default function GoalsScreen(): ReactNode {
  const { go } = usePanel();
  return (
    <EmptyState
      icon={Target}
      title="Not in this version"
      action={<Button onClick={() => go({ place: 'chat', chatId: null })}>Start a chat</Button>}
    >
      You can talk through a goal with Claude.
    </EmptyState>
  );
}
