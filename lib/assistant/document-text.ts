import { type Section, sectionsOf } from '../library/sections';
import type { DocumentRecord } from '../store/records/document';
import type { Mask } from './masking';

/** No document holds this character, and it survives masking. */
const SECTION_MARK = '\u{e000}';

function maskTogether(texts: string[], mask: Mask): string[] {
  const joint = `${SECTION_MARK}\n`;
  return mask(texts.map((text) => text.replaceAll(SECTION_MARK, '')).join(joint)).split(joint);
}

/**
 * Masks the whole text before any part is taken from it. A label or a column's header may stand in one
 * section and its number in the next, and an excerpt may cut a number that would then go unrecognised.
 */
export function maskedSections(document: DocumentRecord, mask: Mask): Section[] {
  const sections = sectionsOf(document);
  const texts = maskTogether(
    sections.map(({ text }) => text),
    mask,
  );
  return sections.map(({ label }, index) => ({ label: mask(label), text: texts[index] ?? '' }));
}

/** Enough of a document to hold the head that labels its numbers. */
const HEAD_CHARACTERS = 4000;

/** A title or an address gives a number bare, so each is masked beside the file's name and head, which tell what it is. */
export function maskedNames(
  { fileName, title, url, extractedText }: DocumentRecord,
  mask: Mask,
): { name: string; title: string; url: string } {
  const parts = [fileName, title, url ?? '', extractedText.slice(0, HEAD_CHARACTERS)];
  const masked = maskTogether(parts, mask);
  return { name: masked[0] ?? '', title: masked[1] ?? '', url: masked[2] ?? '' };
}

export function labelled({ label, text }: Section): string {
  return `[${label}]\n${text}`;
}
