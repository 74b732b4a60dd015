import {
  ChevronLeft,
  ChevronRight,
  Download,
  ExternalLink,
  MessageCircle,
  Pencil,
  Trash2,
} from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type Target, usePanel } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { LazyStatementOffer } from '@/components/import/LazyStatementOffer';
import { Button, IconButton } from '@/components/ui/Button';
import { Dialog } from '@/components/ui/Dialog';
import { download } from '@/components/ui/download';
import { Select, TextField } from '@/components/ui/Field';
import { Verbatim } from '@/components/ui/Fold';
import { FormDialog } from '@/components/ui/FormDialog';
import { formatBytes } from '@/components/ui/format';
import { Highlighted } from '@/components/ui/Highlighted';
import { Notice } from '@/components/ui/Notice';
import { attempt } from '@/components/ui/toasts';
import { formatDate } from '@/lib/finance/dates';
import { attachDocument } from '@/lib/inbox/inbox';
import { deleteDocument, updateDocument } from '@/lib/library/documents';
import { sectionsOf } from '@/lib/library/sections';
import { BY_USER } from '@/lib/store/records/activity';
import type { DocumentRecord } from '@/lib/store/records/document';
import { BlobImage } from './BlobImage';

interface Props {
  document: DocumentRecord;
  onClose: () => void;
}

function DetailsForm({ document, onClose }: Props): ReactNode {
  const { db } = usePanel();
  const [title, setTitle] = useState(document.title);
  const [date, setDate] = useState(document.date);
  return (
    <FormDialog
      title="Edit document"
      onClose={onClose}
      onSubmit={() => updateDocument(db, BY_USER, document.id, { title, date })}
    >
      <TextField label="Title" data-autofocus value={title} onChange={setTitle} />
      <TextField label="Date" type="date" value={date} onChange={setDate} />
    </FormDialog>
  );
}

function showFirstMark(element: HTMLElement | null): void {
  // After the dialog has opened, since nothing scrolls before that.
  requestAnimationFrame(() => element?.querySelector('mark')?.scrollIntoView({ block: 'center' }));
}

function Pages({ document, at }: { document: DocumentRecord; at: Target | null }): ReactNode {
  const [index, setIndex] = useState(Number(at?.part ?? 0));
  const sections = sectionsOf(document);
  return (
    <div ref={showFirstMark} className="space-y-2">
      {sections.length > 1 && (
        <div className="flex items-center gap-1">
          <IconButton
            label="Previous part"
            icon={ChevronLeft}
            disabled={index === 0}
            onClick={() => setIndex(index - 1)}
          />
          <Select
            label="Part"
            hideLabel
            className="flex-1"
            value={String(index)}
            options={sections.map(({ label }, place) => [String(place), label])}
            onChange={(place) => setIndex(Number(place))}
          />
          <IconButton
            label="Next part"
            icon={ChevronRight}
            disabled={index === sections.length - 1}
            onClick={() => setIndex(index + 1)}
          />
        </div>
      )}
      <Verbatim>
        <Highlighted text={sections[index]?.text || 'This part holds no text.'} query={at?.query} />
      </Verbatim>
    </div>
  );
}

export function DocumentViewer({ document, at, onClose }: Props & { at: Target | null }): ReactNode {
  const { db, go } = usePanel();
  const [editing, setEditing] = useState(false);
  const { id, type, content, fileName } = document;
  const remove = async (): Promise<void> => {
    onClose();
    offerUndo(db, await deleteDocument(db, BY_USER, id));
  };
  const footer = (
    <>
      <div className="-ml-2 mr-auto flex items-center">
        <IconButton label="Delete" icon={Trash2} onClick={() => attempt(remove())} />
        <IconButton label="Edit" icon={Pencil} onClick={() => setEditing(true)} />
        <IconButton
          label="Download"
          icon={Download}
          onClick={() =>
            type === 'page'
              ? download(new Blob([document.extractedText]), `${fileName}.txt`)
              : download(content, fileName)
          }
        />
        {type === 'pdf' && (
          <IconButton
            label="Open in a tab"
            icon={ExternalLink}
            onClick={() => window.open(URL.createObjectURL(new Blob([content], { type: 'application/pdf' })))}
          />
        )}
      </div>
      <Button
        tone="primary"
        icon={MessageCircle}
        onClick={() => attempt(attachDocument(db, document).then(() => go({ place: 'chat' })))}
      >
        Use in chat
      </Button>
    </>
  );
  return (
    <Dialog title={document.title} onClose={onClose} footer={footer}>
      <p className="text-muted text-xs">
        {formatDate(document.date)} · {document.url ?? fileName} · {formatBytes(document.size)}
      </p>
      <LazyStatementOffer documentId={id} className="rounded-xl bg-accent-soft p-2 pl-3" />
      {document.notes.map((note) => (
        <Notice key={note}>{note}</Notice>
      ))}
      {type === 'image' && <BlobImage content={content} alt={document.title} />}
      {type === 'pdf' && document.visual && (
        <Notice>This is a scan, with no text to show here. Open it in a tab to see its pages.</Notice>
      )}
      {!document.visual && <Pages document={document} at={at} />}
      {editing && <DetailsForm document={document} onClose={() => setEditing(false)} />}
    </Dialog>
  );
}
