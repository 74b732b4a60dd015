import { messagesOf } from '../../chats/chats';
import type { Claude } from '../../claude/client';
import { readSettings, type Settings } from '../../settings/settings';
import { findDeleted, withoutDeleted } from '../../store/copies';
import { atomically, consistently, type Database } from '../../store/database';
import { holderOf } from '../../store/held';
import type { Chat, ChatOptions, ChatWindow } from '../../store/records/chat';
import type { Job } from '../../store/records/job';
import type { Message, Reply, UserMessage } from '../../store/records/message';
import { type Mask, readMask } from '../masking';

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

/** As much of a turn as the database knows. */
export type StoredTurn = Omit<Turn, 'claude' | 'cancelled'>;

export interface TurnState {
  chat: Chat;
  settings: Settings;
  mask: Mask;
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

const holdWindow = holderOf<Message[]>('messages');

/** The messages of a chat's window, as stored. */
export async function readWindow(db: Database, { id, window, nextSeq }: Chat): Promise<Message[]> {
  const from = (seq: number): Promise<Message[]> => messagesOf(db, id, seq).toArray();
  const held = await holdWindow(db, `${id} ${window.firstSeq}`, () => from(window.firstSeq));
  const heldUpTo = (held.at(-1)?.seq ?? window.firstSeq - 1) + 1;
  return heldUpTo < nextSeq ? [...held, ...(await from(heldUpTo))] : held;
}

/** `chat` and `settings` must come from the transaction that this runs in. */
export async function stateOf({ db, ids }: StoredTurn, chat: Chat, settings: Settings): Promise<TurnState> {
  const [stored, mask] = await Promise.all([readWindow(db, chat), readMask(db)]);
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
  return { chat, settings, mask, messages, question, reply };
}

export function readTurn(turn: StoredTurn): Promise<TurnState> {
  const { db, job, ids } = turn;
  return consistently(db, async () => {
    const [isOwed, chat, settings] = await Promise.all([
      db.jobs.get(job.id),
      db.chats.get(ids.chatId),
      readSettings(db),
    ]);
    if (!isOwed || !chat) throw new TurnEnded();
    return await stateOf(turn, chat, settings);
  });
}

export function updateWindow(turn: Turn, patch: Partial<ChatWindow>): Promise<void> {
  return whileOwed(turn, async () => {
    await turn.db.chats.update(turn.ids.chatId, (chat) => {
      Object.assign(chat.window, patch);
    });
  });
}
