import { useEffect, useRef, useState } from 'react';
import { usePanel } from '@/components/app/context';
import { offerUndo } from '@/components/app/undo';
import { plural } from '@/components/ui/format';
import { toast } from '@/components/ui/toasts';
import type { Parser } from '@/lib/inbox/parser/client';
import type { StatementPreview } from '@/lib/ledger/import/preview';
import { messageOf } from '@/lib/store/input-error';

export const STEPS = { read: 'Checking the rows', compare: 'Checking for duplicates', save: 'Saving' };
type Step = keyof typeof STEPS;

interface Commit {
  /** Null unless an import is running. */
  step: Step | null;
  error: string | null;
  start: (preview: StatementPreview, names: Record<number, string>) => Promise<void>;
}

/** Closing the dialog ends the Worker, and with it the import's one transaction. */
export function useCommit(parser: Parser, onDone: () => void, onFailed: () => void): Commit {
  const { db } = usePanel();
  const [step, setStep] = useState<Step | null>(null);
  const [error, setError] = useState<string | null>(null);
  const running = useRef<AbortController>(null);
  useEffect(() => () => running.current?.abort(), []);

  const start: Commit['start'] = async ({ id: previewId }, names) => {
    const cancel = new AbortController();
    const startedAt = Date.now();
    running.current = cancel;
    setError(null);
    setStep('read');
    try {
      const { entry, added } = await parser.run('commitImport', { previewId, names }, cancel.signal, (next) =>
        setStep(next as Step),
      );
      offerUndo(
        db,
        entry && added > 0 ? { ...entry, action: `Imported ${plural(added, 'transaction')}` } : entry,
      );
      onDone();
    } catch (failure) {
      if (cancel.signal.aborted) {
        // The click may have come a moment after the last write.
        const entry = await db.activity
          .where('at')
          .aboveOrEqual(startedAt)
          .filter(({ actor }) => actor === 'import')
          .last();
        if (entry) offerUndo(db, { ...entry, action: 'The import had already finished' });
        else toast('Import cancelled. Nothing was added.');
        return;
      }
      setError(messageOf(failure));
      setStep(null);
      onFailed();
    }
  };
  return { step, error, start };
}
