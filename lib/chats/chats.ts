import { type Collection, Dexie } from 'dexie';
import { atomically, type Database } from '../store/database';
import { InputError, validated } from '../store/input-error';
import { type Chat, type ChatOptions, chatOptionsSchema } from '../store/records/chat';
import type { Message } from '../store/records/message';
import { readDraft, saveDraft } from './drafts';

export type ChatRecord = Chat & { messages: Message[] };

/** In order, from `fromSeq` on, and up to `toSeq` if it is given. */
export function messagesOf(
  db: Database,
  chatId: string,
  fromSeq = 0,
  toSeq?: number,
): Collection<Message, string> {
  return db.messages
    .where('[chatId+seq]')
    .between([chatId, fromSeq], [chatId, toSeq ?? Dexie.maxKey], true, true);
}

export async function requireChat(db: Database, id: string): Promise<Chat> {
  const chat = await db.chats.get(id);
  if (!chat) throw new InputError('This chat has been deleted. Start a new one.');
  return chat;
}

export async function readChatRecord(db: Database, id: string): Promise<ChatRecord> {
  return { ...(await requireChat(db, id)), messages: await messagesOf(db, id).toArray() };
}

export function recentChats(db: Database, limit: number): Promise<Chat[]> {
  return db.chats.orderBy('updatedAt').reverse().limit(limit).toArray();
}

/** A null id is the chat not yet begun, whose options wait in its draft. */
export function setChatOptions(db: Database, id: string | null, patch: Partial<ChatOptions>): Promise<void> {
  return atomically(db, async () => {
    const current = id ? await requireChat(db, id) : await readDraft(db, null);
    const options = validated(chatOptionsSchema, { ...current.options, ...patch });
    if (id) await db.chats.update(id, { options });
    else await saveDraft(db, null, { options });
  });
}

/** The id of the reply that is being written, if one is. */
export async function runningReplyId(db: Database, chatId: string): Promise<string | null> {
  const last = await messagesOf(db, chatId).last();
  return last?.role === 'assistant' && last.status === 'running' ? last.id : null;
}
