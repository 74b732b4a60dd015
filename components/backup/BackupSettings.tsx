import { type ReactNode, useState } from 'react';
import { useQuery } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { download } from '@/components/ui/download';
import { formatBytes, formatMoment, plural } from '@/components/ui/format';
import { Notice } from '@/components/ui/Notice';
import { Card } from '@/components/ui/Screen';
import { useSubmit } from '@/components/ui/useSubmit';
import { awaitsConfirmation, readBackupState } from '@/lib/backup/state';
import { countUnsaved } from '@/lib/backup/unsaved';
import { localDate } from '@/lib/finance/dates';
import { AutomaticBackups } from './AutomaticBackups';
import { BackupDialog } from './BackupDialog';
import { ConfirmBackup } from './ConfirmBackup';
import { EraseDialog } from './EraseDialog';
import { RestoreButton } from './RestoreButton';
import { RestorePoints } from './RestorePoints';
import { useBackupWorker } from './useBackupWorker';

function Fact({ name, children }: { name: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <dt className="text-muted text-xs">{name}</dt>
      <dd className="font-medium tabular-nums">{children}</dd>
    </div>
  );
}

export function BackupSettings(): ReactNode {
  const [backingUp, setBackingUp] = useState(false);
  const facts = useQuery(async (db) => {
    const state = await readBackupState(db);
    const unsaved = await countUnsaved(db, state.lastAt);
    return { state, unsaved, used: (await navigator.storage.estimate()).usage ?? 0 };
  });
  if (!facts) return null;
  const { state, unsaved, used } = facts;
  return (
    <Card title="Backup">
      <dl className="flex flex-wrap justify-between gap-x-4 gap-y-2">
        <Fact name="Last backup">{state.lastAt ? formatMoment(state.lastAt) : 'Never'}</Fact>
        <Fact name="Not in a backup">{plural(unsaved, 'change')}</Fact>
        <Fact name="Storage used">{formatBytes(used)}</Fact>
      </dl>
      <p className="text-muted text-xs">
        There is no cloud copy. Uninstalling NeoCash, or deleting this browser profile, deletes all your data.
      </p>
      <div className="flex flex-wrap gap-2 max-sm:[&>button]:grow">
        <Button tone="primary" onClick={() => setBackingUp(true)}>
          Back up now
        </Button>
        <RestoreButton />
      </div>
      {awaitsConfirmation(state) && <ConfirmBackup />}
      <RestorePoints />
      <AutomaticBackups state={state} />
      {backingUp && <BackupDialog onClose={() => setBackingUp(false)} />}
    </Card>
  );
}

export function ExportAndErase(): ReactNode {
  const worker = useBackupWorker();
  const [erasing, setErasing] = useState(false);
  const csv = useSubmit(async () =>
    download(await worker.run('csv', null), `neocash-transactions-${localDate()}.csv`),
  );
  return (
    <Card title="Export and erase">
      <p className="text-muted text-xs">The CSV opens in any spreadsheet, and is not encrypted.</p>
      <div className="flex flex-wrap gap-2 max-sm:[&>button]:grow">
        <Button busy={csv.busy} onClick={csv.submit}>
          Export transactions as CSV
        </Button>
        <Button tone="danger" onClick={() => setErasing(true)}>
          Erase everything
        </Button>
      </div>
      {csv.error && <Notice tone="danger">{csv.error}</Notice>}
      {erasing && <EraseDialog onClose={() => setErasing(false)} />}
    </Card>
  );
}
