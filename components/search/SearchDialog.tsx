import {
  Brain,
  ChevronRight,
  FileText,
  type LucideIcon,
  MessageCircle,
  ReceiptText,
  Target,
} from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { type Panel, usePanel, useQuery } from '@/components/app/context';
import { Dialog } from '@/components/ui/Dialog';
import { TextField } from '@/components/ui/Field';
import { Highlighted } from '@/components/ui/Highlighted';
import { Notice } from '@/components/ui/Notice';
import { IconTile, List, Loading, RowButton } from '@/components/ui/Screen';
import type { Hit } from '@/lib/search/everything';
import type { SearchAnswer } from '@/lib/search/worker';

const KINDS: Record<
  Hit['kind'],
  { name: string; icon: LucideIcon; place: (hit: Hit) => Parameters<Panel['go']>[0] }
> = {
  chat: { name: 'Chat', icon: MessageCircle, place: ({ id }) => ({ place: 'chat', chatId: id }) },
  memory: { name: 'Memory', icon: Brain, place: () => ({ place: 'library', section: 'memories' }) },
  document: { name: 'Document', icon: FileText, place: () => ({ place: 'library', section: 'documents' }) },
  goal: { name: 'Goal', icon: Target, place: () => ({ place: 'goals' }) },
};

function useSearch(query: string): SearchAnswer | null {
  const { db } = usePanel();
  const worker = useRef<Worker>(null);
  const [answer, setAnswer] = useState<SearchAnswer | null>(null);
  useEffect(() => {
    const started = new Worker(new URL('../../lib/search/worker.ts', import.meta.url), { type: 'module' });
    started.addEventListener('message', ({ data }: MessageEvent<SearchAnswer>) => setAnswer(data));
    started.addEventListener('error', ({ message }) =>
      setAnswer({ error: message || 'The search stopped.' }),
    );
    worker.current = started;
    return () => started.terminate();
  }, []);
  useEffect(() => worker.current?.postMessage({ database: db.name, query }), [db, query]);
  return answer;
}

export default function SearchDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { go } = usePanel();
  const [query, setQuery] = useState('');
  const answer = useSearch(query);
  const hits = answer && 'hits' in answer ? answer.hits : [];
  const open = (hit: Hit): void => {
    onClose();
    go(KINDS[hit.kind].place(hit), { id: hit.id, part: hit.part, query });
  };

  const hasLedger = useQuery(async (db) => (await db.blocks.count()) > 0);
  const offersLedger = hasLedger && query.trim() !== '';
  const openLedger = (): void => {
    onClose();
    go({ place: 'money', section: 'transactions' }, { id: '', query: query.trim() });
  };

  const results = (): ReactNode => {
    if (answer && 'error' in answer) return <Notice tone="danger">{answer.error}</Notice>;
    if (!query.trim())
      return (
        <p className="py-8 text-center text-muted">Chats, memories, documents, goals and transactions.</p>
      );
    if (hits.length === 0) {
      return answer?.query === query ? (
        <p role="status" className="py-8 text-center text-muted">
          No chat, memory, document or goal matches “{query}”.
        </p>
      ) : (
        <Loading />
      );
    }
    return (
      <List aria-label="Results" aria-busy={answer?.query !== query}>
        {hits.map((hit) => (
          <li key={`${hit.id} ${hit.part}`}>
            <RowButton className="items-start" onClick={() => open(hit)}>
              <IconTile icon={KINDS[hit.kind].icon} />
              <span className="min-w-0">
                <span className="line-clamp-2 font-medium">
                  <Highlighted text={hit.title} query={query} />
                </span>
                <span className="line-clamp-3 text-muted text-xs">
                  {KINDS[hit.kind].name}
                  {hit.text && ' · '}
                  <Highlighted text={hit.text} query={query} />
                </span>
              </span>
            </RowButton>
          </li>
        ))}
      </List>
    );
  };

  return (
    <Dialog title="Search" tall onClose={onClose}>
      <TextField
        label="Search everything"
        hideLabel
        type="search"
        placeholder="Search everything"
        data-autofocus
        value={query}
        onChange={setQuery}
        onKeyDown={(event) => {
          if (event.key !== 'Enter') return;
          // Otherwise the key goes on to press whatever gets the focus back.
          event.preventDefault();
          if (hits[0]) open(hits[0]);
          else if (offersLedger && answer && 'hits' in answer && answer.query === query) openLedger();
        }}
      />
      {offersLedger && (
        <List>
          <li>
            <RowButton onClick={openLedger}>
              <IconTile icon={ReceiptText} />
              <span className="line-clamp-2 flex-1 font-medium">Find “{query.trim()}” in transactions</span>
              <ChevronRight className="text-muted" />
            </RowButton>
          </li>
        </List>
      )}
      {results()}
    </Dialog>
  );
}
