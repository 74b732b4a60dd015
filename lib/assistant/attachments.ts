import { TOKENS_PER_SCANNED_PAGE } from '../inbox/inbox';
import type { Section } from '../library/sections';
import { refTo } from '../store/records/common';
import type { DocumentRecord } from '../store/records/document';
import type { SentPart } from '../store/records/message';
import { estimateTokens } from '../usage/tokens';
import { labelled, maskedNames, maskedSections } from './document-text';
import type { Mask } from './masking';
import { tagged } from './prompts/markup';

export type AttachmentPart = Extract<SentPart, { type: 'attachment' }> & {
  form: 'whole' | 'outline' | 'file';
};

/** Three messages of this size fit the window together, since files never drop from the last six messages. */
const WHOLE_TOKENS_PER_MESSAGE = 36_000;
const OUTLINE_ENTRIES = 120;
const OPENING_CHARACTERS = 1500;

function outline(sections: Section[]): string {
  const step = Math.ceil(sections.length / OUTLINE_ENTRIES);
  const entries = sections.flatMap(({ label, text }, index) => {
    const opening = text.trim().slice(0, 400).replace(/\s+/g, ' ').slice(0, 80).replace(/ \S*$/, '');
    return index % step === 0 ? [`${index + 1}. ${label}: ${opening}`] : [];
  });
  const opening = (sections[0]?.text ?? '').slice(0, OPENING_CHARACTERS).replace(/\s\S*$/, '');
  return [
    `This document is too long to include. It has ${sections.length} parts. Use search_documents and read_document to read them.`,
    `It begins:\n${opening}…`,
    `Outline${step > 1 ? ` (one part in ${step})` : ''}:\n${entries.join('\n')}`,
  ]
    .join('\n\n')
    .toWellFormed();
}

/** What Claude gets for a message's files. The chips preview this same text. */
export function attachmentParts(documents: DocumentRecord[], mask: Mask): AttachmentPart[] {
  let room = WHOLE_TOKENS_PER_MESSAGE;
  return documents.map((document) => {
    const part = (form: AttachmentPart['form'], body: string, fileTokens = 0): AttachmentPart => {
      const { name, url } = maskedNames(document, mask);
      const attributes = { id: document.id, name, type: document.type };
      const source = url ? [`From ${url}`] : [];
      const text = [...source, ...document.notes.map((note) => `Note: ${mask(note)}`), body].join('\n');
      return {
        type: 'attachment',
        form,
        ref: refTo('documents', document.id),
        text: tagged('document', text, attributes),
        fileTokens,
      };
    };
    if (document.visual) {
      return part(
        'file',
        'The file itself follows.',
        Math.max(1, document.sections.length) * TOKENS_PER_SCANNED_PAGE,
      );
    }
    const sections = maskedSections(document, mask);
    const whole = sections.map(labelled).join('\n\n');
    if (estimateTokens(whole) > room) return part('outline', outline(sections));
    room -= estimateTokens(whole);
    return part('whole', whole);
  });
}
