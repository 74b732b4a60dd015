import { messagesOf, requireChat } from '../../chats/chats';
import type { Claude } from '../../claude/client';
import { readSettings, type Settings } from '../../settings/settings';
import { findDeleted, withoutDeleted } from '../../store/copies';
import { atomically, type Database } from '../../store/database';
import type { Chat, ChatOptions, ChatWindow } from '../../store/records/chat';
import type { Job } from '../../store/records/job';
import type { Message, Reply, UserMessage } from '../../store/records/message';

/** A reply being written. */
export interface Turn {
  db: Database;
  claude: Claude;
  job: Job;
  ids: { chatId: string; messageId: string };
  /** Fixed when the reply starts: a toggle in the middle of a tool loop applies from the next one. */
  options: ChatOptions;
  cancelled: AbortSignal;
}

export interface TurnState {
  chat: Chat;
  settings: Settings;
  /** The window, ending in `question` and `reply`, with nothing that has been deleted. */
  messages: Message[];
  question: UserMessage;
  reply: Reply;
}

/** The user stopped or deleted the reply, so its job must store nothing more. */
export class TurnEnded extends Error {}

/** Every write of a turn goes through here, so that none lands after Stop or a deletion. */
export function whileOwed<T>({ db, job }: Pick<Turn, 'db' | 'job'>, body: () => Promise<T>): Promise<T> {
  return atomically(db, async () => {
    if (!(await db.jobs.get(job.id))) throw new TurnEnded();
    return await body();
  });
}

export function readTurn(turn: Turn): Promise<TurnState> {
  const { db, ids } = turn;
  return whileOwed(turn, async () => {
    const chat = await requireChat(db, ids.chatId);
    const stored = await messagesOf(db, chat.id, chat.window.firstSeq).toArray();
    // A deletion can still be undone, so its copies are stored for a while yet. They are never sent.
    const deleted = await findDeleted(
      db,
      stored.flatMap((message) => message.refs),
    );
    const messages = stored.map((message) => withoutDeleted(message, deleted));
    const [question, reply] = messages.slice(-2);
    if (question?.role !== 'user' || reply?.role !== 'assistant' || reply.id !== ids.messageId) {
      throw new Error('This reply is no longer the last of its chat.');
    }
    return { chat, settings: await readSettings(db), messages, question, reply };
  });
}

export function updateWindow(turn: Turn, patch: Partial<ChatWindow>): Promise<void> {
  return whileOwed(turn, async () => {
    await turn.db.chats.update(turn.ids.chatId, (chat) => {
      Object.assign(chat.window, patch);
    });
  });
}
