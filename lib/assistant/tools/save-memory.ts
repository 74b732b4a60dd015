import * as z from 'zod';
import { addMemory, updateMemory } from '../../memory/memories';
import { findRepeat } from '../../memory/recall';
import { InputError } from '../../store/input-error';
import { refTo } from '../../store/records/common';
import { memoryCategorySchema, memorySchema, memoryTypeSchema } from '../../store/records/memory';
import { writeTool } from './tool';

export const saveMemory = writeTool({
  name: 'save_memory',
  description:
    "Remember a lasting fact about the user's own finances or household, or a decision that they made, for all future chats. One fact per call. Not for guesses, what-ifs, or figures about other people.",
  input: z.object({
    type: memoryTypeSchema,
    category: memoryCategorySchema,
    content: memorySchema.shape.content.describe(
      'One sentence that stands alone: "Annual salary is $140,000".',
    ),
    quote: z.string().nullish().describe("The user's exact words that state it, if they did."),
    replacesId: z.string().nullish().describe('The id of the memory that this makes out of date.'),
  }),
  label: 'Saving a memory',
  async plan({ quote, replacesId, ...memory }, { db, origin }) {
    const repeat = findRepeat(await db.memories.toArray(), memory.content);
    if (repeat)
      return { label: 'Already remembered', text: `Nothing changed: memory ${repeat.id} already says this.` };
    const old = replacesId ? await db.memories.get(replacesId) : undefined;
    if (replacesId && !old) {
      throw new InputError('No memory has that id. Find it with search_memories, or leave replacesId out.');
    }
    return {
      summary: old ? `Replace “${old.content}” with “${memory.content}”` : `Remember “${memory.content}”`,
      refs: old ? [refTo('memories', old.id)] : [],
      destructive: old?.author === 'user',
      support: quote ? { quote, claim: memory.content, replaces: old?.content } : undefined,
      async apply(foundQuote) {
        const input = { ...memory, quote: foundQuote };
        if (old) await updateMemory(db, origin, old.id, input);
        const { id } = old ?? (await addMemory(db, origin, input));
        return {
          label: old ? 'Updated a memory' : 'Saved a memory',
          text: `Saved as memory ${id}.`,
          refs: [refTo('memories', id)],
        };
      },
    };
  },
});
