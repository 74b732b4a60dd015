import { isReady } from '../inbox/inbox';
import { listInbox } from '../inbox/list';
import { saveDocument } from '../library/documents';
import { atomically, type Database } from '../store/database';
import { InputError } from '../store/input-error';
import { type Activity, BY_USER } from '../store/records/activity';
import { type Chat, type ChatOptions, chatWindowSchema } from '../store/records/chat';
import { newRecord, refTo } from '../store/records/common';
import type { InboxItem } from '../store/records/document';
import { newJob } from '../store/records/job';
import type { Reply, UserMessage } from '../store/records/message';
import { write } from '../store/write';
import { messagesOf, requireChat, runningReplyId } from './chats';
import { clearDraft, readDraft } from './drafts';
import { removeMessages } from './edit';
import { getReply, putReply } from './replies';

type Attachments = UserMessage['attachments'];

const MOST_CHARACTERS = 100_000;
const TITLE_LENGTH = 48;

export function newChat(text: string, options: ChatOptions): Chat {
  const line = text.replace(/\s+/g, ' ');
  const title = line.length > TITLE_LENGTH ? `${line.slice(0, TITLE_LENGTH).replace(/ \S*$/, '')}…` : line;
  return {
    ...newRecord(),
    title: title.toWellFormed() || 'New chat',
    titledBy: 'nobody',
    documentIds: [],
    metadata: { model: null, tokenCount: 0 },
    goalId: null,
    options,
    window: chatWindowSchema.parse({}),
    holdsOutsideText: false,
    nextSeq: 0,
  };
}

/** Stores the user's words, the empty reply and the job that will write it, so that none exists alone. */
async function beginTurn(db: Database, chat: Chat, content: string, attachments: Attachments): Promise<void> {
  if (!content && attachments.length === 0) throw new InputError('Write a message or attach a file first.');
  if (content.length > MOST_CHARACTERS) {
    throw new InputError('That is too long for one message. Attach it as a text file instead.');
  }
  const documentIds = attachments.map((file) => file.documentId);
  const refs = documentIds.map((id) => refTo('documents', id));
  const base = { chatId: chat.id, timestamp: Date.now(), refs, content };
  const question: UserMessage = {
    ...base,
    id: crypto.randomUUID(),
    seq: chat.nextSeq,
    role: 'user',
    attachments,
    sent: null,
  };
  const reply: Reply = {
    ...base,
    id: crypto.randomUUID(),
    seq: chat.nextSeq + 1,
    role: 'assistant',
    content: '',
    refs: [],
    status: 'running',
    specialist: null,
    model: null,
    rounds: [],
    unfinished: '',
    problem: null,
  };
  await Promise.all([
    db.messages.bulkAdd([question, reply]),
    db.jobs.add(newJob('reply', reply.id)),
    db.chats.put({
      ...chat,
      nextSeq: chat.nextSeq + 2,
      updatedAt: base.timestamp,
      documentIds: [...new Set([...chat.documentIds, ...documentIds])],
      holdsOutsideText: chat.holdsOutsideText || attachments.length > 0,
    }),
  ]);
}

async function chatFor(db: Database, chatId: string | null, content: string): Promise<Chat> {
  return chatId ? await requireChat(db, chatId) : newChat(content, (await readDraft(db, null)).options);
}

/** Files the items in the library, and takes them out of the inbox. */
async function attach(db: Database, chatId: string, items: InboxItem[]): Promise<Attachments> {
  const attachments: Attachments = [];
  for (const item of items) {
    if (!isReady(item))
      throw new InputError(`${item.name} has not been read yet. Open it or remove it, then send.`);
    const document = await saveDocument(db, { ...BY_USER, chatId }, item);
    attachments.push({ documentId: document.id, name: item.name });
    await db.inbox.delete(item.id);
  }
  return attachments;
}

/** Sends words that NeoCash wrote for the user, leaving their draft and inbox alone. Returns the chat's id. */
export function sendMessage(db: Database, chatId: string, text: string): Promise<string> {
  return atomically(db, async () => {
    if (await runningReplyId(db, chatId))
      throw new InputError('Claude is still replying. Wait for it, or press Stop.');
    await beginTurn(db, await requireChat(db, chatId), text.trim().toWellFormed(), []);
    return chatId;
  });
}

/** Sends the text with all that waits in the inbox, unless a file is still being read or a reply written. */
export function sendDraft(
  db: Database,
  chatId: string | null,
  text: string,
): Promise<{ chatId: string } | 'nothing-to-send' | 'must-wait'> {
  const content = text.trim().toWellFormed();
  return atomically(db, async () => {
    // Together, since the user waits for each read.
    const [chat, waiting, replyId] = await Promise.all([
      chatFor(db, chatId, content),
      listInbox(db),
      chatId && runningReplyId(db, chatId),
    ]);
    const items = waiting.filter(({ reading }) => reading.state !== 'failed');
    if (!content && items.length === 0) return 'nothing-to-send';
    if (replyId || items.some(({ reading }) => reading.state === 'unread')) return 'must-wait';
    await Promise.all([
      beginTurn(db, chat, content, await attach(db, chat.id, items)),
      clearDraft(db, chatId),
    ]);
    return { chatId: chat.id };
  });
}

/** Replaces a message of the user's, and all that followed it, with a new turn. */
export function resendMessage(db: Database, messageId: string, text: string): Promise<Activity | null> {
  return write(db, BY_USER, 'Replaced part of a chat', async (change) => {
    const message = await db.messages.get(messageId);
    if (message?.role !== 'user') throw new InputError('That message has been deleted.');
    const chat = await requireChat(db, message.chatId);
    await removeMessages(db, change, chat.id, message.seq);
    // The summary may tell of messages that are now gone, so the window starts afresh.
    const { epoch, firstSeq } = chat.window;
    const window = message.seq < firstSeq ? chatWindowSchema.parse({ epoch: epoch + 1 }) : chat.window;
    await beginTurn(db, { ...chat, window }, text.trim().toWellFormed(), message.attachments);
  });
}

/** Takes up a reply that failed or was stopped after its last whole round, so that no tool runs twice. */
export function retryReply(db: Database, replyId: string, { overLimit = false } = {}): Promise<void> {
  return atomically(db, async () => {
    const reply = await getReply(db, replyId);
    if (!reply || (await messagesOf(db, reply.chatId).last())?.id !== replyId) {
      throw new InputError('Only the latest reply can be tried again.');
    }
    if (reply.status === 'running' || reply.status === 'done') return;
    await putReply(db, { ...reply, status: 'running', problem: null, unfinished: '' });
    await db.jobs.add({ ...newJob('reply', replyId), overLimit });
  });
}

/** Asks the last question again, in place of the reply that it got. */
export async function regenerateReply(db: Database, reply: Reply): Promise<Activity | null> {
  const question = await db.messages.get({ chatId: reply.chatId, seq: reply.seq - 1 });
  if (!question) throw new InputError('That message has been deleted.');
  return resendMessage(db, question.id, question.content);
}

/** Goes on from a reply that was cut short. Current models take no prefill, so it is a turn of its own. */
export async function continueChat(db: Database, chatId: string): Promise<void> {
  await sendMessage(db, chatId, 'Please continue.');
}
