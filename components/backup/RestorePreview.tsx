import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/Button';
import { DataTable } from '@/components/ui/DataTable';
import { Dialog } from '@/components/ui/Dialog';
import { capitalised, formatDateTime, plural } from '@/components/ui/format';
import { Notice } from '@/components/ui/Notice';
import { useSubmit } from '@/components/ui/useSubmit';
import type { Counts, Preview, RestoreWay } from '@/lib/backup/restore';
import { RESTORE_UNDO_DAYS } from '@/lib/backup/restore-points';

interface Props {
  preview: Preview;
  restore: (how: RestoreWay) => Promise<void>;
  onClose: () => void;
}

const MOST_NOTES = 8;

function CountsTable({ isEmptyHere, inBackup, here, merged }: Preview): ReactNode {
  const sides = isEmptyHere ? [inBackup] : [inBackup, here, merged];
  const rows = (Object.keys(inBackup) as Array<keyof Counts>)
    .filter((name) => sides.some((counts) => counts[name] > 0))
    .map((name) => [capitalised(name), ...sides.map((counts) => counts[name].toLocaleString())]);
  if (rows.length === 0) return <p>It holds no transactions, chats or documents.</p>;
  return <DataTable columns={['What', 'Backup', 'Here', 'Merged'].slice(0, sides.length + 1)} rows={rows} />;
}

export function RestorePreview({ preview, restore, onClose }: Props): ReactNode {
  const { createdAt, isEmptyHere, irregular } = preview;
  const notes = [...new Set(preview.notes)];
  const [confirming, setConfirming] = useState(false);
  const how = confirming || isEmptyHere ? 'replace' : 'merge';
  const { submit, busy, error } = useSubmit(() => restore(how));
  const footer = (
    <>
      {!isEmptyHere && (
        <Button
          // At the far end, so that a double click cannot land on the confirmation.
          className="mr-auto"
          tone={confirming ? 'secondary' : 'danger'}
          disabled={busy}
          onClick={() => setConfirming(!confirming)}
        >
          {confirming ? 'Back' : 'Replace…'}
        </Button>
      )}
      <Button key={how} tone={confirming ? 'destructive' : 'primary'} busy={busy} onClick={submit}>
        {isEmptyHere ? 'Restore' : confirming ? 'Replace everything' : 'Merge'}
      </Button>
    </>
  );
  return (
    <Dialog title="Restore a backup" onClose={() => busy || onClose()} footer={footer}>
      <p className="text-[13px]">
        Checked and whole. <span className="inline-block">Made on {formatDateTime(createdAt)}.</span>
      </p>
      <CountsTable {...preview} />
      {irregular > 0 && (
        <Notice tone="warn">
          {plural(irregular, 'record')} had an unexpected form when saved, and will come back unchanged.
        </Notice>
      )}
      {confirming && (
        <Notice tone="warn" title="Whatever is not in the backup goes">
          You can undo this in Settings for {RESTORE_UNDO_DAYS} days, or until you delete something that is
          here now.
        </Notice>
      )}
      {how === 'merge' && (
        <ul className="list-disc space-y-1 pl-4 text-[13px] text-muted">
          <li>Merging deletes nothing, so what you deleted since the backup comes back.</li>
          <li>Where both sides changed the same thing, the later change wins.</li>
          {notes.slice(0, MOST_NOTES).map((note) => (
            <li key={note}>{note}</li>
          ))}
          {notes.length > MOST_NOTES && <li>And {notes.length - MOST_NOTES} more like these.</li>}
        </ul>
      )}
      {error && <Notice tone="danger">{error}</Notice>}
    </Dialog>
  );
}
