import { pause } from '../platform/pause';
import type { Database } from '../store/database';
import type { RequestRecord } from '../store/records/request';
import { withFilesNamed } from './file-names';
import { addRequest } from './log';

export type Reason = Pick<RequestRecord, 'purpose' | 'chatId' | 'messageId'>;

/** Shorter than any real key. Replacing a gateway's "x" would garble the whole body. */
const SHORTEST_SECRET = 8;
const writing = new Set<Promise<void>>();
let lastAt = 0;

/** Resolves once every request so far has its answer's status in the log. */
export async function requestsLogged(): Promise<void> {
  await Promise.all(writing);
}

function bodyOf({ body }: RequestInit, secret: string): Blob | null {
  if (typeof body !== 'string') return null;
  const text = withFilesNamed(body);
  // The key travels in a header, but people do paste it into a chat.
  return new Blob([secret.length < SHORTEST_SECRET ? text : text.replaceAll(secret, '[your API key]')]);
}

/** A `fetch` that notes each request in the log. The request leaves first, and never waits for the log. */
export function loggedFetch(db: Database, { purpose, chatId, messageId }: Reason, secret = ''): typeof fetch {
  return (input, init = {}) => {
    const response = fetch(input, init);
    const status = response.then(
      (answer) => answer.status,
      () => 0,
    );
    lastAt = Math.max(Date.now(), lastAt + 1);
    const entry = { id: crypto.randomUUID(), at: lastAt, purpose, chatId, messageId, status: null };
    const log = async (): Promise<void> => {
      await pause();
      const { host, pathname, search } = new URL(input instanceof Request ? input.url : input);
      const line = `${init.method ?? 'GET'} ${pathname}${search}`;
      await addRequest(db, { ...entry, host, line, body: bodyOf(init, secret) });
      await db.requests.update(entry.id, { status: await status });
    };
    const written: Promise<void> = log()
      .catch((error: unknown) => {
        if (db.isOpen()) console.warn('A request could not be logged.', error);
      })
      .finally(() => writing.delete(written));
    writing.add(written);
    return response;
  };
}
