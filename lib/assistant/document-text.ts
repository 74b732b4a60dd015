import { type Section, sectionsOf } from '../library/sections';
import type { DocumentRecord } from '../store/records/document';
import type { Mask } from './masking';

/** No document holds this character, and it survives masking. */
const SECTION_MARK = '\u{e000}';

/**
 * Masks the whole text before any part is taken from it. A label or a column's header may stand in one
 * section and its number in the next, and an excerpt may cut a number that would then go unrecognised.
 */
export function maskedSections(document: DocumentRecord, mask: Mask): Section[] {
  const sections = sectionsOf(document);
  const whole = mask(sections.map(({ text }) => text.replaceAll(SECTION_MARK, '')).join(`${SECTION_MARK}\n`));
  const texts = whole.split(`${SECTION_MARK}\n`);
  return sections.map(({ label }, index) => ({ label: mask(label), text: texts[index] ?? '' }));
}

export function labelled({ label, text }: Section): string {
  return `[${label}]\n${text}`;
}
