import { checkLimit } from '@/lib/documents/limits';
import type { Database } from '@/lib/store/database';
import { messageOf } from '@/lib/store/input-error';

async function attachFile(db: Database, file: File): Promise<void> {
  const { addToInbox } = await import('@/lib/inbox/inbox');
  let content: Blob;
  try {
    checkLimit('fileBytes', file.size);
    // A File only points at the disk, and could change or vanish there.
    content = new Blob([await file.arrayBuffer()], { type: file.type });
  } catch (error) {
    await addToInbox(
      db,
      { name: file.name, content: new Blob() },
      { state: 'failed', message: messageOf(error) },
    );
    return;
  }
  await addToInbox(db, { name: file.name, content });
}

let arriving: Promise<unknown> = Promise.resolve();

export function attachFiles(db: Database, files: File[]): Promise<void> {
  const attached = arriving.then(async () => {
    for (const file of files) await attachFile(db, file);
  });
  arriving = Promise.allSettled([attached]);
  return attached;
}

/** Resolves once every file that the user has picked is in the inbox, so that a quick Enter takes it along. */
export function filesArrived(): Promise<unknown> {
  return arriving;
}
