import type { Model } from './models';
import type { ApiRequest } from './types';

type Settings = Pick<ApiRequest, 'model' | 'max_tokens' | 'thinking' | 'output_config'>;

const DEPTHS = {
  least: { effort: 'low', outputTokens: 4096 },
  everyday: { effort: 'medium', outputTokens: 16_000 },
  research: { effort: 'high', outputTokens: 32_000 },
} as const;
type Depth = keyof typeof DEPTHS;

function thinkingFor(model: Model, depth: Depth, maxTokens: number): Settings['thinking'] {
  const takes = (type: Model['thinking'][number]): boolean => model.thinking.includes(type);
  if (depth !== 'research') {
    if (takes('disabled')) return { type: 'disabled' };
    return takes('between_tools') ? { type: 'between_tools' } : undefined;
  }
  if (takes('adaptive')) return { type: 'adaptive', display: 'summarized' };
  return takes('enabled') ? { type: 'enabled', budget_tokens: Math.floor(maxTokens / 2) } : undefined;
}

/** Only what the model's capabilities say that it takes. */
export function settingsFor(model: Model, depth: Depth): Settings {
  const { effort, outputTokens } = DEPTHS[depth];
  const maxTokens = Math.min(outputTokens, model.outputTokens);
  return {
    model: model.id,
    max_tokens: maxTokens,
    thinking: thinkingFor(model, depth, maxTokens),
    output_config: model.efforts.includes(effort) ? { effort } : undefined,
  };
}
