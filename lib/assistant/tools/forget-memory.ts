import * as z from 'zod';
import { deleteMemory } from '../../memory/memories';
import { InputError } from '../../store/input-error';
import { refTo } from '../../store/records/common';
import { writeTool } from './tool';

export const forgetMemory = writeTool({
  name: 'forget_memory',
  description:
    'Delete a memory that the user wants forgotten. For a fact that has changed, use save_memory with replacesId.',
  input: z.object({ id: z.string() }),
  label: 'Forgetting a memory',
  async plan({ id }, { db, origin }) {
    const memory = await db.memories.get(id);
    if (!memory) throw new InputError('No memory has that id. Find it with search_memories.');
    return {
      summary: `Forget “${memory.content}”`,
      refs: [refTo('memories', id)],
      destructive: true,
      async apply() {
        await deleteMemory(db, origin, id);
        return { label: 'Forgot a memory', text: 'The memory was deleted.' };
      },
    };
  },
});
