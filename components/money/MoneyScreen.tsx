import { Wallet } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePanel } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { EmptyState } from '@/components/ui/Screen';

export default function MoneyScreen(): ReactNode {
  const { go } = usePanel();
  return (
    <EmptyState
      icon={Wallet}
      title="Not in this version"
      action={<Button onClick={() => go({ place: 'chat', chatId: null })}>Start a chat</Button>}
    >
      You can talk through a statement with Claude.
    </EmptyState>
  );
}
