import { CircleAlert, LoaderCircle, Lock, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel } from '@/components/app/context';
import { LazyStatementOffer } from '@/components/import/LazyStatementOffer';
import { DOCUMENT_TYPES } from '@/components/library/document-types';
import { IconButton } from '@/components/ui/Button';
import { formatBytes } from '@/components/ui/format';
import { onDemand } from '@/components/ui/onDemand';
import { attempt } from '@/components/ui/toasts';
import { isReady, removeFromInbox } from '@/lib/inbox/inbox';
import { readInboxItem } from '@/lib/inbox/read-item';
import type { InboxItem } from '@/lib/store/records/document';
import { PasswordForm } from './PasswordForm';
import { passwords } from './passwords';

const SendPreview = onDemand(() => import('./SendPreview'));

function Status({ item, masking }: { item: InboxItem; masking: boolean }): ReactNode {
  const { reading } = item;
  if (reading.state === 'unread') return <span className="text-muted">Reading…</span>;
  if (reading.state !== 'ready')
    return (
      <span role="alert" className={reading.state === 'failed' ? 'text-danger' : 'text-warn'}>
        {reading.message}
      </span>
    );
  const { type, visual, notes } = reading.extraction;
  if (visual)
    return (
      <span className="text-warn">
        {type === 'pdf' ? 'A scan' : 'An image'} cannot be masked. Claude will see it as it is.
      </span>
    );
  if (notes.length > 0) return <span className="line-clamp-3 text-warn">{notes.join(' ')}</span>;
  return (
    <span className="text-muted">
      {DOCUMENT_TYPES[type].name} · {formatBytes(item.content.size)} · {masking ? 'masked' : 'not masked'}
    </span>
  );
}

function Chip({ item, onPreview }: { item: InboxItem; onPreview: () => void }): ReactNode {
  const { db, settings } = usePanel();
  const { reading } = item;
  const unlock = (password: string): Promise<void> => {
    passwords.set(item.documentId, password);
    return readInboxItem(db, item, undefined, password);
  };
  const Icon =
    reading.state === 'ready'
      ? DOCUMENT_TYPES[reading.extraction.type].icon
      : { unread: LoaderCircle, locked: Lock, failed: CircleAlert }[reading.state];
  return (
    <li className="animate-rise rounded-xl bg-sunken">
      <div className="flex items-start p-1">
        <button
          type="button"
          disabled={!isReady(item)}
          title={isReady(item) ? 'See what will be sent' : undefined}
          onClick={onPreview}
          className="flex min-w-0 flex-1 gap-2 rounded-lg p-1 text-left text-xs"
        >
          <Icon
            className={`mt-0.5 ${reading.state === 'failed' ? 'text-danger' : 'text-accent'} ${reading.state === 'unread' ? 'animate-spin' : ''}`}
          />
          <span className="min-w-0">
            <span className="block truncate font-medium text-[13px]">{item.name}</span>
            <Status item={item} masking={settings.masking} />
          </span>
        </button>
        <IconButton
          small
          label={`Remove ${item.name}`}
          icon={X}
          onClick={() => attempt(removeFromInbox(db, item.id))}
        />
      </div>
      {reading.state === 'locked' && <PasswordForm className="px-2 pb-2" onUnlock={unlock} />}
      {isReady(item) && <LazyStatementOffer documentId={item.documentId} className="px-2 pb-2" />}
    </li>
  );
}

export default function InboxChips({ items }: { items: InboxItem[] }): ReactNode {
  const [previewId, setPreviewId] = useState<string | null>(null);
  if (items.length === 0) return null;
  return (
    <>
      <ul aria-label="Attachments" className="max-h-[34dvh] space-y-1.5 overflow-y-auto px-1.5 pt-1.5">
        {items.map((item) => (
          <Chip key={item.id} item={item} onPreview={() => setPreviewId(item.id)} />
        ))}
      </ul>
      {previewId && (
        <SendPreview items={items.filter(isReady)} id={previewId} onClose={() => setPreviewId(null)} />
      )}
    </>
  );
}
