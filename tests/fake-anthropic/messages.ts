import type { ServerResponse } from 'node:http';
import { checkBreakpoints, type Prefix, PromptCache, prefixesOf } from './cache';
import { type Context, compose, newId } from './compose';
import { errors, Refused } from './errors';
import { readRecording } from './events';
import { Issued } from './issued';
import type { Model } from './models';
import type { Script, SearchScript } from './reply';
import type { Request } from './request';
import { checkAttachments } from './rules/attachments';
import { checkMessages } from './rules/messages';
import { checkOptions } from './rules/options';
import { checkPairing } from './rules/pairing';
import { checkSchemas } from './rules/schemas';
import { sendRecording, sendStream, sendWhole } from './send';
import { blockTokens, sum } from './tokens';

type Accepted = Context & { prefixes: Prefix[] };

/** `POST /v1/messages`: first `accept` a request, then `answer` it. */
export class MessagesEndpoint {
  private readonly cache = new PromptCache();
  private readonly issued = new Issued();
  private readonly searches = new Map<string, SearchScript>();

  accept(request: Request, model: Model, contextLimit: number): Accepted {
    checkOptions(request, model);
    checkSchemas(request);
    const { pendingSearches } = checkPairing(request);
    checkMessages(request, model, this.issued);
    checkAttachments(request, model);
    checkBreakpoints(request);
    this.issued.checkEncryptedFields(request);
    const sign = this.issued.checkThinking(request, model);
    const prefixes = prefixesOf(request, model);
    const tokens = prefixes.at(-1)?.tokens ?? 0;
    if (tokens > contextLimit) throw new Refused(errors.promptTooLong(tokens, contextLimit).error);
    return { request, model, sign, pendingSearches, searches: this.searches, prefixes };
  }

  /** The usage is known at once; sending may take as long as the script says. */
  answer(
    accepted: Accepted,
    script: Script,
  ): { usage: object; send(to: ServerResponse): Promise<void> | void } {
    const { request, model, prefixes } = accepted;
    const { replay } = script;
    if (replay !== undefined) {
      if (!request.stream) throw new Error('A recorded stream cannot answer a request without `stream`.');
      const { blocks, stopReason, usage } = readRecording(replay);
      this.issued.remember(blocks, stopReason);
      return { usage, send: (response) => sendRecording(response, replay) };
    }
    const { blocks, stopReason, outputTokens } = compose(script, accepted);
    this.issued.remember(blocks, stopReason);
    const input = this.cache.use(prefixes, model.cacheMinimum);
    const found = blocks.filter(
      (block) => block.type === 'web_search_tool_result' && Array.isArray(block.content),
    );
    const usage = {
      ...input,
      input_tokens: input.input_tokens + sum(found.map(blockTokens)),
      output_tokens: outputTokens,
      output_tokens_details: null,
      server_tool_use: found.length > 0 ? { web_search_requests: found.length, web_fetch_requests: 0 } : null,
      service_tier: 'standard',
      inference_geo: null,
      speed: null,
      ...script.usage,
    };
    const message = {
      id: newId('msg'),
      type: 'message',
      role: 'assistant',
      model: model.id,
      content: blocks,
      stop_reason: stopReason,
      stop_details: script.stopDetails ? { type: 'refusal', ...script.stopDetails } : null,
      stop_sequence: null,
      container: null,
      diagnostics: null,
      usage,
    };
    return {
      usage,
      send: (response) => (request.stream ? sendStream : sendWhole)(response, message, script),
    };
  }
}
