import * as z from 'zod';
import { listMemories } from '../../memory/memories';
import { searchMemories as search } from '../../memory/recall';
import { refTo } from '../../store/records/common';
import { memoryCategorySchema } from '../../store/records/memory';
import { describeMemory } from '../context';
import { readTool } from './tool';

const MOST_RESULTS = 25;

export const searchMemories = readTool({
  name: 'search_memories',
  description:
    'Find remembered facts and past decisions that are not in the context. Without a query, lists the newest.',
  input: z.object({
    query: z.string().nullish().describe('Keywords.'),
    category: memoryCategorySchema.nullish(),
  }),
  label: 'Searching memories',
  async run({ query, category }, { db, mask }) {
    const pool = (await listMemories(db)).filter((memory) => !category || memory.category === category);
    const matches = query ? search(pool, query) : pool;
    const shown = matches.slice(0, MOST_RESULTS);
    const heading = `${shown.length} of ${matches.length} matching memories, out of ${pool.length} searched.`;
    return {
      label: query ? `Searched memories for “${query}”` : 'Looked through memories',
      text: [heading, ...shown.map((memory) => describeMemory(memory, mask))].join('\n'),
      refs: shown.map((memory) => refTo('memories', memory.id)),
    };
  },
});
