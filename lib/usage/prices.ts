import type { TokenCounts } from '../store/records/usage';

export const PRICES_DATE = '2026-12-20';

/** US dollars per million tokens, which is also millionths of a dollar per token. */
interface Price {
  input: number;
  output: number;
  cacheRead: number;
  /** Past `above` prompt tokens, every token costs `times` as much. */
  longPrompt?: { above: number; times: number };
}

const FABLE: Price = { input: 8, output: 40, cacheRead: 0.2 };
const OPUS: Price = { input: 4, output: 20, cacheRead: 0.2 };
const SONNET: Price = { input: 2, output: 10, cacheRead: 0.1 };
const HAIKU: Price = { input: 0.1, output: 0.5, cacheRead: 0.01, longPrompt: { above: 100_000, times: 5 } };

const PRICES: Record<string, Price> = {
  'claude-fable-5-2': FABLE,
  'claude-opus-5-5': OPUS,
  'claude-sonnet-5-5': SONNET,
  'claude-haiku-5-5': HAIKU,
  'claude-sonnet-4-6': { input: 3, output: 15, cacheRead: 0.3 },
  'claude-haiku-4-5-20251001': { input: 1, output: 5, cacheRead: 0.1 },
};

const CACHE_WRITE_TIMES = 1.25;
const US_ONLY_TIMES = 1.1;
const SEARCH_MICRODOLLARS = 10_000;

/** A model that is not listed counts as the dearest of its line, so that the monthly limit errs on the safe side. */
function priceOf(model: string): Price {
  const line = Object.entries(PRICES).filter(([id]) => model.includes(id.split('-')[1] ?? id));
  return PRICES[model] ?? line.map(([, price]) => price).sort((a, b) => b.output - a.output)[0] ?? FABLE;
}

export function microDollarsFor(model: string, tokens: TokenCounts, usOnly = false): number {
  const { input, output, cacheRead, longPrompt } = priceOf(model);
  const prompt = tokens.input + tokens.cacheWrite + tokens.cacheRead;
  const times =
    (longPrompt && prompt > longPrompt.above ? longPrompt.times : 1) * (usOnly ? US_ONLY_TIMES : 1);
  const base =
    (tokens.input + tokens.cacheWrite * CACHE_WRITE_TIMES) * input +
    tokens.cacheRead * cacheRead +
    tokens.output * output;
  return Math.round(base * times) + tokens.searches * SEARCH_MICRODOLLARS;
}
