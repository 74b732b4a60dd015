import { newChat } from '../../lib/chats/send';
import { localDate, monthOf } from '../../lib/finance/dates';
import { joinSections } from '../../lib/library/sections';
import { type Chat, chatOptionsSchema, chatSchema } from '../../lib/store/records/chat';
import { newRecord } from '../../lib/store/records/common';
import { type DocumentRecord, documentSchema } from '../../lib/store/records/document';
import { type MemoryRecord, memorySchema } from '../../lib/store/records/memory';
import { type Message, messageSchema } from '../../lib/store/records/message';
import type { UsageRecord } from '../../lib/store/records/usage';
import { type Random, sampleText, seeded } from './sample-data';

const LONG_CHAT = { id: 'long', messages: 500 };
/** Said once, in the oldest chat. */
export const RARE_WORD = 'catamaran';
const MESSAGES_PER_CHAT = 10;
const TWO_YEARS_MS = 730 * 86_400_000;
const MODEL = 'claude-sonnet-5-5';

function turnOf(random: Random, { id: chatId, createdAt: timestamp }: Chat, seq: number): Message[] {
  const isFirstEver = chatId === 'chat-0' && seq === 0;
  const question = `${sampleText(random, 20)}${isFirstEver ? ` ${RARE_WORD}` : ''}`;
  const answer = sampleText(random, 120);
  const base = { chatId, timestamp, refs: [] };
  const user = { role: 'user', content: question, attachments: [], sent: [{ type: 'text', text: question }] };
  const reply = {
    role: 'assistant',
    content: answer,
    rounds: [{ blocks: [{ type: 'text', text: answer }], results: [], epoch: 0 }],
    status: 'done',
    specialist: 'budget',
    model: MODEL,
    unfinished: '',
    problem: null,
  };
  return [user, reply].map((fields, at) =>
    messageSchema.parse({ ...base, ...fields, id: crypto.randomUUID(), seq: seq + at }),
  );
}

function documentOf(random: Random, at: number): Omit<DocumentRecord, 'content'> {
  const pages = Array.from({ length: 10 }, (_, page) => ({
    label: `Page ${page + 1}`,
    text: sampleText(random, 400),
  }));
  const text = joinSections(pages);
  return documentSchema.omit({ content: true }).parse({
    ...newRecord(),
    ...text,
    title: `Sample letter ${at}`,
    fileName: `letter-${at}.txt`,
    date: localDate(),
    type: 'text',
    mediaType: 'text/plain',
    size: text.extractedText.length,
    hash: `sample-${at}`,
    conversationId: null,
    visual: false,
    notes: [],
    url: null,
  });
}

function memoryOf(random: Random): MemoryRecord {
  const origin = { conversationId: null, messageId: null, author: 'user', quote: null };
  const content = sampleText(random, 14);
  return memorySchema.parse({ ...newRecord(), ...origin, type: 'fact', category: 'expenses', content });
}

function callsOf({ id: messageId, chatId, timestamp: at }: Message): UsageRecord[] {
  const tokens = { input: 400, cacheWrite: 0, cacheRead: 6000, output: 200, searches: 0 };
  const call = { ...tokens, at, month: monthOf(localDate(at)), model: MODEL, microDollars: 5000 };
  const purposes = ['reply', 'after-turn'] as const;
  return purposes.map((purpose) => ({ ...call, id: crypto.randomUUID(), purpose, chatId, messageId }));
}

/** Each table's rows. A document's file is left for the browser to make from its text. */
export function sampleRecords(size: {
  chats: number;
  documents: number;
  memories: number;
}): Record<string, object[]> {
  const random = seeded(7);
  const chats = Array.from({ length: size.chats }, (_, at): Chat => {
    const isLong = at === size.chats - 1;
    const createdAt = Date.now() - Math.round(TWO_YEARS_MS * (1 - (at + 1) / size.chats));
    return chatSchema.parse({
      ...newChat(sampleText(random, 5), chatOptionsSchema.parse({})),
      id: isLong ? LONG_CHAT.id : `chat-${at}`,
      nextSeq: isLong ? LONG_CHAT.messages : MESSAGES_PER_CHAT,
      titledBy: 'assistant',
      createdAt,
      updatedAt: createdAt,
    });
  });
  const messages = chats.flatMap((chat) =>
    Array.from({ length: chat.nextSeq / 2 }, (_, turn) => turnOf(random, chat, turn * 2)).flat(),
  );
  return {
    chats,
    messages,
    usage: messages.filter(({ role }) => role === 'assistant').flatMap(callsOf),
    documents: Array.from({ length: size.documents }, (_, at) => documentOf(random, at)),
    memories: Array.from({ length: size.memories }, () => memoryOf(random)),
    // As the write path would have left them.
    cache: ['memories', 'messages', 'usage'].map((table) => ({ id: `${table}-revision`, value: 'seeded' })),
    settings: [{ id: 'location', value: { place: 'chat', chatId: LONG_CHAT.id, section: null } }],
  };
}
