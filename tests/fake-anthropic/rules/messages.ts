import { refuse } from '../errors';
import type { Issued } from '../issued';
import type { Model } from '../models';
import { type Block, isThinking, type Request, type Turn, turnsOf, withNested } from '../request';
import { thinks } from './options';

const BLOCKS_BY_ROLE: Record<Turn['role'], Block['type'][]> = {
  user: ['text', 'image', 'document', 'tool_result'],
  assistant: [
    'text',
    'thinking',
    'redacted_thinking',
    'tool_use',
    'server_tool_use',
    'web_search_tool_result',
  ],
  system: ['text'],
};

function checkMessage({ role, content }: Turn, at: string): void {
  if (content.length === 0) refuse(`${at}: all messages must have non-empty content`);
  for (const block of content) {
    if (!BLOCKS_BY_ROLE[role].includes(block.type)) {
      refuse(`${at}: \`${block.type}\` blocks are not allowed in ${role} messages`);
    }
    if (block.type === 'tool_result' && block.is_error && !block.content?.length) {
      refuse(`${at}: tool_result content cannot be empty if \`is_error\` is true`);
    }
  }
  const texts = content.flatMap(withNested).filter((block) => block.type === 'text');
  if (texts.some((block) => block.text === '')) refuse('messages: text content blocks must be non-empty');
  // Real replies hold blank blocks among others, so only those may be echoed.
  const isBlank = (block: Block) => block.type === 'text' && block.text.trim() === '';
  if (role === 'assistant' ? content.every(isBlank) : texts.some(isBlank)) {
    refuse('messages: text content blocks must contain non-whitespace text');
  }
  if (role !== 'assistant' && texts.some((block) => block.citations?.length)) {
    refuse(`${at}: \`citations\` are not allowed on ${role} text blocks`);
  }
}

function checkSystemTurns(turns: Turn[], model: Model): void {
  for (const [index, { role }] of turns.entries()) {
    if (role !== 'system') continue;
    if (!model.systemMessages) refuse('messages: role "system" is not supported for this model.');
    if (turns[index - 1]?.role !== 'user' || turns[index + 1]?.role === 'user') {
      refuse('messages: a system message must follow a user turn and precede an assistant turn or the end.');
    }
  }
}

function checkPrefill(request: Request, model: Model, last: Block | undefined): void {
  if (!model.prefill || thinks(request, model)) {
    refuse(
      'This model does not support assistant message prefill. The conversation must end with a user message.',
    );
  }
  if (request.output_config?.format) refuse('output_config.format cannot be used with prefill.');
  if (last && isThinking(last))
    refuse('messages: The final block in an assistant message cannot be `thinking`.');
  if (last?.type === 'text' && /\s$/.test(last.text)) {
    refuse('messages: final assistant content cannot end with trailing whitespace');
  }
}

export function checkMessages(request: Request, model: Model, issued: Issued): void {
  if (request.system.some((block) => block.text.trim() === '')) {
    refuse('system: text content blocks must contain non-whitespace text');
  }
  for (const [index, message] of request.messages.entries()) checkMessage(message, `messages.${index}`);
  const turns = turnsOf(request);
  checkSystemTurns(turns, model);
  const last = turns.at(-1);
  if (last?.role === 'assistant' && !issued.isPaused(last)) checkPrefill(request, model, last.content.at(-1));
}
