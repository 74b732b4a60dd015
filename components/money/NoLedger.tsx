import { Wallet } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/Button';
import { EmptyState, Screen } from '@/components/ui/Screen';
import { AccountForm } from './accounts/AccountForm';
import { ImportButton } from './ImportButton';

export function NoLedger(): ReactNode {
  const [adding, setAdding] = useState(false);
  const actions = (
    <>
      <ImportButton tone="primary" />
      <Button onClick={() => setAdding(true)}>Add an account by hand</Button>
    </>
  );
  return (
    <Screen>
      <EmptyState icon={Wallet} title="Start with one statement" action={actions}>
        Drop a CSV, Excel, OFX or PDF file from any bank here. It is read on this computer, and you see what
        it holds before anything is added.
      </EmptyState>
      {adding && <AccountForm onClose={() => setAdding(false)} />}
    </Screen>
  );
}
