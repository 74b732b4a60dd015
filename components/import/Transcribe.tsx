import { Sparkles } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePanel } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { Notice } from '@/components/ui/Notice';
import { useSubmit } from '@/components/ui/useSubmit';
import { parseInWorker } from '@/lib/inbox/parser/client';
import type { Source, Transcript } from '@/lib/ledger/import/source';
import { saveDocument } from '@/lib/library/documents';
import { sendCommand } from '@/lib/platform/commands';
import { InputError } from '@/lib/store/input-error';
import { BY_USER } from '@/lib/store/records/activity';

export function Transcribe({
  source,
  onDone,
}: {
  source: Source;
  onDone: (transcript: Transcript) => void;
}): ReactNode {
  const { db, hasKey } = usePanel();
  const { submit, busy, error } = useSubmit(async () => {
    // The service worker can reach a file only through the database.
    const content = new Blob([await source.content.arrayBuffer()]);
    const reading = await parseInWorker('readFile', { content });
    if (reading.state === 'locked')
      throw new InputError('Claude cannot open a scan that has a password. Save a copy without one.');
    if (reading.state !== 'ready')
      throw new InputError('message' in reading ? reading.message : 'This file could not be read.');
    const { name, documentId = crypto.randomUUID() } = source;
    const { id } = await saveDocument(db, BY_USER, {
      id: documentId,
      documentId,
      createdAt: Date.now(),
      name,
      url: null,
      content,
      reading,
    });
    onDone(await sendCommand('transcribe', { documentId: id }));
  });
  if (!hasKey)
    return (
      <p className="text-[13px] text-muted">
        Claude can transcribe it once you connect in Settings. A CSV or OFX download from your bank needs no
        key.
      </p>
    );
  return (
    <div className="space-y-2">
      <p className="text-[13px] text-muted">
        Claude can transcribe it for you to check. A scan cannot be masked, so Claude sees all of it. The scan
        is kept in Library.
      </p>
      <Button tone="primary" icon={Sparkles} busy={busy} onClick={submit}>
        Transcribe with Claude
      </Button>
      {error && <Notice tone="danger">{error}</Notice>}
    </div>
  );
}
