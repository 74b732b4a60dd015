import { zodOutputFormat } from '@anthropic-ai/sdk/helpers/zod';
import type { ContentBlockParam } from '@anthropic-ai/sdk/resources/messages';
import type * as z from 'zod';
import type { Block } from '../store/records/message';
import { type CallPurpose, isOverLimit } from '../usage/spending';
import { withModel } from './catalog';
import { bookUsage, type Claude } from './client';
import { ClaudeError } from './errors';
import type { Model, ModelRole } from './models';
import { settingsFor } from './thinking';

interface Question<T> {
  system: string;
  /** Already masked. */
  prompt: string;
  /** A scan or an image, to go before the prompt. */
  file?: (model: Model) => Promise<Block>;
  schema: z.ZodType<T>;
  call: CallPurpose;
  signal: AbortSignal;
  role?: ModelRole;
  /** The user's choice of model. With it, the answer gets a reply's room and effort. */
  wanted?: Array<string | null>;
}

/** The API does not promise an enum's capitalisation, so a value is matched to the schema's own spelling. */
function parseWithEnumsOf(schema: unknown, text: string): unknown {
  const spellings = new Map<string, Map<string, string>>();
  JSON.stringify(schema, (field, node: { enum?: unknown; anyOf?: Array<{ enum?: unknown }> } | null) => {
    const values = [node, ...(node?.anyOf ?? [])].flatMap((one) =>
      Array.isArray(one?.enum) ? one.enum : [],
    );
    for (const value of values) {
      spellings.set(field, (spellings.get(field) ?? new Map()).set(String(value).toLowerCase(), value));
    }
    return node;
  });
  return JSON.parse(text, (field, value: unknown) =>
    typeof value === 'string' ? (spellings.get(field)?.get(value.toLowerCase()) ?? value) : value,
  );
}

/** A small call whose answer is data. It never runs past the monthly limit. */
export async function askStructured<T>(claude: Claude, question: Question<T>): Promise<T> {
  const { system, prompt, schema, call, signal, role = 'small' } = question;
  if (await isOverLimit(claude.db)) throw new ClaudeError({ kind: 'monthly-limit' });
  const format = { type: 'json_schema' as const, schema: zodOutputFormat(schema).schema };
  const message = await withModel(claude, role, question.wanted ?? [], async (model) => {
    const settings = settingsFor(model, question.file || question.wanted ? 'everyday' : 'least');
    const request = { ...settings, output_config: { ...settings.output_config, format }, system };
    const file = (await question.file?.(model)) as ContentBlockParam | undefined;
    const content = file ? [file, { type: 'text' as const, text: prompt }] : prompt;
    const response = await claude
      .sdkFor(call)
      .messages.create({ ...request, messages: [{ role: 'user', content }] }, { signal });
    await bookUsage(claude.db, call, model.id, response.usage);
    return response;
  });
  if (message.stop_reason === 'refusal') throw new ClaudeError({ kind: 'refused' });
  if (message.stop_reason && message.stop_reason !== 'end_turn') throw new ClaudeError({ kind: 'truncated' });
  try {
    const text = message.content.map((block) => (block.type === 'text' ? block.text : '')).join('');
    return schema.parse(parseWithEnumsOf(format.schema, text));
  } catch (error) {
    throw new ClaudeError({ kind: 'malformed' }, { cause: error });
  }
}
