import { randomUUID } from 'node:crypto';
import { digest, seal } from './digest';
import type { Model } from './models';
import type { Script, SearchScript } from './reply';
import { type Block, declaresSearch, type Request } from './request';
import { thinks } from './rules/options';
import { blockTokens, CHARACTERS_PER_TOKEN } from './tokens';

/** What thinking costs even when its text is hidden. */
export const THINKING_TOKENS = 100;
const caller = { type: 'direct' };

export interface Context {
  request: Request;
  model: Model;
  sign: (thinking: string) => string;
  pendingSearches: string[];
  searches: Map<string, SearchScript>;
}

export interface Content {
  blocks: Block[];
  stopReason: string;
  outputTokens: number;
}

export function newId(prefix: string): string {
  return `${prefix}_${randomUUID().replaceAll('-', '').slice(0, 24)}`;
}

function searchResult(id: string, search: SearchScript | undefined): Block {
  const results = (search?.results ?? []).map(({ url, title, page_age = null }) => ({
    type: 'web_search_result' as const,
    url,
    title,
    page_age,
    encrypted_content: seal([digest(id, url)]),
  }));
  const error_code = search?.errorCode;
  const content = error_code ? { type: 'web_search_tool_result_error' as const, error_code } : results;
  return { type: 'web_search_tool_result', tool_use_id: id, content, caller };
}

function thinkingBlocks(script: Script, { request, model, sign }: Context): Block[] {
  const betweenTools = request.thinking?.type === 'between_tools' && script.thinking !== undefined;
  if (!thinks(request, model) && !betweenTools) return [];
  const asked = request.thinking && 'display' in request.thinking ? request.thinking.display : undefined;
  const shown = betweenTools || (asked ? asked === 'summarized' : !model.bindsThinking);
  const thinking = shown ? (script.thinking ?? 'Working out what is being asked.') : '';
  return [{ type: 'thinking', thinking, signature: sign(thinking) }];
}

function textBlocks(script: Script, before: Block[]): Block[] {
  const text = Array.isArray(script.chunks) ? script.chunks.join('') : script.text;
  if (!text) return [];
  const found = before.flatMap((block) =>
    block.type === 'web_search_tool_result' && Array.isArray(block.content) ? block.content : [],
  );
  const sources = script.citations === true ? found : script.citations;
  const citations = sources?.map((source) => ({
    type: 'web_search_result_location',
    url: source.url,
    title: source.title ?? null,
    cited_text: ('cited_text' in source && source.cited_text) || text.slice(0, 150),
    encrypted_index: seal([digest(source.url)]),
  }));
  return [{ type: 'text', text, citations: citations ?? null }];
}

function scriptedBlocks(script: Script, context: Context): Block[] {
  const blocks = context.pendingSearches.map((id) => searchResult(id, context.searches.get(id)));
  if (script.blocks) {
    const signed = script.blocks.map((block) =>
      block.type === 'thinking' && !('signature' in block)
        ? { ...block, signature: context.sign(block.thinking) }
        : block,
    );
    const finishesSearch = signed[0]?.type === 'web_search_tool_result';
    return finishesSearch ? signed : [...blocks, ...signed];
  }
  blocks.push(...thinkingBlocks(script, context));
  const { search } = script;
  if (search && !declaresSearch(context.request)) throw new Error('A search was scripted, but not declared.');
  const id = newId('srvtoolu');
  const call: Block = {
    type: 'server_tool_use',
    id,
    name: 'web_search',
    input: { query: search?.query },
    caller,
  };
  if (search && !search.pending) blocks.push(call, searchResult(id, search));
  blocks.push(...textBlocks(script, blocks));
  if (search?.pending) {
    blocks.push(call);
    context.searches.set(id, search);
  }
  for (const { name, input = {}, id = newId('toolu') } of script.tools ?? []) {
    blocks.push({ type: 'tool_use', id, name, input, caller });
  }
  return blocks;
}

function outputTokens(block: Block): number {
  if (block.type === 'web_search_tool_result') return 0;
  return block.type === 'thinking' ? Math.max(THINKING_TOKENS, blockTokens(block)) : blockTokens(block);
}

/** The scripted content, cut off where `max_tokens` runs out. */
export function compose(script: Script, context: Context): Content {
  const limit = context.request.max_tokens;
  const blocks: Block[] = [];
  let spent = 0;
  for (const block of scriptedBlocks(script, context)) {
    if (spent + outputTokens(block) > limit) {
      const room = (limit - spent) * CHARACTERS_PER_TOKEN;
      if (room > 0)
        blocks.push(block.type === 'text' ? { ...block, text: block.text.slice(0, room) } : block);
      return { blocks, stopReason: 'max_tokens', outputTokens: limit };
    }
    blocks.push(block);
    spent += outputTokens(block);
  }
  const paused = blocks.at(-1)?.type === 'server_tool_use' ? 'pause_turn' : 'end_turn';
  const natural = blocks.some((block) => block.type === 'tool_use') ? 'tool_use' : paused;
  return { blocks, stopReason: script.stopReason ?? natural, outputTokens: spent };
}
