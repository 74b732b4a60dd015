import type { Extraction } from '../documents/extraction';
import { localDate } from '../finance/dates';
import { atomically, type Database } from '../store/database';
import type { Activity, Origin } from '../store/records/activity';
import { newRecord } from '../store/records/common';
import type { DocumentRecord, InboxItem } from '../store/records/document';
import { write } from '../store/write';
import { joinSections, sectionsOf } from './sections';

export type ReadyItem = InboxItem & { reading: { state: 'ready' } };

export async function hashOf(content: Blob | string): Promise<string> {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : await content.arrayBuffer();
  const digest = await crypto.subtle.digest('SHA-256', bytes);
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** The document that an inbox item would become. */
export function documentFrom(item: ReadyItem, conversationId: string | null = null): DocumentRecord {
  const { title, date, sections, ...extraction } = item.reading.extraction;
  return {
    ...newRecord(),
    ...extraction,
    ...joinSections(sections),
    id: item.documentId,
    title: (title?.trim() || item.name.trim().replace(/(?<=.)\.\w{1,5}$/, '') || 'Untitled').slice(0, 300),
    date: date ?? localDate(item.createdAt),
    size: item.content.size,
    content: item.content,
    hash: item.reading.hash,
    fileName: item.name,
    url: item.url,
    conversationId,
  };
}

export function extractionOf(document: DocumentRecord): Extraction {
  const { type, mediaType, title, date, visual, notes } = document;
  return { type, mediaType, title, date, visual, notes, sections: sectionsOf(document) };
}

/** Returns the library's copy, which is the earlier one when the same bytes are already there. */
export function saveDocument(db: Database, origin: Origin, item: ReadyItem): Promise<DocumentRecord> {
  return atomically(db, async () => {
    const existing = await db.documents.get({ hash: item.reading.hash });
    if (existing) return existing;
    const document = documentFrom(item, origin.chatId);
    await write(db, origin, 'Added a document', async (change) => {
      change.subject = document.title;
      await change.add('documents', document);
    });
    return document;
  });
}

export function updateDocument(
  db: Database,
  origin: Origin,
  id: string,
  patch: Pick<DocumentRecord, 'title' | 'date'>,
): Promise<Activity | null> {
  return write(db, origin, 'Edited a document', async (change) => {
    change.subject = patch.title;
    await change.update('documents', id, patch);
  });
}

export function deleteDocument(db: Database, origin: Origin, id: string): Promise<Activity | null> {
  return write(db, origin, 'Deleted a document', async (change) => {
    change.subject = (await db.documents.get(id))?.title ?? null;
    await change.remove('documents', id);
    await db.inbox.where({ documentId: id }).delete();
  });
}

export function listDocuments(db: Database): Promise<DocumentRecord[]> {
  return db.documents.orderBy('createdAt').reverse().toArray();
}
