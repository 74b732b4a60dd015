import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { IconButton } from '@/components/ui/Button';
import { TextField } from '@/components/ui/Field';
import { FormDialog } from '@/components/ui/FormDialog';

interface AddProps {
  /** Names the button and its dialog. */
  title: string;
  label: string;
  onAdd: (text: string) => Promise<void>;
  children?: ReactNode;
}

/** A card's plus button, and the one-line form that it opens. */
export function AddDialog({ title, label, onAdd, children }: AddProps): ReactNode {
  const [text, setText] = useState<string | null>(null);
  return (
    <>
      <IconButton small label={title} icon={Plus} onClick={() => setText('')} />
      {text !== null && (
        <FormDialog
          title={title}
          submitLabel="Add"
          onSubmit={() => onAdd(text)}
          onClose={() => setText(null)}
        >
          <TextField label={label} data-autofocus value={text} onChange={setText} />
          {children}
        </FormDialog>
      )}
    </>
  );
}
