import type { Extraction } from './extraction';

export type Section = Extraction['sections'][number];

const SECTION_CHARACTERS = 6_000;

/** Cuts at line ends, and inside a line only when it alone is too long for a section. */
export function toSections(lines: string[], label: (range: string, isWhole: boolean) => string): Section[] {
  const parts: { first: number; last: number; text: string }[] = [];
  lines.forEach((line, index) => {
    const part = parts.at(-1);
    if (part && part.text.length + line.length < SECTION_CHARACTERS) {
      part.text += `\n${line}`;
      part.last = index + 1;
      return;
    }
    let at = 0;
    do {
      let end = at + SECTION_CHARACTERS;
      if (end < line.length) {
        // Cut between words or tags, so that a number stays whole for masking.
        const breaks = [...line.slice(end - 500, end).matchAll(/[>,;](?=\D)|\p{L}{3} (?=\p{L}{3})/gu)];
        const last = breaks.at(-1);
        if (last) end += last.index + last[0].length - 500;
      }
      parts.push({ first: index + 1, last: index + 1, text: line.slice(at, end) });
      at = end;
    } while (at < line.length);
  });
  return parts.map(({ first, last, text }) => ({
    label: label(`${first}–${last}`, parts.length === 1),
    text,
  }));
}
