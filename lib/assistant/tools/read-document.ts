import * as z from 'zod';
import type { Database } from '../../store/database';
import { InputError } from '../../store/input-error';
import { refTo } from '../../store/records/common';
import type { DocumentRecord } from '../../store/records/document';
import { labelled, maskedNames, maskedSections } from '../document-text';
import { tagged } from '../prompts/markup';
import { readTool } from './tool';

const MOST_CHARACTERS = 24_000;

export async function requireTextDocument(db: Database, id: string): Promise<DocumentRecord> {
  const document = await db.documents.get(id);
  if (!document)
    throw new InputError('No document has that id. Call search_documents with no query to list them.');
  if (document.visual) {
    throw new InputError(
      'That is a scan or an image, with no text to read. Ask the user to attach it from their Library.',
    );
  }
  return document;
}

export const readDocument = readTool({
  name: 'read_document',
  description:
    "Read parts of a document in the user's library. A part is a page of a PDF, a sheet, or a run of lines, numbered from 1 as in the outline. The result says where to go on when there is more.",
  input: z.object({
    documentId: z.string(),
    from: z.int().min(1).default(1).describe('The first part to read.'),
    to: z.int().min(1).nullish().describe('The last part to read. Defaults to `from`.'),
    offset: z.int().min(0).default(0).describe('Characters to skip, when a result told you to.'),
  }),
  label: 'Reading a document',
  async run({ documentId, from, to, offset }, { db, mask }) {
    const document = await requireTextDocument(db, documentId);
    const sections = maskedSections(document, mask);
    const wanted = sections.slice(from - 1, Math.max(from, to ?? from));
    if (wanted.length === 0) throw new InputError(`This document has parts 1 to ${sections.length}.`);
    const whole = wanted.map(labelled).join('\n\n');
    let end = offset + MOST_CHARACTERS;
    const lineEnd = whole.lastIndexOf('\n', end);
    if (end < whole.length && lineEnd > offset + MOST_CHARACTERS / 2) end = lineEnd;
    const more =
      end < whole.length ? `\nNot finished: call again with the same parts and offset ${end}.` : '';
    const range = [...new Set([wanted[0]?.label, wanted.at(-1)?.label])].join(' to ');
    return {
      label: `Read ${document.title}: ${range}`,
      text:
        tagged('document', whole.slice(offset, end), {
          id: documentId,
          name: maskedNames(document, mask).name,
          parts: sections.length,
        }) + more,
      refs: [refTo('documents', documentId)],
      outsideText: true,
    };
  },
});
