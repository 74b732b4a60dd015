import type { Database } from '../store/database';
import type { InboxItem } from '../store/records/document';

/** Apart from the inbox's writes, which the first screen does without. */
export function listInbox(db: Database): Promise<InboxItem[]> {
  return db.inbox.orderBy('createdAt').toArray();
}
