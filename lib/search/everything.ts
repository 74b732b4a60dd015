import MiniSearch from 'minisearch';
import { sectionsOf } from '../library/sections';
import type { Database } from '../store/database';
import { excerpt } from './rank';
import { wordsOf } from './words';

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

async function searchable(db: Database): Promise<Array<Hit & { heading: string }>> {
  const [chats, memories, documents, goals] = await Promise.all([
    db.chats.toArray(),
    db.memories.toArray(),
    db.documents.toArray(),
    db.goals.toArray(),
  ]);
  const entries: Array<Hit & { heading: string }> = [];
  const add = (
    kind: Hit['kind'],
    id: string,
    title: string,
    text: string,
    part: string | null = null,
  ): void => {
    // A title counts once, so that one matching title does not list every message under it.
    entries.push({ kind, id, part, title, text, heading: part === null ? title : '' });
  };
  const titles = new Map(chats.map(({ id, title }) => [id, title]));
  for (const { id, title } of chats) add('chat', id, title, '');
  await db.messages.each(({ id, chatId, content }) =>
    add('chat', chatId, titles.get(chatId) ?? '', content, id),
  );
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

/** The index lives only in memory, while the search is open, so nothing deleted can linger in it. */
export async function openSearch(db: Database): Promise<(query: string) => Hit[]> {
  const entries = await searchable(db);
  const index = new MiniSearch({ fields: ['heading', 'text'], tokenize: wordsOf });
  index.addAll(entries.map(({ heading, text }, id) => ({ id, heading, text })));
  return (query) => {
    const fuzzy = (term: string): number | false => (/^\p{L}{5,}$/u.test(term) ? 0.2 : false);
    const results = index.search(query, { combineWith: 'AND', prefix: true, fuzzy, boost: { heading: 2 } });
    return results.slice(0, MOST_HITS).flatMap(({ id, terms }) => {
      const entry = entries[id];
      if (!entry) return [];
      const { heading: _, ...hit } = entry;
      return {
        ...hit,
        text: excerpt(hit.text.replace(/[*#|`]|-{3,}/g, ' '), terms.join(' '), EXCERPT_CHARACTERS),
      };
    });
  };
}
