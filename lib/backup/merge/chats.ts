/**
 * A chat is a thread of messages, and two threads are never woven into one. A thread of the backup is already
 * here, or carries one of ours on, or becomes a chat of its own. In that chat, a message that another chat also
 * holds has the id `original~chat`, by which later merges know it.
 */
import { type Chat, chatSchema } from '../../store/records/chat';
import type { Message } from '../../store/records/message';
import { type Contents, isPlainObject, mapDeep } from '../contents';
import { type Edits, mergeFields, unlessSame } from './fields';

interface Thread {
  chat: Chat;
  messages: Message[];
}

interface MergedChats extends Pick<Contents, 'chats' | 'messages'> {
  /** The titles of the chats that are now two. */
  forks: string[];
  /** Points rows of the backup to where their message now is. */
  relink: <T>(rows: T) => T;
}

const originOf = (message?: Message): string | undefined => message?.id.split('~')[0];

function threadsOf({ chats, messages }: Contents): Thread[] {
  const byChat = Map.groupBy(messages, ({ chatId }) => chatId);
  return chats.map((chat) => ({ chat, messages: (byChat.get(chat.id) ?? []).sort((a, b) => a.seq - b.seq) }));
}

/** A reply that was tried again keeps its id, so each side can have finished it in other words. */
function isSame(a: Message, b?: Message): boolean {
  if (!b || originOf(a) !== originOf(b)) return false;
  const areBothDone = [a, b].every((message) => message.role === 'user' || message.status === 'done');
  return !areBothDone || a.content === b.content;
}

function begins(whole: Thread, part: Thread): boolean {
  return part.messages.every((message, at) => isSame(message, whole.messages[at]));
}

const isRunning = (message?: Message): boolean =>
  message?.role === 'assistant' && message.status === 'running';

/** The version that got further, or that still holds its copies of records. */
function further(ours: Message, theirs: Message): Message {
  const progress = (message: Message): number[] =>
    message.role === 'user'
      ? [Number(message.sent !== null), message.refs.length]
      : [
          Number(message.status === 'done'),
          message.rounds.length,
          message.content.length,
          message.refs.length,
        ];
  const step = progress(theirs).map((value, at) => value - (progress(ours)[at] ?? 0));
  const isFurther = !isRunning(ours) && (step.find(Boolean) ?? 0) > 0;
  return isFurther ? { ...theirs, id: ours.id, chatId: ours.chatId } : ours;
}

function joinedChat(ours: Chat, theirs: Chat, hasGrown: boolean, edits: Edits): Chat {
  const named =
    ours.id === theirs.id
      ? mergeFields(ours, theirs, edits.of('chats', ours.id), { schema: chatSchema })
      : ours;
  // A new epoch, since thinking is bound to the history that it was written after.
  const epoch = Math.max(ours.window.epoch, theirs.window.epoch) + 1;
  return unlessSame(ours, {
    ...named,
    window: hasGrown ? { ...theirs.window, epoch, prefix: null } : ours.window,
    nextSeq: Math.max(ours.nextSeq, theirs.nextSeq),
    documentIds: [...new Set([...ours.documentIds, ...theirs.documentIds])],
    holdsOutsideText: ours.holdsOutsideText || theirs.holdsOutsideText,
    goalId: ours.goalId ?? (ours.id === theirs.id ? theirs.goalId : null),
  });
}

export function mergeChats(ours: Contents, theirs: Contents, edits: Edits): MergedChats {
  const threads = new Map(threadsOf(ours).map((thread) => [thread.chat.id, thread]));
  const related = Map.groupBy(threads.values(), ({ messages }) => originOf(messages[0]));
  related.delete(undefined);
  const taken = new Set(ours.messages.map(({ id }) => id));
  const moved = new Map<unknown, Message>();
  const forks: string[] = [];

  for (const their of threadsOf(theirs)) {
    const namesake = threads.get(their.chat.id);
    const candidates = [namesake ?? [], related.get(originOf(their.messages[0])) ?? []].flat();
    let thread =
      candidates.find((our) => begins(our, their)) ??
      candidates.find((our) => begins(their, our) && !isRunning(our.messages.at(-1)));
    if (thread) {
      thread.chat = joinedChat(
        thread.chat,
        their.chat,
        their.messages.length > thread.messages.length,
        edits,
      );
    } else {
      const title = `${their.chat.title.slice(0, 180)} (from backup)`;
      const chat = namesake ? { ...their.chat, id: crypto.randomUUID(), title, goalId: null } : their.chat;
      if (namesake) forks.push(namesake.chat.title);
      thread = { chat, messages: [] };
      threads.set(chat.id, thread);
    }
    const { chat, messages } = thread;
    for (const [at, message] of their.messages.entries()) {
      const our = messages[at];
      const id = taken.has(message.id) ? `${originOf(message)}~${chat.id}` : message.id;
      const placed = our ? further(our, message) : { ...message, id, chatId: chat.id };
      messages[at] = placed;
      taken.add(placed.id);
      if (placed.id !== message.id || chat.id !== message.chatId) moved.set(message.id, placed);
    }
  }

  const relinkOne = (part: unknown): unknown => {
    const message = isPlainObject(part) && moved.get(part.messageId);
    if (!message) return part;
    const chatField = 'conversationId' in part ? 'conversationId' : 'chatId';
    return { ...part, messageId: message.id, [chatField]: message.chatId };
  };
  const all = [...threads.values()];
  return {
    chats: all.map(({ chat }) => chat),
    // A message that belongs to no chat is not ours to drop.
    messages: [
      ...all.flatMap(({ messages }) => messages),
      ...ours.messages.filter(({ chatId }) => !threads.has(chatId)),
    ],
    forks,
    relink: (rows) => (moved.size === 0 ? rows : mapDeep(rows, relinkOne)),
  };
}
