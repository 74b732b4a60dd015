import { type ReactNode, useState } from 'react';
import { usePanel } from '@/components/app/context';
import { download } from '@/components/ui/download';
import { Switch } from '@/components/ui/Field';
import { FormDialog } from '@/components/ui/FormDialog';
import { formatBytes } from '@/components/ui/format';
import { Notice } from '@/components/ui/Notice';
import { attempt, toast } from '@/components/ui/toasts';
import { backupName } from '@/lib/backup/file-names';
import { updateBackupState } from '@/lib/backup/state';
import { useBackupWorker } from './useBackupWorker';
import { useNewPassphrase } from './useNewPassphrase';

export function BackupDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { db } = usePanel();
  const worker = useBackupWorker();
  const passphrase = useNewPassphrase();
  const [encrypted, setEncrypted] = useState(true);
  const save = async (): Promise<void> => {
    const { file, createdAt } = await worker.run(
      'make',
      encrypted ? { passphrase: passphrase.read() } : null,
    );
    const name = backupName(createdAt, encrypted);
    download(file, name);
    toast(`Saving ${name} (${formatBytes(file.size)}). Keep a copy away from this computer.`);
    // With the storage full this fails, and the backup is still good.
    attempt(updateBackupState(db, { unconfirmedAt: createdAt }));
  };
  return (
    <FormDialog title="Back up" submitLabel="Save backup" onSubmit={save} onClose={onClose}>
      <p className="text-[13px] text-muted">
        One file with everything but your key: transactions, chats, goals and your original documents.
      </p>
      {encrypted ? (
        passphrase.fields
      ) : (
        <Notice tone="warn">Anyone who gets this file can read all of it.</Notice>
      )}
      <Switch label="Encrypt the file" checked={encrypted} onChange={setEncrypted} />
    </FormDialog>
  );
}
