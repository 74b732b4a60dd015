import type { ApiFailure } from './errors';
import { minimalValue, type Schema } from './json-schema';
import type { Block } from './request';

export interface SearchScript {
  query: string;
  results?: { url: string; title: string; page_age?: string | null }[];
  errorCode?: string;
  /** Leave the search unanswered. Its result then opens the next reply. */
  pending?: boolean;
}

/** What the fake answers. The content comes in the order thinking, search, text, tools. */
export interface Script {
  text?: string;
  thinking?: string;
  tools?: { name: string; input?: Record<string, unknown>; id?: string }[];
  search?: SearchScript;
  /** Sources for the text; `true` cites every search result of this reply. */
  citations?: true | { url: string; title?: string; cited_text?: string }[];
  /** The exact content, instead of the fields above. Thinking without a signature is signed. */
  blocks?: (Block | { type: 'thinking'; thinking: string })[];
  stopReason?: string;
  stopDetails?: object;
  /** Overrides the counted figures. */
  usage?: object;
  /** How many deltas the text comes in, or the deltas themselves. */
  chunks?: number | string[];
  chunkDelayMs?: number;
  /** Awaited before each delta of the text, to pace it or note when it went. */
  beforeChunk?: () => Promise<void>;
  /** A wait before the response's headers. */
  delayMs?: number;
  /** Send the text, then wait for this before going on. */
  hold?: Promise<unknown>;
  error?: ApiFailure;
  /** An `error` event after the text. */
  streamError?: { type: string; message: string };
  /** Close the socket after the text. A client drops what it has not read, so `hold` until that is seen. */
  cut?: boolean;
  /** A recorded event stream, sent as it is. */
  replay?: string;
}

export type Reply = string | Script;

const SCRIPT_KEYS: string[] = [
  ...['text', 'thinking', 'tools', 'search', 'citations', 'blocks', 'stopReason', 'stopDetails', 'usage'],
  ...['chunks', 'chunkDelayMs', 'beforeChunk', 'delayMs', 'hold', 'error', 'streamError', 'cut', 'replay'],
];

export const DEFAULT_TEXT = 'This is a sample reply.';

export function asScript(reply: Reply = DEFAULT_TEXT): Script {
  if (typeof reply === 'string') return { text: reply };
  const unknown = Object.keys(reply).find((key) => !SCRIPT_KEYS.includes(key));
  if (unknown) throw new Error(`A reply has no field "${unknown}".`);
  return reply;
}

/** An object is a script if it has only a script's fields and the schema names none of them. */
export function structuredScript(answer: object | string | undefined, schema: Schema): Script {
  if (typeof answer === 'string') return { text: answer };
  const keys = Object.keys(answer ?? {});
  const isScript =
    keys.length > 0 && keys.every((key) => SCRIPT_KEYS.includes(key) && !schema.properties?.[key]);
  if (isScript) return { text: JSON.stringify(minimalValue(schema)), ...answer };
  return { text: JSON.stringify(answer ?? minimalValue(schema)) };
}
