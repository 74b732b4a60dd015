import { useLiveQuery } from 'dexie-react-hooks';
import { useEffect } from 'react';
import { attempt } from '@/components/ui/toasts';
import { listInbox } from '@/lib/inbox/list';
import { sendCommand } from '@/lib/platform/commands';
import type { Database } from '@/lib/store/database';
import { nextPurgeAt } from '@/lib/store/purge-time';
import { noteStall } from './stall';

/** Sooner than the worker's own alarm could bring it back, should it be killed while the user watches. */
const NUDGE_MS = 2000;

function nudgeWorker(): void {
  // A nudge is lost when the worker dies under it, and the next one makes up for that.
  sendCommand('wake', {}).then(noteStall, (error: unknown) =>
    console.warn('The service worker did not answer.', error),
  );
}

function useWorkerWake(db: Database): void {
  const jobIds = useLiveQuery(async () => (await db.jobs.toCollection().primaryKeys()).join(), [db]);
  const purgeAt = useLiveQuery(() => nextPurgeAt(db), [db]);
  useEffect(() => {
    if (jobIds === undefined) return;
    nudgeWorker();
    if (!jobIds && !purgeAt) return;
    const timer = setInterval(nudgeWorker, NUDGE_MS);
    return () => clearInterval(timer);
  }, [jobIds, purgeAt]);
}

/** One file at a time. Removing it from the inbox ends its Worker. */
function useInboxReader(db: Database): void {
  const nextId = useLiveQuery(
    async () => (await listInbox(db)).find(({ reading }) => reading.state === 'unread')?.id,
    [db],
  );
  useEffect(() => {
    if (!nextId) return;
    const cancel = new AbortController();
    const read = async (): Promise<void> => {
      const { readInboxItem } = await import('@/lib/inbox/read-item');
      const item = await db.inbox.get(nextId);
      if (item) await readInboxItem(db, item, cancel.signal);
    };
    attempt(read());
    return () => cancel.abort();
  }, [db, nextId]);
}

/** What an open panel does for the rest of the extension. */
export function useBackgroundWork(db: Database): void {
  useWorkerWake(db);
  useInboxReader(db);
  // Only a page can ask for this. The unlimitedStorage permission guards against eviction as well.
  useEffect(() => attempt(navigator.storage.persist()), []);
}
