import { type Collection, Dexie } from 'dexie';
import { atomically, type Database } from '../store/database';
import { InputError, validated } from '../store/input-error';
import type { Activity, Origin } from '../store/records/activity';
import { type Chat, type ChatOptions, chatOptionsSchema } from '../store/records/chat';
import type { Message } from '../store/records/message';
import { type Change, write } from '../store/write';
import { readDraft, saveDraft } from './drafts';
import { closeReply } from './replies';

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

export function renameChat(
  db: Database,
  origin: Origin,
  id: string,
  title: string,
): Promise<Activity | null> {
  return write(db, origin, 'Named a chat', async (change) => {
    change.subject = title;
    await change.update('chats', id, { title });
    // Outside the logged edit, so that a title which the user undid is not given again.
    await db.chats.update(id, { titledBy: origin.actor === 'user' ? 'user' : 'assistant' });
  });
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

export async function removeMessages(
  db: Database,
  change: Change,
  chatId: string,
  fromSeq: number,
): Promise<void> {
  for (const message of await messagesOf(db, chatId, fromSeq).toArray()) {
    if (message.role === 'assistant') {
      // Closed first, so that Undo never brings back a reply that nothing is writing.
      if (message.status === 'running') await closeReply(db, message.id, 'stopped');
      for (const id of await db.proposals.where({ messageId: message.id }).primaryKeys()) {
        await change.remove('proposals', id);
      }
    }
    await change.remove('messages', message.id);
  }
}

export function deleteChat(db: Database, origin: Origin, id: string): Promise<Activity | null> {
  return write(db, origin, 'Deleted a chat', async (change) => {
    change.subject = (await requireChat(db, id)).title;
    await removeMessages(db, change, id, 0);
    await change.remove('chats', id);
  });
}

/** The id of the reply that is being written, if one is. */
export async function runningReplyId(db: Database, chatId: string): Promise<string | null> {
  const last = await messagesOf(db, chatId).last();
  return last?.role === 'assistant' && last.status === 'running' ? last.id : null;
}
