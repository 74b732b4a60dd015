import type { Database } from '../store/database';
import { type Activity, authorOf, type Origin } from '../store/records/activity';
import { type Change, write } from '../store/write';
import { messagesOf, requireChat } from './chats';
import { closeReply } from './replies';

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
    await db.chats.update(id, { titledBy: authorOf(origin) });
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
