import * as z from 'zod';
import { type Cacheable, readCached } from '../store/cache';
import type { Database } from '../store/database';

export const thinkingTypeSchema = z.enum(['adaptive', 'enabled', 'disabled', 'between_tools']);
export const effortSchema = z.enum(['low', 'medium', 'high']);

const modelSchema = z.object({
  id: z.string(),
  name: z.string(),
  description: z.string(),
  provider: z.string(),
  line: z.string(),
  deprecated: z.boolean(),
  contextTokens: z.number(),
  outputTokens: z.number(),
  thinking: z.array(thinkingTypeSchema),
  efforts: z.array(effortSchema),
  images: z.boolean(),
  pdfs: z.boolean(),
  structured: z.boolean(),
  webSearch: z.boolean(),
});
export type Model = z.infer<typeof modelSchema>;

const DAY_MS = 24 * 60 * 60 * 1000;

/** The API's own list, newest first. */
export const LISTED_MODELS: Cacheable<Model[]> = {
  key: 'models/listed',
  schema: z.array(modelSchema),
  lifetimeMs: DAY_MS,
};
/** Models that the API has refused to serve, whatever its list says. */
export const GONE_MODELS: Cacheable<string[]> = {
  key: 'models/gone',
  schema: z.array(z.string()),
  lifetimeMs: DAY_MS,
};

const DESCRIPTIONS: Record<string, string> = {
  haiku: 'Quickest and cheapest',
  sonnet: 'Best balance for everyday questions',
  opus: 'Deeper analysis, at a higher price',
  fable: 'The most capable, and the dearest',
};

/** For a model that nothing is known of: a request with no optional setting is one that every model takes. */
export function plainModel(id: string, name: string): Model {
  const line = Object.keys(DESCRIPTIONS).find((known) => id.includes(known)) ?? '';
  return {
    id,
    name,
    line,
    description: DESCRIPTIONS[line] ?? '',
    provider: 'Anthropic',
    deprecated: false,
    contextTokens: 200_000,
    outputTokens: 8192,
    thinking: [],
    efforts: [],
    images: true,
    pdfs: true,
    structured: true,
    webSearch: true,
  };
}

function builtIn(
  id: string,
  name: string,
  thinking: Model['thinking'],
  differences: Partial<Model> = {},
): Model {
  const efforts = effortSchema.options;
  return {
    ...plainModel(id, name),
    contextTokens: 1_000_000,
    outputTokens: 128_000,
    thinking,
    efforts,
    ...differences,
  };
}

export const BUILT_IN_MODELS: Model[] = [
  builtIn('claude-fable-5-2', 'Claude Fable 5.2', ['adaptive']),
  builtIn('claude-haiku-5-5', 'Claude Haiku 5.5', ['adaptive', 'disabled']),
  builtIn('claude-sonnet-5-5', 'Claude Sonnet 5.5', ['adaptive', 'between_tools']),
  builtIn('claude-opus-5-5', 'Claude Opus 5.5', ['adaptive']),
  builtIn('claude-sonnet-4-6', 'Claude Sonnet 4.6', ['adaptive', 'enabled', 'disabled']),
  builtIn('claude-haiku-4-5-20251001', 'Claude Haiku 4.5', ['enabled', 'disabled'], {
    contextTokens: 200_000,
    outputTokens: 64_000,
    efforts: [],
  }),
];

export interface Catalog {
  models: Model[];
  /** Those that the API refused. After a day each gets another try. */
  gone: string[];
}

/** Never waits for the API: the list that is held serves, however old. */
export async function readCatalog(db: Database): Promise<Catalog> {
  const [{ value: listed }, refused] = await Promise.all([
    readCached(db, LISTED_MODELS),
    readCached(db, GONE_MODELS),
  ]);
  const gone = Date.now() - (refused.fetchedAt ?? 0) < GONE_MODELS.lifetimeMs ? (refused.value ?? []) : [];
  return { gone, models: (listed?.length ? listed : BUILT_IN_MODELS).filter(({ id }) => !gone.includes(id)) };
}

export async function listModels(db: Database): Promise<Model[]> {
  return (await readCatalog(db)).models;
}

const ROLES = {
  chat: { line: 'sonnet', preferred: ['claude-sonnet-5-5', 'claude-sonnet-4-6'] },
  small: { line: 'haiku', preferred: ['claude-haiku-5-5', 'claude-haiku-4-5-20251001'] },
};
export type ModelRole = keyof typeof ROLES;

/** The first of `wanted` that is still served, else the role's default. Undefined only when no model is left. */
export function chooseModel(
  models: Model[],
  role: ModelRole,
  wanted: Array<string | null> = [],
): Model | undefined {
  const byId = (ids: Array<string | null>, among: Model[]): Model[] =>
    ids.flatMap((id) => among.filter((model) => model.id === id));
  const able = models.filter((model) => role === 'chat' || model.structured);
  const defaults = (among: Model[]): Model[] => [
    ...byId(ROLES[role].preferred, among),
    ...among.filter((model) => model.line === ROLES[role].line),
  ];
  // A deprecated model is closed to new users, so an active one of the same line comes first.
  const active = able.filter((model) => !model.deprecated);
  const sonnets = active.filter((model) => model.line === ROLES.chat.line);
  return [...byId(wanted, able), ...defaults(active), ...defaults(able), ...sonnets, ...active, ...able][0];
}
