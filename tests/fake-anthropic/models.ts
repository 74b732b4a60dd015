import type { ModelCapabilities, ModelInfo } from '@anthropic-ai/sdk/resources/models';
import { refuse } from './errors';

/** What a model accepts, beyond what the model list tells a client. */
interface Traits {
  thinking: string[];
  effort: string[];
  /** Thinks unasked, hides the text unasked, and binds each block to its prefix. */
  bindsThinking: boolean;
  forcedTool: boolean;
  prefill: boolean;
  systemMessages: boolean;
  cacheMinimum: number;
  context: number;
  output: number;
}

export interface Model extends Traits {
  id: string;
  capabilities: ModelCapabilities;
}

const CURRENT: Traits = {
  thinking: ['adaptive'],
  effort: ['low', 'medium', 'high', 'xhigh', 'max'],
  bindsThinking: true,
  forcedTool: false,
  prefill: false,
  systemMessages: true,
  cacheMinimum: 512,
  context: 1_000_000,
  output: 128_000,
};
const OLDER: Traits = { ...CURRENT, bindsThinking: false, forcedTool: true, systemMessages: false };

// Newest first, as the API lists them.
const TRAITS: Record<string, Traits> = {
  'claude-fable-5-2': CURRENT,
  'claude-haiku-5-5': {
    ...CURRENT,
    thinking: ['adaptive', 'disabled'],
    forcedTool: true,
    systemMessages: false,
  },
  'claude-sonnet-5-5': { ...CURRENT, thinking: ['adaptive', 'between_tools'] },
  'claude-opus-5-5': CURRENT,
  'claude-sonnet-4-6': {
    ...OLDER,
    thinking: ['adaptive', 'enabled', 'disabled'],
    effort: ['low', 'medium', 'high', 'max'],
    cacheMinimum: 1024,
  },
  'claude-haiku-4-5-20251001': {
    ...OLDER,
    thinking: ['enabled', 'disabled'],
    effort: [],
    prefill: true,
    cacheMinimum: 4096,
    context: 200_000,
    output: 64_000,
  },
};
const RELEASED: Record<string, string> = {
  'claude-fable-5-2': '2026-11-09',
  'claude-haiku-5-5': '2026-10-07',
  'claude-sonnet-5-5': '2026-09-28',
  'claude-opus-5-5': '2026-09-22',
  'claude-sonnet-4-6': '2026-02-17',
  'claude-haiku-4-5-20251001': '2025-10-15',
};

function capabilitiesOf({ thinking, effort }: Traits): ModelCapabilities {
  const yes = () => ({ supported: true });
  const thinks = (type: string) => ({ supported: thinking.includes(type) });
  const tries = (level: string) => ({ supported: effort.includes(level) });
  return {
    async_tools: { supported: false },
    batch: yes(),
    citations: yes(),
    code_execution: { supported: effort.length > 0 },
    context_management: {
      supported: false,
      clear_thinking_20251015: null,
      clear_tool_uses_20250919: null,
      compact_20260112: null,
    },
    effort: {
      supported: effort.length > 0,
      low: tries('low'),
      medium: tries('medium'),
      high: tries('high'),
      xhigh: tries('xhigh'),
      max: tries('max'),
    },
    image_input: yes(),
    pdf_input: yes(),
    server_tools: { supported: true, code_execution: yes(), web_search: yes() },
    structured_outputs: yes(),
    thinking: {
      supported: true,
      types: {
        adaptive: thinks('adaptive'),
        between_tools: thinks('between_tools'),
        disabled: thinks('disabled'),
        enabled: thinks('enabled'),
      },
    },
  };
}

/** An entry for `fake.models`. An id that the fake does not know behaves like the newest models. */
export function modelInfo(id: string, overrides: Partial<ModelInfo> = {}): ModelInfo {
  const traits = TRAITS[id] ?? CURRENT;
  const [, line = '', ...numbers] = id.split('-');
  const version = numbers.filter((part) => part.length < 8).join('.');
  return {
    type: 'model',
    id,
    display_name: `Claude ${line.charAt(0).toUpperCase()}${line.slice(1)} ${version}`,
    created_at: `${RELEASED[id] ?? '2026-12-01'}T00:00:00Z`,
    line: (['haiku', 'sonnet', 'opus', 'fable', 'mythos'] as const).find((name) => name === line) ?? null,
    lifecycle: 'active',
    deprecated_at: null,
    retires_at: null,
    max_input_tokens: traits.context,
    max_tokens: traits.output,
    capabilities: capabilitiesOf(traits),
    ...overrides,
  };
}

export function defaultModels(): ModelInfo[] {
  return Object.keys(TRAITS).map((id) => modelInfo(id));
}

export function findModelInfo(models: ModelInfo[], id: string): ModelInfo {
  const named = (model: ModelInfo) => model.id === id || model.id.replace(/-\d{8}$/, '') === id;
  return models.find(named) ?? refuse(`model: ${id}`, 404);
}

/** A model keeps its rules even when the list hides its capabilities. */
export function callableModel(models: ModelInfo[], id: string): Model {
  const info = findModelInfo(models, id);
  if (info.lifecycle === 'retired') refuse(`model: ${id}`, 404);
  const traits = TRAITS[info.id] ?? CURRENT;
  return {
    ...traits,
    id: info.id,
    context: info.max_input_tokens ?? traits.context,
    output: info.max_tokens ?? traits.output,
    capabilities: info.capabilities ?? capabilitiesOf(traits),
  };
}

export function listModels(models: ModelInfo[], query: URLSearchParams): object {
  const limit = Number(query.get('limit') ?? 20);
  if (!Number.isInteger(limit) || limit < 1 || limit > 1000) refuse('limit: must be between 1 and 1000');
  const asked = [...query.getAll('lifecycle'), ...query.getAll('lifecycle[]')].flatMap((v) => v.split(','));
  const stages = asked.length > 0 ? asked : ['active', 'deprecated'];
  const listed = models
    .filter((model) => stages.includes(model.lifecycle))
    .sort((a, b) => b.created_at.localeCompare(a.created_at));
  const position = (id: string) => {
    const index = listed.findIndex((model) => model.id === id);
    return index < 0 ? refuse(`Unknown cursor: ${id}`) : index;
  };
  const [after, before] = [query.get('after_id'), query.get('before_id')];
  const rest = listed.slice(after ? position(after) + 1 : 0, before ? position(before) : undefined);
  const data = before ? rest.slice(-limit) : rest.slice(0, limit);
  return {
    data,
    has_more: rest.length > limit,
    first_id: data[0]?.id ?? null,
    last_id: data.at(-1)?.id ?? null,
  };
}
