import { type ReactNode, useState } from 'react';
import { TextField } from '@/components/ui/Field';
import { FormDialog } from '@/components/ui/FormDialog';
import { Notice } from '@/components/ui/Notice';
import { sendCommand } from '@/lib/platform/commands';
import { InputError } from '@/lib/store/input-error';

export function EraseDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [word, setWord] = useState('');
  const erase = async (): Promise<void> => {
    if (word.trim().toLowerCase() !== 'erase') throw new InputError('Type the word “erase” first.');
    // The service worker cannot reach this one.
    localStorage.clear();
    await sendCommand('erase', {});
  };
  return (
    <FormDialog
      title="Erase everything"
      submitLabel="Erase for good"
      isDestructive
      onSubmit={erase}
      onClose={onClose}
    >
      <Notice tone="warn" title="This cannot be undone">
        Your transactions, chats, documents, goals, settings and key are deleted from this browser. Backups
        and other files that you saved stay where they are.
      </Notice>
      <TextField label="Type “erase” to confirm" data-autofocus value={word} onChange={setWord} />
    </FormDialog>
  );
}
