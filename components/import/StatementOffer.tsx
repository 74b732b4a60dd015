import { Check, ReceiptText } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { useQuery } from '@/components/app/context';
import { passwords } from '@/components/inbox/passwords';
import { Button } from '@/components/ui/Button';
import { plural } from '@/components/ui/format';
import { onDemand } from '@/components/ui/onDemand';
import { isReady } from '@/lib/inbox/inbox';
import { parseInWorker } from '@/lib/inbox/parser/client';
import type { Glance } from '@/lib/ledger/import/glance';
import type { Source } from '@/lib/ledger/import/source';
import { documentFrom } from '@/lib/library/documents';
import type { Database } from '@/lib/store/database';
import { messageOf } from '@/lib/store/input-error';

const ImportDialog = onDemand(async () => ({ default: (await import('./ImportDialog')).ImportDialog }));

type Found = Source & { hash: string };

/** A file is looked at once while the panel is open, and one file at a time. */
const glances = new Map<string, Promise<Glance>>();
let looking: Promise<unknown> = Promise.resolve();

function glanceAt(source: Found): Promise<Glance> {
  const glance = glances.get(source.hash) ?? looking.then(() => parseInWorker('glance', { source }));
  glances.set(source.hash, glance);
  looking = Promise.allSettled([glance]);
  return glance;
}

async function findSource(db: Database, documentId: string): Promise<Found | null> {
  const item = await db.inbox.get({ documentId });
  const document = item && isReady(item) ? documentFrom(item) : await db.documents.get(documentId);
  if (!document) return null;
  const { fileName: name, content, hash, type, url, date } = document;
  const page = type === 'page' ? { site: url ? new URL(url).host : '', date } : undefined;
  return { name, content, hash, documentId, page, password: passwords.get(documentId) };
}

function describe({ rows, holdings, balances, check, isSealed }: Glance): string {
  if (isSealed) return 'Is it a statement?';
  const found = [
    rows > 0 && plural(rows, 'transaction'),
    holdings > 0 && plural(holdings, 'holding'),
    balances > 0 && plural(balances, 'balance'),
  ];
  return [...found, check === 'matches' && 'adds up', check === 'mismatch' && 'does not add up']
    .filter(Boolean)
    .join(' · ');
}

/** Beside a file or page that holds a statement, the way to its preview. It shows nothing for any other. */
export default function StatementOffer({
  documentId,
  className = '',
}: {
  documentId: string;
  className?: string;
}): ReactNode {
  const source = useQuery((db) => findSource(db, documentId), [documentId]);
  const isImported = useQuery(
    async (db) => !!source && (await db.imports.where({ hash: source.hash }).count()) > 0,
    [source?.hash],
  );
  const [found, setFound] = useState('');
  const [open, setOpen] = useState(false);
  useEffect(() => {
    if (!source || isImported !== false) return;
    glanceAt(source).then(
      (glance) => setFound(describe(glance)),
      (error: unknown) => setFound(`Not read as a statement: ${messageOf(error)}`),
    );
  }, [source, isImported]);
  if (!source || (!found && !isImported)) return null;
  const Icon = isImported ? Check : ReceiptText;
  return (
    <div className={`flex flex-wrap items-center gap-2 text-xs ${className}`}>
      <Icon className="text-accent" />
      <span className="min-w-0 flex-1 basis-24 text-balance">
        {isImported ? 'Imported to your ledger' : found}
      </span>
      <Button small tone={isImported ? 'quiet' : 'secondary'} onClick={() => setOpen(true)}>
        {isImported ? 'Review' : 'Preview import'}
      </Button>
      {open && createPortal(<ImportDialog source={source} onClose={() => setOpen(false)} />, document.body)}
    </div>
  );
}
