import { type Ranker, rankerOf } from '../search/rank';
import { keywordsOf } from '../search/words';
import type { MemoryRecord } from '../store/records/memory';
import { estimateTokens } from '../usage/tokens';

const MEMORY_TOKEN_BUDGET = 8000;
/** A memory's id, type and date, beside its content. */
const OVERHEAD_TOKENS = 30;

/** So that a list which is held is indexed once. */
const rankers = new WeakMap<MemoryRecord[], Ranker<MemoryRecord>>();

export function searchMemories(memories: MemoryRecord[], query: string): MemoryRecord[] {
  const rank =
    rankers.get(memories) ?? rankerOf(memories, (memory) => `${memory.content} ${memory.category}`);
  rankers.set(memories, rank);
  return rank(query);
}

/** What bears on the message first, then the other facts, as far as the budget goes. */
export function recall(newestFirst: MemoryRecord[], message: string): MemoryRecord[] {
  const facts = newestFirst.filter((memory) => memory.type === 'fact');
  const cost = (memory: MemoryRecord): number => estimateTokens(memory.content) + OVERHEAD_TOKENS;
  const relevant = searchMemories(newestFirst, message);
  const allFactsFit = facts.reduce((sum, fact) => sum + cost(fact), 0) <= MEMORY_TOKEN_BUDGET;
  const ranked = new Set(allFactsFit ? [...facts, ...relevant] : [...relevant, ...facts]);
  let room = MEMORY_TOKEN_BUDGET;
  return [...ranked].filter((memory) => {
    room -= cost(memory);
    return room >= 0;
  });
}

/** The memory that already says this, give or take small words, case and punctuation. A currency sign is none of these. */
export function findRepeat(memories: MemoryRecord[], content: string): MemoryRecord | undefined {
  const gist = (text: string): string => [...keywordsOf(text), ...(text.match(/\p{Sc}|%/gu) ?? [])].join(' ');
  const wanted = gist(content);
  return memories.find((memory) => gist(memory.content) === wanted);
}
