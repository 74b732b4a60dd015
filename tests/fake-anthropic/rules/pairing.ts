import { refuse } from '../errors';
import { blocksOf, declaresSearch, type Request, type Turn, turnsOf } from '../request';

function callIds(turn: Turn | undefined): string[] {
  return (turn?.content ?? []).flatMap((block) => (block.type === 'tool_use' ? block.id : []));
}

function resultIds(turn: Turn | undefined): string[] {
  return (turn?.content ?? []).flatMap((block) => (block.type === 'tool_result' ? block.tool_use_id : []));
}

function checkClientTools(turns: Turn[]): void {
  for (const [index, turn] of turns.entries()) {
    const answers = resultIds(turns[index + 1]);
    const leading = turns[index + 1]?.content.slice(0, answers.length) ?? [];
    const inFront = leading.every((block) => block.type === 'tool_result');
    const unanswered = callIds(turn).filter((id) => !inFront || !answers.includes(id));
    if (unanswered.length > 0) {
      refuse(
        `messages.${index}: \`tool_use\` ids were found without \`tool_result\` blocks immediately after: ${unanswered.join(', ')}.`,
      );
    }
    const results = resultIds(turn);
    const orphan = results.find((id) => !callIds(turns[index - 1]).includes(id));
    if (orphan)
      refuse(`messages.${index}: unexpected \`tool_use_id\` found in \`tool_result\` blocks: ${orphan}.`);
    if (new Set(results).size < results.length)
      refuse(`messages.${index}: each tool_use must have a single result.`);
  }
}

/** Checks that searches pair up across turns, and returns the ids of those that the reply must finish. */
function checkSearches(request: Request, turns: Turn[]): string[] {
  const open = new Set<string>();
  const refuseOpen = () =>
    refuse(
      `\`web_search\` tool use with id \`${[...open][0]}\` was found without a \`web_search_tool_result\` block`,
    );
  for (const [index, { role, content }] of turns.entries()) {
    const carried = [...open];
    if (role !== 'assistant' && open.size > 0 && content.some((block) => block.type !== 'tool_result'))
      refuseOpen();
    for (const block of content) {
      if (block.type === 'server_tool_use') open.add(block.id);
      if (block.type === 'web_search_tool_result' && !open.delete(block.tool_use_id)) {
        refuse(
          `messages.${index}: unexpected \`tool_use_id\` in \`web_search_tool_result\`: ${block.tool_use_id}.`,
        );
      }
    }
    if (role === 'assistant' && carried.some((id) => open.has(id))) refuseOpen();
  }
  if (open.size > 0 && !declaresSearch(request))
    refuse('A search is pending, but no `web_search` tool was provided.');
  return [...open];
}

export function checkPairing(request: Request): { pendingSearches: string[] } {
  const ids = blocksOf(request).flatMap((block) => ('id' in block ? block.id : []));
  if (new Set(ids).size < ids.length) refuse('messages: `tool_use` ids must be unique');
  const turns = turnsOf(request);
  checkClientTools(turns);
  return { pendingSearches: checkSearches(request, turns) };
}
