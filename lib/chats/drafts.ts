import type { Database } from '../store/database';
import { type Draft, draftSchema } from '../store/records/chat';

const NEW_CHAT = 'new';

export async function readDraft(db: Database, chatId: string | null): Promise<Draft> {
  const id = chatId ?? NEW_CHAT;
  return draftSchema.parse((await db.drafts.get(id)) ?? { id, text: '' });
}

export function saveDraft(
  db: Database,
  chatId: string | null,
  patch: Partial<Omit<Draft, 'id'>>,
): Promise<void> {
  return db.transaction('rw', db.drafts, async () => {
    await db.drafts.put({ ...(await readDraft(db, chatId)), ...patch });
  });
}

export async function clearDraft(db: Database, chatId: string | null): Promise<void> {
  await db.drafts.delete(chatId ?? NEW_CHAT);
}
