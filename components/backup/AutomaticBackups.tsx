import { type ReactNode, useState } from 'react';
import { usePanel } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { Switch } from '@/components/ui/Field';
import { FormDialog } from '@/components/ui/FormDialog';
import { Notice } from '@/components/ui/Notice';
import { showFound } from '@/components/ui/showFound';
import { attempt } from '@/components/ui/toasts';
import { useSubmit } from '@/components/ui/useSubmit';
import { type BackupState, switchAutomaticBackups, updateBackupState } from '@/lib/backup/state';
import { askForDownloads, releaseDownloads } from '@/lib/capture/download-permission';
import { sendCommand } from '@/lib/platform/commands';
import { InputError } from '@/lib/store/input-error';
import { useBackupWorker } from './useBackupWorker';
import { useNewPassphrase } from './useNewPassphrase';

function SetUpDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { db } = usePanel();
  const worker = useBackupWorker();
  const passphrase = useNewPassphrase();
  const turnOn = async (): Promise<void> => {
    const chosen = passphrase.read();
    if (!(await askForDownloads(db)))
      throw new InputError('NeoCash needs your permission to save files while the panel is closed.');
    const key = await worker.run('newKey', chosen);
    await switchAutomaticBackups(db, key);
    attempt(sendCommand('back-up', {}));
  };
  return (
    <FormDialog title="Automatic backups" submitLabel="Turn on" onSubmit={turnOn} onClose={onClose}>
      <p className="text-[13px] text-muted">
        Once a day, if something changed, NeoCash saves an encrypted backup to “NeoCash backups” in your
        Downloads folder. It keeps the last seven, and the last of each month.
      </p>
      {passphrase.fields}
    </FormDialog>
  );
}

export function AutomaticBackups({ state }: { state: BackupState }): ReactNode {
  const { db, target } = usePanel();
  const [settingUp, setSettingUp] = useState(false);
  const retry = useSubmit(() =>
    updateBackupState(db, { failedAt: 0 }).then(() => sendCommand('back-up', {})),
  );
  const turnOff = async (): Promise<void> => {
    await switchAutomaticBackups(db, null);
    await releaseDownloads(db);
  };
  return (
    <>
      <Switch
        label="Automatic backups"
        hint="Daily and encrypted, to your Downloads folder, with the panel closed too."
        checked={state.key !== null}
        onChange={(wanted) => (wanted ? setSettingUp(true) : attempt(turnOff()))}
      />
      {state.key && state.problem && (
        <div ref={target?.id === 'backup-problem' ? showFound : undefined} className="rounded-xl">
          <Notice
            tone="danger"
            title="The last automatic backup failed"
            actions={
              <Button small busy={retry.busy} onClick={retry.submit}>
                Try again
              </Button>
            }
          >
            {retry.error ?? state.problem}
          </Notice>
        </div>
      )}
      {settingUp && <SetUpDialog onClose={() => setSettingUp(false)} />}
    </>
  );
}
