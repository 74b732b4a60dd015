import { type ReactNode, useId } from 'react';
import { Button } from './Button';
import { Dialog } from './Dialog';
import { Notice } from './Notice';
import { useSubmit } from './useSubmit';

interface FormDialogProps {
  title: string;
  submitLabel?: string;
  isDestructive?: boolean;
  /** The dialog closes when this resolves. When it throws, the message shows and what was typed stays. */
  onSubmit: () => Promise<unknown>;
  onClose: () => void;
  /** Stands at the footer's other end, such as Delete. */
  aside?: ReactNode;
  children: ReactNode;
}

export function FormDialog({
  title,
  submitLabel = 'Save',
  isDestructive,
  onSubmit,
  onClose,
  aside,
  children,
}: FormDialogProps): ReactNode {
  const formId = useId();
  const { submit, busy, error } = useSubmit(() => onSubmit().then(onClose));
  const footer = (
    <>
      {/* Here it is in view however long the form is, and the focused field stays in view too. */}
      {error && (
        <div className="w-full">
          <Notice tone="danger">{error}</Notice>
        </div>
      )}
      <div className="-ml-2 mr-auto flex">{aside}</div>
      <Button onClick={onClose}>Cancel</Button>
      <Button tone={isDestructive ? 'destructive' : 'primary'} type="submit" form={formId} busy={busy}>
        {submitLabel}
      </Button>
    </>
  );
  return (
    <Dialog title={title} onClose={onClose} footer={footer}>
      <form id={formId} onSubmit={submit} className="space-y-3" noValidate>
        {children}
      </form>
    </Dialog>
  );
}
