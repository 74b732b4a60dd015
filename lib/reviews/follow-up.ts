import { newChat, sendMessage } from '../chats/send';
import { atomically, type Database } from '../store/database';
import { chatOptionsSchema } from '../store/records/chat';
import { requireReview } from './reviews';

/** Asks in a new chat that is told the report. Returns the chat's id. */
export function askAboutReview(db: Database, id: string, question: string): Promise<string> {
  return atomically(db, async () => {
    const { chatIds } = await requireReview(db, id);
    // The report may repeat words from statements and documents.
    const chat = { ...newChat(question.trim(), chatOptionsSchema.parse({})), holdsOutsideText: true };
    await db.chats.add(chat);
    await db.reviews.update(id, { chatIds: [...chatIds, chat.id] });
    return await sendMessage(db, chat.id, question);
  });
}
