import type { Database } from '../store/database';
import { messageOf } from '../store/input-error';
import type { InboxItem } from '../store/records/document';
import { setReading } from './inbox';
import { parseInWorker } from './parser/client';

/** Parses a waiting file and stores how that went. The password is used once and never stored. */
export async function readInboxItem(
  db: Database,
  item: InboxItem,
  cancelled?: AbortSignal,
  password?: string,
): Promise<void> {
  try {
    await setReading(
      db,
      item.id,
      await parseInWorker('readFile', { content: item.content, password }, cancelled),
    );
  } catch (error) {
    if (cancelled?.aborted) return;
    await setReading(db, item.id, {
      state: 'failed',
      message: `This file could not be read: ${messageOf(error)}`,
    });
  }
}
