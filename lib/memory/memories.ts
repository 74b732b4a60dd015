import type { Database } from '../store/database';
import type { Activity, Origin } from '../store/records/activity';
import { authorOf } from '../store/records/activity';
import { newRecord } from '../store/records/common';
import type { MemoryRecord } from '../store/records/memory';
import { write } from '../store/write';

export type MemoryInput = Pick<MemoryRecord, 'type' | 'category' | 'content'> & { quote?: string | null };

export async function addMemory(db: Database, origin: Origin, input: MemoryInput): Promise<MemoryRecord> {
  const memory: MemoryRecord = {
    ...newRecord(),
    ...input,
    quote: input.quote ?? null,
    author: authorOf(origin),
    conversationId: origin.chatId ?? null,
    messageId: origin.messageId ?? null,
  };
  await write(db, origin, 'Saved a memory', async (change) => {
    change.subject = input.content;
    await change.add('memories', memory);
  });
  return memory;
}

export function updateMemory(
  db: Database,
  origin: Origin,
  id: string,
  input: MemoryInput,
): Promise<Activity | null> {
  return write(db, origin, 'Updated a memory', async (change) => {
    change.subject = input.content;
    const reworded = (await db.memories.get(id))?.content !== input.content.trim();
    const source = origin.chatId
      ? { conversationId: origin.chatId, messageId: origin.messageId ?? null }
      : {};
    const authorship = reworded ? { author: authorOf(origin), quote: input.quote ?? null, ...source } : {};
    await change.update('memories', id, { ...input, ...authorship });
  });
}

export function deleteMemory(db: Database, origin: Origin, id: string): Promise<Activity | null> {
  return write(db, origin, 'Deleted a memory', async (change) => {
    change.subject = (await db.memories.get(id))?.content ?? null;
    await change.remove('memories', id);
  });
}

export function listMemories(db: Database): Promise<MemoryRecord[]> {
  return db.memories.orderBy('updatedAt').reverse().toArray();
}
