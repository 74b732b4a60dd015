import { Eye, Paperclip, Pencil } from 'lucide-react';
import { Fragment, type ReactNode, useState } from 'react';
import { usePanel } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { LazyStatementOffer } from '@/components/import/LazyStatementOffer';
import { IconButton } from '@/components/ui/Button';
import { Dialog } from '@/components/ui/Dialog';
import { TextArea } from '@/components/ui/Field';
import { Verbatim } from '@/components/ui/Fold';
import { FormDialog } from '@/components/ui/FormDialog';
import { plural } from '@/components/ui/format';
import { resendMessage } from '@/lib/chats/send';
import type { UserMessage } from '@/lib/store/records/message';

interface Props {
  message: UserMessage;
  /** How many messages follow it. */
  later: number;
}

function EditForm({ message, later, onClose }: Props & { onClose: () => void }): ReactNode {
  const { db } = usePanel();
  const [text, setText] = useState(message.content);
  return (
    <FormDialog
      title="Edit and resend"
      submitLabel="Resend"
      onClose={onClose}
      onSubmit={async () => offerUndo(db, await resendMessage(db, message.id, text))}
    >
      <TextArea
        label="Your words"
        hint={`This replaces the ${later === 1 ? 'reply' : plural(later, 'message')} after it.`}
        data-autofocus
        value={text}
        onChange={setText}
      />
    </FormDialog>
  );
}

export function UserMessageView({ message, later }: Props): ReactNode {
  const { go } = usePanel();
  const [dialog, setDialog] = useState<'edit' | 'sent' | null>(null);
  const close = (): void => setDialog(null);
  const sent = message.sent?.flatMap((part) =>
    part.type === 'context' ? part.items.map(({ text }) => text) : part.text,
  );
  return (
    <article aria-label="You" className="group flex flex-col items-end gap-1">
      {message.attachments.map(({ documentId, name }) => (
        <Fragment key={documentId}>
          <button
            type="button"
            onClick={() => go({ place: 'library', section: 'documents' }, { id: documentId })}
            className="flex min-h-7 max-w-[85%] items-center gap-1.5 rounded-full border bg-surface px-2.5 text-xs hover:bg-sunken"
          >
            <Paperclip className="size-3.5 text-accent" />
            <span className="truncate">{name}</span>
          </button>
          <LazyStatementOffer
            documentId={documentId}
            className="w-full max-w-sm rounded-xl bg-sunken p-1.5 pl-2.5"
          />
        </Fragment>
      ))}
      <div className="flex max-w-full items-end">
        <div className="flex shrink-0 opacity-0 transition-opacity focus-within:opacity-100 group-hover:opacity-100 [@media(hover:none)]:opacity-100">
          {sent && (
            <IconButton small label="See what was sent" icon={Eye} onClick={() => setDialog('sent')} />
          )}
          <IconButton small label="Edit and resend" icon={Pencil} onClick={() => setDialog('edit')} />
        </div>
        {message.content && (
          <p className="min-w-0 whitespace-pre-wrap rounded-2xl rounded-br-md bg-accent-soft px-3.5 py-2 leading-relaxed">
            {message.content}
          </p>
        )}
      </div>
      {dialog === 'edit' && <EditForm message={message} later={later} onClose={close} />}
      {dialog === 'sent' && (
        <Dialog title="What this turn sent" onClose={close}>
          <Verbatim>{sent?.join('\n\n')}</Verbatim>
        </Dialog>
      )}
    </article>
  );
}
