import { type ReactNode, useId, useState } from 'react';
import { usePanel } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { Dialog } from '@/components/ui/Dialog';
import { FileField, TextField } from '@/components/ui/Field';
import { Notice } from '@/components/ui/Notice';
import { attempt, toast } from '@/components/ui/toasts';
import { useSubmit } from '@/components/ui/useSubmit';
import { fileKindOf } from '@/lib/backup/file-kind';
import type { Preview, RestoreWay } from '@/lib/backup/restore';
import { updateSettings } from '@/lib/settings/settings';
import { InputError } from '@/lib/store/input-error';
import { RestorePreview } from './RestorePreview';
import { useBackupWorker } from './useBackupWorker';

export function RestoreDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { db } = usePanel();
  const worker = useBackupWorker();
  const formId = useId();
  const [chosen, setChosen] = useState<{ file: File; isLocked: boolean } | null>(null);
  const [passphrase, setPassphrase] = useState('');
  const [preview, setPreview] = useState<Preview | null>(null);
  const choose = async (file?: File): Promise<void> => {
    // At once, or a quick Enter would check no file, or the one before.
    setChosen(file ? { file, isLocked: false } : null);
    if (file && (await fileKindOf(file)) === 'encrypted')
      setChosen((now) => (now?.file === file ? { file, isLocked: true } : now));
  };
  const { submit, busy, error } = useSubmit(async () => {
    if (!chosen) throw new InputError('Choose a backup file first.');
    setPreview(await worker.run('open', { file: chosen.file, passphrase }));
  });
  const restore = async (how: RestoreWay): Promise<void> => {
    await worker.run('restore', { how, onlyIfEmpty: preview?.isEmptyHere === true });
    toast(how === 'merge' ? 'The backup is merged.' : 'The backup is restored.');
    attempt(updateSettings(db, { welcomed: true }));
    onClose();
  };
  if (preview) return <RestorePreview {...{ preview, restore, onClose }} />;
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button tone="primary" type="submit" form={formId} busy={busy}>
        Check backup
      </Button>
    </>
  );
  return (
    <Dialog title="Restore a backup" onClose={onClose} footer={footer}>
      <form id={formId} onSubmit={submit} className="space-y-3" noValidate>
        <FileField
          label="Backup file"
          hint="NeoCash checks all of it and shows what it holds before anything changes."
          disabled={busy}
          onChange={(file) => attempt(choose(file))}
        />
        {chosen?.isLocked && (
          <TextField
            label="Passphrase"
            type="password"
            autoComplete="current-password"
            autoFocus
            value={passphrase}
            onChange={setPassphrase}
          />
        )}
        {error && <Notice tone="danger">{error}</Notice>}
      </form>
    </Dialog>
  );
}
