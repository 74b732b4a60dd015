import type { Extraction } from '../documents/extraction';
import type { DocumentRecord } from '../store/records/document';

export type Section = Extraction['sections'][number];
type StoredText = Pick<DocumentRecord, 'extractedText' | 'sections'>;

const BREAK = '\n\n';

export function joinSections(sections: Section[]): StoredText {
  let end = -BREAK.length;
  return {
    extractedText: sections.map((section) => section.text).join(BREAK),
    sections: sections.map(({ label, text }) => {
      end += BREAK.length + text.length;
      return { label, end };
    }),
  };
}

export function sectionsOf({ extractedText, sections }: StoredText): Section[] {
  return sections.map(({ label, end }, index) => {
    const start = (sections[index - 1]?.end ?? -BREAK.length) + BREAK.length;
    return { label, text: extractedText.slice(start, end) };
  });
}
