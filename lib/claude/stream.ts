import { APIConnectionTimeoutError, APIError } from '@anthropic-ai/sdk';
import * as z from 'zod';
import { type Block, blockSchema, type LiveText } from '../store/records/message';
import type { CallPurpose } from '../usage/spending';
import { estimateTokens } from '../usage/tokens';
import { bookUsage, type Claude } from './client';
import { ClaudeError } from './errors';
import type { ApiMessage, ApiRequest } from './types';

export type Progress = Omit<LiveText, 'id' | 'round'>;

interface StreamOptions {
  call: CallPurpose;
  signal: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

export interface Streamed {
  message: ApiMessage;
  /** The request's own size. The final usage also counts each search's rereading of it. */
  promptTokens: number;
}

/** Streams one response and books what it cost, whether or not it arrives whole. */
export async function streamMessage(
  { db, sdkFor }: Claude,
  request: ApiRequest,
  { call, signal, onProgress }: StreamOptions,
): Promise<Streamed> {
  const stream = sdkFor(call).messages.stream(request, { signal });
  const progress: Progress = { text: '', thinking: '', searching: false };
  let opening: ApiMessage['usage'] | undefined;
  stream.on('streamEvent', (event) => {
    if (event.type === 'message_start') opening = { ...event.message.usage };
    if (event.type === 'content_block_start') {
      progress.searching = event.content_block.type === 'server_tool_use';
      if (progress.searching && progress.text.trim()) progress.text = `${progress.text.trimEnd()}\n\n`;
    } else if (event.type === 'content_block_delta' && event.delta.type === 'text_delta') {
      progress.text += event.delta.text;
    } else if (event.type === 'content_block_delta' && event.delta.type === 'thinking_delta') {
      progress.thinking += event.delta.thinking;
    } else return;
    onProgress?.({ ...progress });
  });

  const message = await stream.finalMessage().catch(async (error: unknown) => {
    // A cut response is billed too, but its output count never arrives.
    const output = estimateTokens(progress.text + progress.thinking);
    if (opening) await bookUsage(db, call, request.model, { ...opening, output_tokens: output });
    const explained =
      error instanceof APIError && (!opening || error.type || error instanceof APIConnectionTimeoutError);
    throw explained ? error : new ClaudeError({ kind: 'connection-cut' }, { cause: error });
  });
  await bookUsage(db, call, request.model, message.usage);
  const { input_tokens, cache_creation_input_tokens, cache_read_input_tokens } = opening ?? message.usage;
  return {
    message,
    promptTokens: (input_tokens ?? 0) + (cache_creation_input_tokens ?? 0) + (cache_read_input_tokens ?? 0),
  };
}

/** The blocks of a response that are fit to store and resend. */
export function keptBlocks({ content, stop_reason }: ApiMessage): Block[] {
  // Through JSON, as the API sent them: the SDK hangs helpers of its own on the blocks.
  const received = z.array(blockSchema).parse(JSON.parse(JSON.stringify(content)));
  // Cut-off input can look like a whole call, and a cut-off thought has no signature.
  return received.filter(
    (block) =>
      (block.type !== 'tool_use' || stop_reason === 'tool_use') &&
      (block.type !== 'thinking' || block.signature),
  );
}
