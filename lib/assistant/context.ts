import { formatDate, localDate } from '../finance/dates';
import { listMemories } from '../memory/memories';
import { recall } from '../memory/recall';
import type { Settings } from '../settings/settings';
import type { Database } from '../store/database';
import { holderOf } from '../store/held';
import type { Chat, Specialist } from '../store/records/chat';
import { refTo } from '../store/records/common';
import type { MemoryRecord } from '../store/records/memory';
import type { ContextItem, Message, UserMessage } from '../store/records/message';
import { goalItems } from './goals/context';
import type { Mask } from './masking';
import { tagged } from './prompts/markup';
import { SPECIALIST_BRIEFS } from './prompts/specialists';
import { DISCLAIMER_NOTE } from './prompts/system';
import { reviewItems } from './reviews/chat-context';
import { alertItems } from './signals/context';

const holdMemories = holderOf<MemoryRecord[]>('memories');

export function heldMemories(db: Database): Promise<MemoryRecord[]> {
  return holdMemories(db, 'all', () => listMemories(db));
}

/** So that a memory which is held is masked once. */
const described = new WeakMap<MemoryRecord, { mask: Mask; text: string }>();

export function describeMemory(memory: MemoryRecord, mask: Mask): string {
  const known = described.get(memory);
  if (known?.mask === mask) return known.text;
  const { id, type, category, updatedAt } = memory;
  const text = tagged('memory', mask(memory.content), { id, type, category, noted: localDate(updatedAt) });
  described.set(memory, { mask, text });
  return text;
}

interface Situation {
  chat: Chat;
  message: UserMessage;
  specialist: Specialist;
  settings: Settings;
  mask: Mask;
}

export function recalledItems(all: MemoryRecord[], subject: string, mask: Mask): ContextItem[] {
  const recalled = recall(all, subject);
  const items: ContextItem[] = recalled.map((memory) => {
    const ref = refTo('memories', memory.id);
    return { key: ref, ref, text: describeMemory(memory, mask) };
  });
  if (recalled.length === all.length) return items;
  return [
    ...items,
    { key: 'more-memories', text: 'There are more memories than these. Use search_memories to find them.' },
  ];
}

/** How the user answered the changes that waited for a click. It names no content, so it is no copy of any. */
async function proposalItems(db: Database, { chat }: Situation): Promise<ContextItem[]> {
  const answered = (await db.proposals.where({ chatId: chat.id }).sortBy('createdAt')).filter(
    ({ state }) => state !== 'pending',
  );
  return answered.slice(-10).map(({ id, state }) => ({
    key: refTo('proposals', id),
    text: `Request ${id} was ${state === 'accepted' ? 'approved and applied' : 'not applied'}.`,
  }));
}

export function householdItems(settings: Settings): ContextItem[] {
  const today = localDate();
  const country = new Intl.DisplayNames('en', { type: 'region' }).of(settings.country);
  return [
    { key: 'date', text: `Today is ${today} (${formatDate(today, { weekday: 'long' })}).` },
    { key: 'profile', text: `The user's country is ${country} and their currency is ${settings.currency}.` },
  ];
}

async function currentItems(db: Database, situation: Situation): Promise<ContextItem[]> {
  const { chat, message, specialist, settings, mask } = situation;
  const [memories, ...others] = await Promise.all([
    heldMemories(db),
    goalItems(db, chat, mask),
    alertItems(db, chat, mask),
    reviewItems(db, chat.id, mask),
    proposalItems(db, situation),
  ]);
  return [
    ...householdItems(settings),
    { key: 'specialist', text: tagged('specialist', SPECIALIST_BRIEFS[specialist], { name: specialist }) },
    ...(situation.chat.window.firstSeq === 0 ? [{ key: 'disclaimer', text: DISCLAIMER_NOTE }] : []),
    ...recalledItems(memories, message.content, mask),
    ...others.flat(),
  ];
}

/** What this turn must tell Claude: whatever the earlier messages in the window do not already say. */
export async function contextFor(
  db: Database,
  situation: Situation,
  earlier: Message[],
): Promise<ContextItem[]> {
  const parts = earlier.flatMap((message) => (message.role === 'user' ? (message.sent ?? []) : []));
  const items = parts.flatMap((part) => (part.type === 'context' ? part.items : []));
  const told = new Map(items.map(({ key, text }) => [key, text]));
  return (await currentItems(db, situation)).filter(({ key, text }) => told.get(key) !== text);
}
