import * as z from 'zod';
import type { Block, Reply, Round } from '../store/records/message';

const sourceSchema = z.object({ url: z.string(), title: z.string().nullish() });
export type WebSource = z.infer<typeof sourceSchema>;

const callSchema = z.object({ id: z.string(), name: z.string(), input: z.unknown() });
export type ToolCall = z.infer<typeof callSchema>;

const searchResultSchema = z.object({
  tool_use_id: z.string(),
  content: z.union([z.array(sourceSchema), z.object({ error_code: z.string() })]),
});
export type SearchResult = z.infer<typeof searchResultSchema>;

function blocksOfType<T>(blocks: Block[], type: string, schema: z.ZodType<T>): T[] {
  return blocks.filter((block) => block.type === type).map((block) => schema.parse(block));
}

export function textOf(blocks: Block[]): string {
  let text = '';
  blocks.forEach((block, index) => {
    if (block.type !== 'text') return;
    // Citations split one sentence over several blocks; anything else between two texts is a pause.
    const afterPause = text.trim() !== '' && blocks[index - 1]?.type !== 'text';
    text += `${afterPause ? '\n\n' : ''}${String(block.text)}`;
  });
  return text.trim();
}

export function thinkingOf(blocks: Block[]): string {
  const thoughts = blocksOfType(blocks, 'thinking', z.object({ thinking: z.string() }));
  return thoughts.flatMap(({ thinking }) => thinking || []).join('\n\n');
}

export function toolCallsOf(blocks: Block[]): ToolCall[] {
  return blocksOfType(blocks, 'tool_use', callSchema);
}

export function searchCallsOf(blocks: Block[]): ToolCall[] {
  return blocksOfType(blocks, 'server_tool_use', callSchema);
}

export function searchResultsOf(blocks: Block[]): SearchResult[] {
  return blocksOfType(blocks, 'web_search_tool_result', searchResultSchema);
}

export function citationsOf(blocks: Block[]): WebSource[] {
  const texts = blocksOfType(blocks, 'text', z.object({ citations: z.array(z.unknown()).nullish() }));
  const cited = texts
    .flatMap((text) => text.citations ?? [])
    .flatMap((one) => sourceSchema.safeParse(one).data ?? []);
  return [...new Map(cited.map((source) => [source.url, source])).values()];
}

export function blocksOf(reply: Reply): Block[] {
  return reply.rounds.flatMap((round) => round.blocks);
}

export function unansweredCalls(round: Round): ToolCall[] {
  return toolCallsOf(round.blocks).filter(
    (call) => !round.results.some((result) => result.toolUseId === call.id),
  );
}
