import '../platform/zod-without-eval';
import { openExisting } from '../store/database';
import { messageOf } from '../store/input-error';
import { type Hit, openSearch } from './everything';

export type SearchAnswer = { query: string; hits: Hit[] } | { error: string };

let opened: ReturnType<typeof openSearch> | undefined;
let latest = '';

self.addEventListener('message', async ({ data }: MessageEvent<{ database: string; query: string }>) => {
  const { database, query } = data;
  latest = query;
  opened ??= openSearch(openExisting(database));
  const answer: SearchAnswer | null = await opened.then(
    // Of what was typed while the texts were being read, only the last still matters.
    (search) => (query === latest ? { query, hits: search(query) } : null),
    (error: unknown) => ({ error: messageOf(error) }),
  );
  if (answer) self.postMessage(answer);
});
