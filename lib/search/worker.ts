import '../platform/zod-without-eval';
import { openDatabase } from '../store/database';
import { messageOf } from '../store/input-error';
import { type Hit, openSearch } from './everything';

export type SearchAnswer = { query: string; hits: Hit[] } | { error: string };

let opened: ReturnType<typeof openSearch> | undefined;

self.addEventListener('message', async ({ data }: MessageEvent<{ database: string; query: string }>) => {
  const { database, query } = data;
  opened ??= openSearch(openDatabase(database));
  const answer: SearchAnswer = await opened.then(
    (search) => ({ query, hits: search(query) }),
    (error: unknown) => ({ error: messageOf(error) }),
  );
  self.postMessage(answer);
});
