import type { Model } from '../../claude/models';
import { settingsFor } from '../../claude/thinking';
import type { ApiRequest, ContentBlockParam, MessageParam, ToolUnion } from '../../claude/types';
import type { Database } from '../../store/database';
import type { ChatOptions } from '../../store/records/chat';
import type { Block } from '../../store/records/message';
import { estimateTokens } from '../../usage/tokens';
import { SYSTEM_PROMPT } from '../prompts/system';
import { TOOLS } from '../tools';
import { definitionOf } from '../tools/tool';
import { fileBlock } from './file-blocks';
import type { Entry } from './history';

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
