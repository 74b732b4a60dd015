import type { ReactNode } from 'react';
import { usePanel } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { Notice } from '@/components/ui/Notice';
import { attempt } from '@/components/ui/toasts';
import { confirmBackup } from '@/lib/backup/state';

export function ConfirmBackup(): ReactNode {
  const { db } = usePanel();
  const actions = (
    <>
      <Button small onClick={() => attempt(confirmBackup(db, true))}>
        I have the file
      </Button>
      <Button small tone="quiet" onClick={() => attempt(confirmBackup(db, false))}>
        Not saved
      </Button>
    </>
  );
  return (
    <Notice title="Did the backup save?" actions={actions}>
      It counts once you have seen the file in your downloads.
    </Notice>
  );
}
