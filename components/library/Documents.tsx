import { FileText, Paperclip } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { TextField } from '@/components/ui/Field';
import { formatBytes } from '@/components/ui/format';
import { EmptyState, IconTile, List, Loading, RowButton, Screen } from '@/components/ui/Screen';
import { formatDate } from '@/lib/finance/dates';
import { listDocuments } from '@/lib/library/documents';
import { DocumentViewer } from './DocumentViewer';
import { DOCUMENT_TYPES } from './document-types';

export function Documents(): ReactNode {
  const { go, target } = usePanel();
  const documents = useQuery(listDocuments);
  const [words, setWords] = useState('');
  if (!documents) return <Loading />;
  if (documents.length === 0) {
    return (
      <Screen>
        <EmptyState
          icon={FileText}
          title="No documents yet"
          action={
            <Button tone="primary" icon={Paperclip} onClick={() => go({ place: 'chat' })}>
              Attach one in a chat
            </Button>
          }
        >
          Statements, forms and pages that you send are kept here, to use again in any chat.
        </EmptyState>
      </Screen>
    );
  }

  const shown = documents.filter(({ title, fileName }) =>
    `${title} ${fileName}`.toLowerCase().includes(words.trim().toLowerCase()),
  );
  const open = documents.find(({ id }) => id === target?.id);
  return (
    <Screen>
      <TextField
        label="Filter documents"
        hideLabel
        type="search"
        placeholder="Filter"
        value={words}
        onChange={setWords}
      />
      {shown.length === 0 ? (
        <p className="py-8 text-center text-muted">No document matches.</p>
      ) : (
        <List>
          {shown.map(({ id, title, type, date, size }) => (
            <li key={id}>
              <RowButton onClick={() => go({ section: 'documents' }, { id })}>
                <IconTile icon={DOCUMENT_TYPES[type].icon} />
                <span className="min-w-0">
                  <span className="line-clamp-2 font-medium">{title}</span>
                  <span className="text-muted text-xs">
                    {formatDate(date)} · {DOCUMENT_TYPES[type].name} · {formatBytes(size)}
                  </span>
                </span>
              </RowButton>
            </li>
          ))}
        </List>
      )}
      {open && (
        <DocumentViewer
          key={open.id}
          document={open}
          at={target}
          onClose={() => go({ section: 'documents' })}
        />
      )}
    </Screen>
  );
}
