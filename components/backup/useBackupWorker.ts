import { useEffect, useMemo } from 'react';
import { usePanel } from '@/components/app/context';
import { BackupWorker } from '@/lib/backup/client';

/** A Worker that starts on first use, and ends with the component. */
export function useBackupWorker(): BackupWorker {
  const { db } = usePanel();
  const worker = useMemo(() => new BackupWorker(db.name), [db]);
  useEffect(() => () => worker.end(), [worker]);
  return worker;
}
