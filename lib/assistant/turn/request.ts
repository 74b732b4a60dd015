import type { Model } from '../../claude/models';
import { settingsFor } from '../../claude/thinking';
import type { ApiRequest, ContentBlockParam, MessageParam, ToolUnion } from '../../claude/types';
import { hashOf } from '../../library/documents';
import type { Database } from '../../store/database';
import type { ChatOptions, ChatWindow } from '../../store/records/chat';
import type { Block } from '../../store/records/message';
import type { Problem } from '../../store/records/problem';
import { estimateTokens } from '../../usage/tokens';
import { SYSTEM_PROMPT } from '../prompts/system';
import { TOOLS } from '../tools';
import { definitionOf } from '../tools/tool';
import { fileBlock } from './file-blocks';
import { type Entry, isThinking } from './history';

const MOST_SEARCHES = 5;
export const CACHE_MARK = { cache_control: { type: 'ephemeral' } } as const;

const CLIENT_TOOLS: ToolUnion[] = TOOLS.map(definitionOf);
const SEARCH_TOOL: ToolUnion = { type: 'web_search_20250305', name: 'web_search', max_uses: MOST_SEARCHES };

/** What every request carries besides its history. */
export const FIXED_TOKENS = estimateTokens(SYSTEM_PROMPT + JSON.stringify(CLIENT_TOOLS));

export type Setup = Omit<ApiRequest, 'messages'>;

export function setupFor(model: Model, { researchMode, webSearch }: ChatOptions): Setup {
  return {
    ...settingsFor(model, researchMode ? 'research' : 'everyday'),
    system: [{ type: 'text', text: SYSTEM_PROMPT, ...CACHE_MARK }],
    tools: webSearch && model.webSearch ? [...CLIENT_TOOLS, SEARCH_TOOL] : CLIENT_TOOLS,
  };
}

/**
 * A thinking block is bound to everything before it. Comparing each request with the one before catches every
 * cause of a changed prefix at once (a cut, a deletion, a toggle, an upgrade), and ends the epoch.
 */
export async function windowAfter(window: ChatWindow, setup: Setup, entries: Entry[]): Promise<ChatWindow> {
  const spoken = entries.filter((entry) => !('block' in entry && isThinking(entry.block)));
  const hash = (length: number): Promise<string> => hashOf(JSON.stringify([setup, spoken.slice(0, length)]));
  const [before, now] = await Promise.all([window.prefix && hash(window.prefix.length), hash(spoken.length)]);
  const onlyGrew = !window.prefix || window.prefix.hash === before;
  return {
    ...window,
    epoch: onlyGrew ? window.epoch : window.epoch + 1,
    prefix: { length: spoken.length, hash: now },
  };
}

/** The window without what the API has just refused in it. Null when the problem lies elsewhere. */
export function repairedWindow(window: ChatWindow, { kind }: Problem): ChatWindow | null {
  if (kind !== 'stale-thinking' && kind !== 'blank-text') return null;
  return { ...window, epoch: window.epoch + 1, dropBlankText: window.dropBlankText || kind === 'blank-text' };
}

export async function messagesFrom(db: Database, entries: Entry[], model: Model): Promise<MessageParam[]> {
  const messages: Array<{ role: Entry['role']; content: Block[] }> = [];
  for (const entry of entries) {
    const block = 'block' in entry ? entry.block : await fileBlock(db, entry.documentId, model);
    const last = messages.at(-1);
    if (last?.role === entry.role) last.content.push(block);
    else messages.push({ role: entry.role, content: [block] });
  }
  // The last mark writes the cache. The one before reads it, however many blocks a response has added since.
  for (const { content } of messages.filter(({ role }) => role === 'user').slice(-2)) {
    content.push(...content.splice(-1).map((block) => ({ ...block, ...CACHE_MARK })));
  }
  // The blocks are the API's own, echoed, or built above in its shapes.
  return messages.map(({ role, content }) => ({ role, content: content as unknown as ContentBlockParam[] }));
}
