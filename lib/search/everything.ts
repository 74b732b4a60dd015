import { sectionsOf } from '../library/sections';
import type { Database } from '../store/database';
import type { Message } from '../store/records/message';
import { type Field, fieldOf, matching } from './match';
import { excerpt } from './rank';

export interface Hit {
  kind: 'chat' | 'memory' | 'document' | 'goal';
  id: string;
  /** The message of a chat, or the number of a document's part. */
  part: string | null;
  title: string;
  text: string;
}

const MOST_HITS = 30;
const EXCERPT_CHARACTERS = 130;

const MESSAGES_AT_A_TIME = 1000;
const TITLE_WEIGHT = 2;

type Entry = Hit & { fields: Field[] };

/** In batches, since a cursor is slow and all messages with their tool results may not fit in memory. */
async function* messageBatches(db: Database): AsyncGenerator<Message[]> {
  const after = (id: string): Promise<Message[]> =>
    db.messages.where(':id').above(id).limit(MESSAGES_AT_A_TIME).toArray();
  let batch = await after('');
  for (let last = batch.at(-1); last; last = batch.at(-1)) {
    // The browser reads the next batch while this one is worked on.
    const next = after(last.id);
    yield batch;
    batch = await next;
  }
}

async function searchable(db: Database): Promise<Entry[]> {
  const [chats, memories, documents, goals] = await Promise.all([
    db.chats.toArray(),
    db.memories.toArray(),
    db.documents.toArray(),
    db.goals.toArray(),
  ]);
  const entries: Entry[] = [];
  const add = (
    kind: Hit['kind'],
    id: string,
    title: string,
    text: string,
    part: string | null = null,
  ): void => {
    // A title counts once, so that one matching title does not list every message under it.
    const fields = [fieldOf(text), ...(part === null ? [fieldOf(title, TITLE_WEIGHT)] : [])];
    entries.push({ kind, id, part, title, text, fields });
  };
  const titles = new Map(chats.map(({ id, title }) => [id, title]));
  for (const { id, title } of chats) add('chat', id, title, '');
  for await (const messages of messageBatches(db))
    for (const { id, chatId, content } of messages)
      add('chat', chatId, titles.get(chatId) ?? '', content, id);
  for (const { id, content } of memories) add('memory', id, content, '');
  for (const { id, title, description } of goals) add('goal', id, title, description);
  for (const document of documents) {
    add('document', document.id, document.title, document.fileName);
    sectionsOf(document).forEach(({ label, text }, index) => {
      add('document', document.id, `${document.title} · ${label}`, text, String(index));
    });
  }
  return entries;
}

/** The texts are held only in memory, while the search is open, so nothing deleted can linger. */
export async function openSearch(db: Database): Promise<(query: string) => Hit[]> {
  const entries = await searchable(db);
  return (query) =>
    matching(entries, query)
      .slice(0, MOST_HITS)
      .map(({ item: { fields: _, ...hit }, words }) => ({
        ...hit,
        text: excerpt(hit.text.replace(/[*#|`]|-{3,}/g, ' '), words.join(' '), EXCERPT_CHARACTERS),
      }));
}
