import { digest } from './digest';
import { refuse } from './errors';
import type { Model } from './models';
import { type Block, isThinking, type Request, withNested } from './request';
import { blockTokens, textTokens } from './tokens';

const LOOKBACK_BLOCKS = 20;
const LIFETIME_MS = { '5m': 5 * 60_000, '1h': 60 * 60_000 };
type Ttl = keyof typeof LIFETIME_MS;

/** The prompt from its start to the end of one block. */
export interface Prefix {
  hash: string;
  tokens: number;
  breakpoint?: Ttl;
}

export interface InputUsage {
  input_tokens: number;
  cache_read_input_tokens: number;
  cache_creation_input_tokens: number;
  cache_creation: { ephemeral_5m_input_tokens: number; ephemeral_1h_input_tokens: number };
}

function ttlOf(holder: object): Ttl | undefined {
  const marker = (holder as Pick<Request, 'cache_control'>).cache_control;
  return marker ? (marker.ttl ?? '5m') : undefined;
}

export function checkBreakpoints(request: Request): void {
  const blocks = request.messages.flatMap((message) => message.content.flatMap(withNested));
  const ttls = [...request.tools, ...request.system, ...blocks, request].flatMap((item) => ttlOf(item) ?? []);
  if (ttls.length > 4)
    refuse(`A maximum of 4 blocks with cache_control may be provided. Found ${ttls.length}.`);
  if (ttls.includes('5m') && ttls.lastIndexOf('1h') > ttls.indexOf('5m')) {
    refuse("cache_control: a ttl='1h' block must not come after a ttl='5m' block.");
  }
}

/** Tools, then system, then messages. A setting invalidates its own level and those after it. */
export function prefixesOf(request: Request, model: Model): Prefix[] {
  const prefixes: Prefix[] = [];
  let hash = model.id;
  let tokens = 0;
  const add = (content: unknown, size: number, breakpoint?: Ttl) => {
    hash = digest(hash, content);
    tokens += size;
    prefixes.push({ hash, tokens, breakpoint });
  };
  for (const tool of request.tools) {
    add(tool, textTokens(JSON.stringify({ ...tool, cache_control: undefined })), ttlOf(tool));
  }
  const format = request.output_config?.format;
  if (format) add(format, textTokens(JSON.stringify(format.schema)));
  for (const block of request.system) add(block, blockTokens(block), ttlOf(block));
  hash = digest(hash, request.thinking, request.output_config?.effort, request.tool_choice);
  let lastCacheable: Prefix | undefined;
  for (const { role, content } of request.messages) {
    for (const block of content) {
      add([role, block], blockTokens(block), markerWithin(block));
      if (!isThinking(block)) lastCacheable = prefixes.at(-1);
    }
  }
  if (lastCacheable) lastCacheable.breakpoint ??= ttlOf(request);
  return prefixes;
}

function markerWithin(block: Block): Ttl | undefined {
  return withNested(block).map(ttlOf).find(Boolean);
}

/** Entries are written only at breakpoints, and found by looking back from a breakpoint. */
export class PromptCache {
  private readonly entries = new Map<string, { ttl: Ttl; usedAt: number }>();

  use(prefixes: Prefix[], minimum: number): InputUsage {
    const now = Date.now();
    let read = 0;
    const written: Prefix[] = [];
    for (const [index, prefix] of prefixes.entries()) {
      if (!prefix.breakpoint || prefix.tokens < minimum) continue;
      written.push(prefix);
      for (const { hash, tokens } of prefixes.slice(Math.max(0, index + 1 - LOOKBACK_BLOCKS), index + 1)) {
        const entry = this.entries.get(hash);
        if (!entry || now - entry.usedAt > LIFETIME_MS[entry.ttl]) continue;
        entry.usedAt = now;
        read = Math.max(read, tokens);
      }
    }
    for (const { hash, breakpoint = '5m' } of written)
      this.entries.set(hash, { ttl: breakpoint, usedAt: now });
    const beyondRead = (prefix?: Prefix) => Math.max(0, (prefix?.tokens ?? 0) - read);
    const created = beyondRead(written.at(-1));
    const forAnHour = beyondRead(written.findLast((prefix) => prefix.breakpoint === '1h'));
    return {
      input_tokens: beyondRead(prefixes.at(-1)) - created,
      cache_read_input_tokens: read,
      cache_creation_input_tokens: created,
      cache_creation: {
        ephemeral_5m_input_tokens: created - forAnHour,
        ephemeral_1h_input_tokens: forAnHour,
      },
    };
  }
}
