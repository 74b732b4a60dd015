import type { Extraction } from '../documents/extraction';
import { extractionOf, hashOf, type ReadyItem } from '../library/documents';
import { atomically, type Database } from '../store/database';
import { validated } from '../store/input-error';
import { type DocumentRecord, type InboxItem, inboxItemSchema } from '../store/records/document';

type Reading = InboxItem['reading'];

interface Arrival {
  name: string;
  content: Blob;
  url?: string | null;
}

/** Claude reads a scan as pictures, at this many tokens a page, and more would not fit beside a conversation. */
export const TOKENS_PER_SCANNED_PAGE = 2400;
const MOST_SCANNED_PAGES = 50;

export function isReady(item: InboxItem): item is ReadyItem {
  return item.reading.state === 'ready';
}

/** The reading of content whose text is known. */
export async function readingOf(content: Blob, extraction: Extraction): Promise<Reading> {
  const pages = extraction.sections.length;
  if (extraction.visual && pages > MOST_SCANNED_PAGES) {
    const message = `This scan has ${pages} pages, and Claude can read ${MOST_SCANNED_PAGES} at a time. Save the pages that you need as a smaller PDF.`;
    return { state: 'failed', message };
  }
  return { state: 'ready', extraction, hash: await hashOf(content) };
}

/** Stores how reading an item ended. Bytes that the library or the inbox already hold stay one thing. */
export function setReading(db: Database, id: string, reading: Reading): Promise<void> {
  return atomically(db, async () => {
    const item = await db.inbox.get(id);
    if (!item) return;
    let { documentId } = item;
    if (reading.state === 'ready') {
      documentId = (await db.documents.get({ hash: reading.hash }))?.id ?? documentId;
      await db.inbox.filter((other) => isReady(other) && other.reading.hash === reading.hash).delete();
    }
    await db.inbox.put(validated(inboxItemSchema, { ...item, documentId, reading }));
  });
}

/** Without a reading, the file waits until an open panel parses it. Returns the item's id. */
export function addToInbox(db: Database, arrival: Arrival, reading?: Reading): Promise<string> {
  return atomically(db, async () => {
    const latest = await db.inbox.orderBy('createdAt').lastKey();
    const item = validated(inboxItemSchema, {
      url: null,
      ...arrival,
      id: crypto.randomUUID(),
      documentId: crypto.randomUUID(),
      createdAt: Math.max(Date.now(), Number(latest ?? 0) + 1),
      reading: { state: 'unread' },
    });
    await db.inbox.add(item);
    if (reading) await setReading(db, item.id, reading);
    return item.id;
  });
}

export function attachDocument(db: Database, document: DocumentRecord): Promise<string> {
  const { fileName: name, content, url, hash } = document;
  return addToInbox(db, { name, content, url }, { state: 'ready', hash, extraction: extractionOf(document) });
}

export async function removeFromInbox(db: Database, id: string): Promise<void> {
  await db.inbox.delete(id);
}
