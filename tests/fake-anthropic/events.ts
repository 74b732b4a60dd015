import type { Script } from './reply';
import type { Block } from './request';

export interface Message {
  content: Block[];
  stop_reason: string;
  stop_details: object | null;
  usage: object;
}

export interface StreamEvent {
  type: string;
  delta?: { type?: string; [field: string]: unknown };
  [field: string]: unknown;
}

function split(text: string, count = Math.min(200, Math.ceil(text.length / 16))): string[] {
  const characters = [...text];
  const edge = (index: number) => Math.floor((index * characters.length) / count);
  const pieces = Array.from({ length: count }, (_, i) => characters.slice(edge(i), edge(i + 1)).join(''));
  return pieces.filter(Boolean);
}

function blockParts(
  block: Block,
  chunks: Script['chunks'],
  cutOff: boolean,
): [object, StreamEvent['delta'][]] {
  switch (block.type) {
    case 'text': {
      const given = Array.isArray(chunks) && chunks.join('') === block.text ? chunks : undefined;
      const pieces = given ?? split(block.text, typeof chunks === 'number' ? chunks : undefined);
      const citations = (block.citations ?? []).map((citation) => ({ type: 'citations_delta', citation }));
      const start = { type: 'text', text: '', ...(citations.length > 0 && { citations: [] }) };
      return [start, [...citations, ...pieces.map((text) => ({ type: 'text_delta', text }))]];
    }
    case 'thinking': {
      const deltas = split(block.thinking).map((thinking) => ({ type: 'thinking_delta', thinking }));
      const signature = { type: 'signature_delta', signature: block.signature };
      return [{ ...block, thinking: '', signature: '' }, [...deltas, signature]];
    }
    case 'tool_use':
    case 'server_tool_use': {
      const json = Object.keys(block.input).length > 0 ? JSON.stringify(block.input) : '';
      const pieces = ['', ...split(cutOff ? json.slice(0, Math.ceil(json.length * 0.7)) : json)];
      return [
        { ...block, input: {} },
        pieces.map((partial_json) => ({ type: 'input_json_delta', partial_json })),
      ];
    }
    default:
      return [block, []];
  }
}

export function eventsOf(message: Message, chunks: Script['chunks']): StreamEvent[] {
  const { content, stop_reason, stop_details, usage } = message;
  const opening = { content: [], stop_reason: null, stop_details: null };
  const openingUsage = { ...usage, output_tokens: 1, server_tool_use: null };
  const events: StreamEvent[] = [
    { type: 'message_start', message: { ...message, ...opening, usage: openingUsage } },
    { type: 'ping' },
  ];
  for (const [index, block] of content.entries()) {
    // As recorded: a call that runs out of tokens stops inside its input, and is never closed.
    const cutOff = stop_reason === 'max_tokens' && block.type === 'tool_use' && index === content.length - 1;
    const [content_block, deltas] = blockParts(block, chunks, cutOff);
    events.push({ type: 'content_block_start', index, content_block });
    events.push(...deltas.map((delta) => ({ type: 'content_block_delta', index, delta })));
    if (!cutOff) events.push({ type: 'content_block_stop', index });
  }
  events.push({ type: 'message_delta', delta: { stop_reason, stop_details, stop_sequence: null }, usage });
  return [...events, { type: 'message_stop' }];
}

/** As much of a recorded stream as the fake needs to know it again when it is echoed. */
export function readRecording(recording: string): { blocks: Block[]; stopReason?: string; usage: object } {
  const blocks: Block[] = [];
  let stopReason: string | undefined;
  const usage = {};
  for (const [, data = ''] of recording.matchAll(/^data: ?(.+)$/gm)) {
    const event = JSON.parse(data);
    const { delta = {} } = event;
    const block = blocks[event.index];
    if (event.content_block) blocks[event.index] = event.content_block;
    if (block?.type === 'thinking') {
      block.thinking += delta.thinking ?? '';
      block.signature = delta.signature ?? block.signature;
    }
    if (block?.type === 'text') {
      block.text += delta.text ?? '';
      if (delta.citation) block.citations = [...(block.citations ?? []), delta.citation];
    }
    stopReason = delta.stop_reason ?? stopReason;
    Object.assign(usage, event.message?.usage, event.usage);
  }
  return { blocks, stopReason, usage };
}
