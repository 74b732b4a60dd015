import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { Button, IconButton } from '@/components/ui/Button';
import { onDemand } from '@/components/ui/onDemand';
import { attempt } from '@/components/ui/toasts';
import { DAY_MS, updateBackupState } from '@/lib/backup/state';
import { reminderDue } from '@/lib/backup/unsaved';
import { ConfirmBackup } from './ConfirmBackup';

const BackupDialog = onDemand(async () => ({ default: (await import('./BackupDialog')).BackupDialog }));

const WORDS = {
  unsaved: 'Much of your data is not backed up.',
  failed: 'The last automatic backup failed.',
};
const QUIET_MS = 7 * DAY_MS;

export default function BackupReminder(): ReactNode {
  const { db, location, go } = usePanel();
  const due = useQuery(reminderDue);
  const [backingUp, setBackingUp] = useState(false);
  if (backingUp) return <BackupDialog onClose={() => setBackingUp(false)} />;
  if (!due || location.place === 'settings') return null;
  if (due === 'unconfirmed')
    return (
      <aside aria-label="Reminder" className="mx-3 mb-2 md:mx-6">
        <ConfirmBackup />
      </aside>
    );
  return (
    <aside
      aria-label="Reminder"
      className={`mx-3 mb-2 flex items-center gap-0.5 rounded-xl py-1 pr-1 pl-3 md:mx-auto md:w-[min(100%-3rem,64rem)] ${due === 'failed' ? 'bg-warn-soft' : 'bg-sunken'}`}
    >
      <p className="flex-1 text-xs">{WORDS[due]}</p>
      <Button
        tone="quiet"
        small
        onClick={() =>
          due === 'failed' ? go({ place: 'settings' }, { id: 'backup-problem' }) : setBackingUp(true)
        }
      >
        {due === 'failed' ? 'See why' : 'Back up'}
      </Button>
      <IconButton
        small
        icon={X}
        label="Remind me in a week"
        onClick={() => attempt(updateBackupState(db, { remindAfter: Date.now() + QUIET_MS }))}
      />
    </aside>
  );
}
