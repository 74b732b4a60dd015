import { type ReactNode, useState } from 'react';
import { usePanel } from '@/components/app/context';
import { Select, TextArea } from '@/components/ui/Field';
import { FormDialog } from '@/components/ui/FormDialog';
import { capitalised } from '@/components/ui/format';
import { addMemory, updateMemory } from '@/lib/memory/memories';
import { BY_USER } from '@/lib/store/records/activity';
import { type MemoryRecord, memoryCategorySchema, memoryTypeSchema } from '@/lib/store/records/memory';

export const CATEGORY_OPTIONS = memoryCategorySchema.options.map(
  (category) => [category, capitalised(category)] as const,
);
const TYPE_OPTIONS = memoryTypeSchema.options.map((type) => [type, capitalised(type)] as const);

export function MemoryForm({
  memory,
  onClose,
}: {
  memory: MemoryRecord | null;
  onClose: () => void;
}): ReactNode {
  const { db } = usePanel();
  const [content, setContent] = useState(memory?.content ?? '');
  const [type, setType] = useState(memory?.type ?? 'fact');
  const [category, setCategory] = useState(memory?.category ?? 'income');
  const input = { content, type, category };
  return (
    <FormDialog
      title={memory ? 'Edit memory' : 'New memory'}
      onClose={onClose}
      onSubmit={() => (memory ? updateMemory(db, BY_USER, memory.id, input) : addMemory(db, BY_USER, input))}
    >
      <TextArea
        label="What to remember"
        placeholder="My rent goes up in March"
        hint={memory?.quote && `You said: “${memory.quote}”`}
        data-autofocus
        value={content}
        onChange={setContent}
      />
      <div className="grid grid-cols-2 gap-3">
        <Select label="Type" value={type} options={TYPE_OPTIONS} onChange={setType} />
        <Select label="Category" value={category} options={CATEGORY_OPTIONS} onChange={setCategory} />
      </div>
    </FormDialog>
  );
}
