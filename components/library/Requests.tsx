import { Send } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { usePanel, useQuery } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { Dialog } from '@/components/ui/Dialog';
import { download } from '@/components/ui/download';
import { Verbatim } from '@/components/ui/Fold';
import { formatBytes, formatMoment } from '@/components/ui/format';
import { Notice } from '@/components/ui/Notice';
import { EmptyState, List, Loading, RowButton, Screen } from '@/components/ui/Screen';
import { attempt } from '@/components/ui/toasts';
import { clearRequests, listRequests } from '@/lib/requests/log';
import type { RequestRecord } from '@/lib/store/records/request';

const PAGE = 50;
/** Laying out more than this at once would freeze the panel. The newest words are at the end. */
const MOST_SHOWN = 200_000;

const REASONS: Record<RequestRecord['purpose'], string> = {
  reply: 'To answer you',
  routing: 'To choose a specialist',
  'after-turn': 'To learn from a chat',
  summary: 'To shorten a long chat',
  import: 'To help read a statement',
  categories: 'To suggest categories',
  goal: 'To work on a goal',
  signal: 'To check a signal',
  review: 'To write a review',
  'key-check': 'To check your key',
  models: 'To list the models',
  market: 'To fetch market data',
};

function outcomeOf({ status, line, body }: RequestRecord): string {
  const size = line === null ? 'Erased' : body && formatBytes(body.size);
  const failure = status === 0 ? 'No answer' : status !== null && status >= 400 && `Error ${status}`;
  return [size, failure].filter(Boolean).join(' · ');
}

function RequestDialog({ request, onClose }: { request: RequestRecord; onClose: () => void }): ReactNode {
  const { id, at, host, line, body, purpose } = request;
  const text = useQuery(
    async () => (body ? JSON.stringify(JSON.parse(await body.text()), null, 1) : ''),
    [id],
  );
  const footer = body && <Button onClick={() => download(body, `request-${at}.json`)}>Save as a file</Button>;
  return (
    <Dialog title={REASONS[purpose]} onClose={onClose} footer={footer}>
      <p className="text-muted text-xs">
        Sent to {host} on {new Date(at).toLocaleString()}.
      </p>
      {line === null && (
        <Notice>What was sent is erased, because it may have held something that you deleted.</Notice>
      )}
      {text === undefined && <Loading />}
      {text && text.length > MOST_SHOWN && (
        <Notice>This is the end of a long request. The file holds all of it.</Notice>
      )}
      {line !== null && text !== undefined && (
        <Verbatim>{`${line}\n\n${text.slice(-MOST_SHOWN)}`.trim()}</Verbatim>
      )}
    </Dialog>
  );
}

export function Requests(): ReactNode {
  const { db, go } = usePanel();
  const [limit, setLimit] = useState(PAGE);
  const [openId, setOpenId] = useState<string | null>(null);
  const requests = useQuery((db) => listRequests(db, limit + 1), [limit]);
  if (!requests) return <Loading />;
  if (requests.length === 0) {
    const action = <Button onClick={() => go({ place: 'chat' })}>Start a chat</Button>;
    return (
      <Screen>
        <EmptyState icon={Send} title="No recent requests" action={action}>
          Whatever NeoCash sends to Claude or to a market source is listed here, word for word.
        </EmptyState>
      </Screen>
    );
  }
  const open = requests.find(({ id }) => id === openId);
  return (
    <Screen>
      <div className="flex items-center gap-2">
        <p className="flex-1 px-1 text-muted text-xs">
          What left this computer in the last 7 days, up to 20 MB.
        </p>
        <Button tone="quiet" small onClick={() => attempt(clearRequests(db))}>
          Clear log
        </Button>
      </div>
      <List>
        {requests.slice(0, limit).map((request) => (
          <li key={request.id}>
            <RowButton onClick={() => setOpenId(request.id)}>
              <span className="min-w-0 flex-1">
                <span className="block font-medium">{REASONS[request.purpose]}</span>
                <span className="block truncate text-muted text-xs">
                  {request.host} · {formatMoment(request.at)}
                </span>
              </span>
              <span className="shrink-0 text-muted text-xs tabular-nums">{outcomeOf(request)}</span>
            </RowButton>
          </li>
        ))}
      </List>
      {requests.length > limit && (
        <Button className="w-full" onClick={() => setLimit(limit + PAGE)}>
          Show earlier requests
        </Button>
      )}
      {open && <RequestDialog request={open} onClose={() => setOpenId(null)} />}
    </Screen>
  );
}
