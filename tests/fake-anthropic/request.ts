import * as z from 'zod';
import { refuse } from './errors';

// Objects are strict, as the API's are: a field of ours that leaks into a request is refused.
const object = z.strictObject;
const json = z.record(z.string(), z.unknown());
const cacheControl = object({ type: z.literal('ephemeral'), ttl: z.enum(['5m', '1h']).optional() }).nullish();
const cacheable = { cache_control: cacheControl };
const toolName = z.string().regex(/^[a-zA-Z0-9_-]{1,128}$/);
const toolId = z.string().regex(/^[a-zA-Z0-9_-]+$/);
const call = { id: toolId, name: toolName, input: json, caller: json.optional(), ...cacheable };
const urlSource = object({ type: z.literal('url'), url: z.string() });

const text = object({
  type: z.literal('text'),
  text: z.string(),
  citations: z.array(z.looseObject({ type: z.string(), cited_text: z.string() })).nullish(),
  ...cacheable,
});
const image = object({
  type: z.literal('image'),
  source: z.discriminatedUnion('type', [
    object({
      type: z.literal('base64'),
      media_type: z.enum(['image/jpeg', 'image/png', 'image/gif', 'image/webp']),
      data: z.string(),
    }),
    urlSource,
  ]),
  ...cacheable,
});
const document = object({
  type: z.literal('document'),
  source: z.discriminatedUnion('type', [
    object({ type: z.literal('base64'), media_type: z.literal('application/pdf'), data: z.string() }),
    object({ type: z.literal('text'), media_type: z.literal('text/plain'), data: z.string().min(1) }),
    object({ type: z.literal('content'), content: z.union([z.string(), z.array(z.union([text, image]))]) }),
    urlSource,
  ]),
  title: z.string().min(1).nullish(),
  context: z.string().min(1).nullish(),
  citations: object({ enabled: z.boolean().optional() }).nullish(),
  ...cacheable,
});
const searchResult = object({
  type: z.literal('web_search_result'),
  url: z.string(),
  title: z.string(),
  page_age: z.string().nullish(),
  encrypted_content: z.string(),
});
const block = z.discriminatedUnion('type', [
  text,
  image,
  document,
  object({ type: z.literal('thinking'), thinking: z.string(), signature: z.string() }),
  object({ type: z.literal('redacted_thinking'), data: z.string() }),
  object({ type: z.literal('tool_use'), ...call, toolset_name: z.string().nullish() }),
  object({ type: z.literal('server_tool_use'), ...call }),
  object({
    type: z.literal('tool_result'),
    tool_use_id: toolId,
    content: z.union([z.string(), z.array(z.discriminatedUnion('type', [text, image, document]))]).optional(),
    is_error: z.boolean().optional(),
    ...cacheable,
  }),
  object({
    type: z.literal('web_search_tool_result'),
    tool_use_id: toolId,
    content: z.union([
      z.array(searchResult),
      object({ type: z.literal('web_search_tool_result_error'), error_code: z.string() }),
    ]),
    caller: json.optional(),
    ...cacheable,
  }),
]);

const toolOptions = {
  allowed_callers: z.array(z.string()).optional(),
  defer_loading: z.boolean().optional(),
  strict: z.boolean().optional(),
  ...cacheable,
};
const tool = z.discriminatedUnion('type', [
  object({
    type: z.literal('custom').nullish(),
    name: toolName,
    description: z.string().optional(),
    input_schema: z.looseObject({ type: z.literal('object') }),
    input_examples: z.array(json).optional(),
    eager_input_streaming: z.boolean().nullish(),
    ...toolOptions,
  }),
  object({
    type: z.enum(['web_search_20250305', 'web_search_20260209', 'web_search_20260318']),
    name: z.literal('web_search'),
    max_uses: z.int().positive().nullish(),
    allowed_domains: z.array(z.string()).nullish(),
    blocked_domains: z.array(z.string()).nullish(),
    user_location: json.nullish(),
    ...toolOptions,
  }),
]);

const display = z.enum(['summarized', 'omitted']).nullish();
const parallel = { disable_parallel_tool_use: z.boolean().optional() };
const requestSchema = object({
  model: z.string(),
  max_tokens: z.int().positive(),
  messages: z
    .array(
      object({
        role: z.enum(['user', 'assistant', 'system']),
        content: z.preprocess(asBlocks, z.array(block)),
      }),
    )
    .min(1)
    .max(100_000),
  system: z.preprocess((value) => (value === '' ? [] : asBlocks(value)), z.array(text)).default([]),
  tools: z.array(tool).default([]),
  tool_choice: z
    .discriminatedUnion('type', [
      object({ type: z.enum(['auto', 'any']), ...parallel }),
      object({ type: z.literal('tool'), name: z.string(), ...parallel }),
      object({ type: z.literal('none') }),
    ])
    .optional(),
  thinking: z
    .discriminatedUnion('type', [
      object({ type: z.literal('adaptive'), display }),
      object({ type: z.literal('enabled'), budget_tokens: z.int().min(1024), display }),
      object({ type: z.enum(['disabled', 'between_tools']) }),
    ])
    .optional(),
  output_config: object({
    effort: z.enum(['low', 'medium', 'high', 'xhigh', 'max']).nullish(),
    format: object({ type: z.literal('json_schema'), schema: json }).nullish(),
  }).optional(),
  stream: z.boolean().optional(),
  stop_sequences: z.array(z.string().regex(/\S/)).optional(),
  metadata: object({ user_id: z.string().nullish() }).optional(),
  service_tier: z.enum(['auto', 'standard_only']).optional(),
  inference_geo: z.string().nullish(),
  ...cacheable,
});

/** A request whose shape is right, with string content spelled out as text blocks. */
export type Request = z.infer<typeof requestSchema>;
export type Block = z.infer<typeof block>;
export type Turn = Request['messages'][number];

function asBlocks(content: unknown): unknown {
  return typeof content === 'string' ? [{ type: 'text', text: content }] : content;
}

export function parseRequest(body: unknown): Request {
  const parsed = requestSchema.safeParse(body);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  if (issue?.code === 'unrecognized_keys') {
    refuse(`${[...issue.path, issue.keys[0]].join('.')}: Extra inputs are not permitted`);
  }
  refuse(`${issue?.path.join('.')}: ${issue?.message}`);
}

/** Messages as the model sees them: neighbours of one role are one turn. */
export function turnsOf(request: Request): Turn[] {
  const turns: Turn[] = [];
  for (const { role, content } of request.messages) {
    const last = turns.at(-1);
    if (last?.role === role) last.content.push(...content);
    else turns.push({ role, content: [...content] });
  }
  return turns;
}

export function withNested(block: Block): Block[] {
  return block.type === 'tool_result' && Array.isArray(block.content) ? [block, ...block.content] : [block];
}

/** Every block of every message, those inside tool results included. */
export function blocksOf(request: Request): Block[] {
  return request.messages.flatMap((message) => message.content.flatMap(withNested));
}

export function declaresSearch(request: Request): boolean {
  return request.tools.some((tool) => tool.type?.startsWith('web_search'));
}

export function isThinking(block: Block): block is Extract<Block, { type: `${string}thinking` }> {
  return block.type === 'thinking' || block.type === 'redacted_thinking';
}
