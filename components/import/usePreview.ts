import { useEffect, useState } from 'react';
import { usePanel } from '@/components/app/context';
import type { Parser } from '@/lib/inbox/parser/client';
import type { Decisions, Preview } from '@/lib/ledger/import/preview';
import type { Source } from '@/lib/ledger/import/source';
import { messageOf } from '@/lib/store/input-error';

export interface Request {
  source: Source;
  decisions: Decisions;
}

interface Answer {
  preview?: Preview;
  error?: string;
}

/** The last preview stays on show while the next is worked out. Leaving cancels it. */
export function usePreview(parser: Parser, request: Request): Answer & { isCurrent: boolean } {
  const { db } = usePanel();
  const [answer, setAnswer] = useState<Answer & { request?: Request }>({});
  useEffect(() => {
    const cancel = new AbortController();
    parser.run('previewImport', { database: db.name, ...request }, cancel.signal).then(
      (preview) => setAnswer({ request, preview }),
      (error: unknown) =>
        cancel.signal.aborted || setAnswer(({ preview }) => ({ request, preview, error: messageOf(error) })),
    );
    return () => cancel.abort();
  }, [db, parser, request]);
  return { ...answer, isCurrent: answer.request === request };
}
