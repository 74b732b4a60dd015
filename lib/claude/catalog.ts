import * as z from 'zod';
import { putCached, refreshCached, ThrottledError, UnreachableError } from '../store/cache';
import type { Claude } from './client';
import { ClaudeError, problemOf } from './errors';
import {
  BUILT_IN_MODELS,
  type Catalog,
  chooseModel,
  effortSchema,
  GONE_MODELS,
  LISTED_MODELS,
  listModels,
  type Model,
  type ModelRole,
  plainModel,
  readCatalog,
  thinkingTypeSchema,
} from './models';

const LIST_TIMEOUT_MS = 10_000;

const supportSchema = z.object({ supported: z.boolean() }).nullish();

const listedModelSchema = z.object({
  id: z.string(),
  display_name: z.string().nullish(),
  created_at: z.coerce.string().nullish(),
  lifecycle: z.string().nullish(),
  max_input_tokens: z.number().nullish(),
  max_tokens: z.number().nullish(),
  capabilities: z
    .object({
      thinking: z.object({ types: z.record(z.string(), supportSchema) }).nullish(),
      effort: z.object({ low: supportSchema, medium: supportSchema, high: supportSchema }).nullish(),
      image_input: supportSchema,
      pdf_input: supportSchema,
      structured_outputs: supportSchema,
      server_tools: z.object({ web_search: supportSchema }).nullish(),
    })
    .nullish(),
});

function modelFrom(entry: z.infer<typeof listedModelSchema>): Model {
  const known = BUILT_IN_MODELS.find((model) => model.id === entry.id) ?? plainModel(entry.id, entry.id);
  const { thinking, effort, image_input, pdf_input, structured_outputs, server_tools } =
    entry.capabilities ?? {};
  return {
    ...known,
    name: entry.display_name ?? known.name,
    deprecated: entry.lifecycle === 'deprecated',
    contextTokens: entry.max_input_tokens || known.contextTokens,
    outputTokens: entry.max_tokens || known.outputTokens,
    thinking: thinking
      ? thinkingTypeSchema.options.filter((type) => thinking.types[type]?.supported)
      : known.thinking,
    efforts: effort ? effortSchema.options.filter((level) => effort[level]?.supported) : known.efforts,
    images: image_input?.supported ?? known.images,
    pdfs: pdf_input?.supported ?? known.pdfs,
    structured: structured_outputs?.supported ?? known.structured,
    webSearch: server_tools?.web_search?.supported ?? known.webSearch,
  };
}

async function fetchModels({ sdkFor }: Claude): Promise<Model[]> {
  try {
    const page = await sdkFor({ purpose: 'models' }).models.list(
      { limit: 1000 },
      { timeout: LIST_TIMEOUT_MS },
    );
    return z
      .array(listedModelSchema)
      .parse(page.data)
      .filter((entry) => entry.lifecycle !== 'retired')
      .toSorted((a, b) => (b.created_at ?? '').localeCompare(a.created_at ?? ''))
      .map(modelFrom);
  } catch (error) {
    // Only the kind is kept, since a gateway's error may echo the key.
    const { kind, retryAt } = problemOf(error);
    if (kind === 'rate-limit') throw new ThrottledError(kind, retryAt);
    throw kind === 'offline' ? new UnreachableError(kind) : new ClaudeError({ kind });
  }
}

/** Some gateways have no list. Then the last good one, or the built-in table, goes on serving. */
export async function refreshCatalog(claude: Claude, gone: string[] = []): Promise<void> {
  await putCached(claude.db, GONE_MODELS, gone);
  await refreshCached(claude.db, LISTED_MODELS, () => fetchModels(claude), { force: true });
}

export async function refreshStaleCatalog(claude: Claude): Promise<void> {
  await refreshCached(claude.db, LISTED_MODELS, () => fetchModels(claude));
}

const MOST_MODELS_TRIED = 4;

/** Runs `call` with the chosen model, moving on to the next best when the API no longer serves that one. */
export async function withModel<T>(
  claude: Claude,
  role: ModelRole,
  wanted: Array<string | null>,
  call: (model: Model) => Promise<T>,
  alreadyRead?: Catalog,
): Promise<T> {
  let { gone, models } = alreadyRead ?? (await readCatalog(claude.db));
  for (let tried = 0; tried < MOST_MODELS_TRIED; tried++) {
    const model = chooseModel(models, role, wanted);
    if (!model) break;
    try {
      return await call(model);
    } catch (error) {
      if (problemOf(error).kind !== 'model-gone') throw error;
      await refreshCatalog(claude, [...(await readCatalog(claude.db)).gone, model.id]);
      models = await listModels(claude.db);
    }
  }
  // When nothing is served the address is at fault, and the models must not stay barred for it.
  await putCached(claude.db, GONE_MODELS, gone);
  throw new ClaudeError({ kind: 'model-gone' });
}
