import * as z from 'zod';
import { listDocuments } from '../../library/documents';
import { sectionsOf } from '../../library/sections';
import { excerpt, rankByRelevance } from '../../search/rank';
import { refTo } from '../../store/records/common';
import type { DocumentRecord } from '../../store/records/document';
import { maskedNames, maskedSections } from '../document-text';
import type { Mask } from '../masking';
import { tagged } from '../prompts/markup';
import { requireTextDocument } from './read-document';
import { readTool, type ToolOutput } from './tool';

const MOST_LISTED = 50;
const MOST_HITS = 8;
const EXCERPT_CHARACTERS = 600;

function listing(documents: DocumentRecord[], mask: Mask): ToolOutput {
  const shown = documents.slice(0, MOST_LISTED);
  const entries = shown.map((document) => {
    const { id, date, type, sections } = document;
    return tagged('document', maskedNames(document, mask).title, { id, date, type, parts: sections.length });
  });
  return {
    label: 'Listed your documents',
    text: [`The newest ${shown.length} of ${documents.length} documents.`, ...entries].join('\n'),
    view: {
      type: 'table',
      columns: ['Document', 'Date'],
      rows: shown.map(({ title, date }) => [title, date]),
    },
    refs: shown.map(({ id }) => refTo('documents', id)),
    outsideText: shown.length > 0,
  };
}

function hits(documents: DocumentRecord[], query: string, mask: Mask): ToolOutput {
  const parts = documents.flatMap((document) =>
    sectionsOf(document).map((section, index) => ({ document, index, ...section })),
  );
  const matches = rankByRelevance(
    parts,
    ({ document, label, text }) => `${document.title} ${label} ${text}`,
    query,
  );
  const shown = matches.slice(0, MOST_HITS);
  const found = [...new Set(shown.map(({ document }) => document))];
  const masked = new Map(found.map((document) => [document, maskedSections(document, mask)]));
  const entries = shown.map(({ document, index }) => {
    const { label = '', text = '' } = masked.get(document)?.[index] ?? {};
    const attributes = { id: document.id, title: maskedNames(document, mask).title, part: index + 1, label };
    return tagged('document', excerpt(text, query, EXCERPT_CHARACTERS), attributes);
  });
  return {
    label: `Searched documents for “${query}”`,
    text: [
      `Excerpts from the best ${shown.length} of ${matches.length} matching parts. Read a part for all of it.`,
      ...entries,
    ].join('\n'),
    refs: found.map(({ id }) => refTo('documents', id)),
    outsideText: shown.length > 0,
  };
}

export const searchDocuments = readTool({
  name: 'search_documents',
  description:
    "Find the pages or sheets that mention something, in one document or in the user's whole library. Without a query, lists the documents.",
  input: z.object({ query: z.string().nullish().describe('Keywords.'), documentId: z.string().nullish() }),
  label: 'Searching documents',
  async run({ query, documentId }, { db, mask }) {
    const documents = documentId ? [await requireTextDocument(db, documentId)] : await listDocuments(db);
    return query ? hits(documents, query, mask) : listing(documents, mask);
  },
});
