import { type ReactNode, useMemo } from 'react';
import { useQuery } from '@/components/app/context';
import { BlobImage } from '@/components/library/BlobImage';
import { Dialog } from '@/components/ui/Dialog';
import { Verbatim } from '@/components/ui/Fold';
import { Notice } from '@/components/ui/Notice';
import { Loading } from '@/components/ui/Screen';
import { attachmentParts } from '@/lib/assistant/attachments';
import { readMask } from '@/lib/assistant/masking';
import { documentFrom, type ReadyItem } from '@/lib/library/documents';

const EXPLANATIONS = {
  whole: 'This is exactly what Claude gets, and only when you send.',
  outline:
    'This is too long to go whole. Claude gets the outline below, and reads further parts in steps that you can see.',
  file: 'The file itself goes to Claude when you send. Nothing in it can be masked.',
};

interface SendPreviewProps {
  /** All that go with the message, since they share its room. */
  items: ReadyItem[];
  id: string;
  onClose: () => void;
}

export default function SendPreview({ items, id, onClose }: SendPreviewProps): ReactNode {
  const mask = useQuery(async (db) => ({ apply: await readMask(db) }), []);
  const documents = useQuery(
    (db) =>
      Promise.all(items.map(async (item) => (await db.documents.get(item.documentId)) ?? documentFrom(item))),
    [items.map((item) => item.id).join()],
  );
  const parts = useMemo(() => documents && mask && attachmentParts(documents, mask.apply), [documents, mask]);
  const index = items.findIndex((item) => item.id === id);
  const [item, part] = [items[index], parts?.[index]];
  if (!item) return null;
  return (
    <Dialog title="What will be sent" onClose={onClose}>
      {part ? (
        <>
          <Notice tone={part.form === 'file' ? 'warn' : 'info'}>{EXPLANATIONS[part.form]}</Notice>
          <Verbatim>{part.text}</Verbatim>
          {item.reading.extraction.type === 'image' && <BlobImage content={item.content} alt={item.name} />}
        </>
      ) : (
        <Loading />
      )}
    </Dialog>
  );
}
