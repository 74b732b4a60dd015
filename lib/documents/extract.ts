import { findDelimiter } from './delimited';
import { describe } from './describe';
import type { DocumentType, Extraction } from './extraction';
import { type Content, isVisual, openDocument } from './open';
import { layOut } from './pdf-lines';
import { type Section, toSections } from './sections';

const rowText = (row: string[]): string => row.map((cell) => cell.replace(/\s+/g, ' ').trim()).join(' | ');

function sectionsOf(content: Content): Section[] {
  switch (content.kind) {
    case 'pdf': {
      const isScan = isVisual(content);
      return content.pages.map((lines, at) => ({
        label: `Page ${at + 1}`,
        text: isScan ? '' : layOut(lines),
      }));
    }
    case 'sheets':
      return content.sheets.flatMap(({ name, rows }) =>
        toSections(rows.map(rowText), (range, isWhole) => `Sheet ${name}${isWhole ? '' : `, rows ${range}`}`),
      );
    case 'docx':
    case 'html':
      return toSections(content.rows.map(rowText), (range) => `Paragraphs ${range}`);
    case 'text':
      return toSections(content.text.trimEnd().split('\n'), (range) => `Lines ${range}`);
    case 'image':
      return [];
    case 'zip':
      return content.files.flatMap(({ name, content }) =>
        isVisual(content)
          ? []
          : sectionsOf(content).map(({ label, text }) => ({ label: `${name}: ${label}`, text })),
      );
  }
}

function notesOf(content: Content): string[] {
  if (content.kind !== 'zip') return content.notes;
  const inner = content.files.flatMap(({ name, content }) =>
    isVisual(content)
      ? [`${name} was left out, as it is an image or a scan. Add it by itself.`]
      : content.notes.map((note) => `${name}: ${note}`),
  );
  return [...content.notes, ...inner];
}

function isCsv(text: string): boolean {
  const delimiter = findDelimiter(text);
  if (!delimiter || /^\s*([<{[#!:]|OFXHEADER)/.test(text)) return false;
  const lines = text.slice(0, 30_000).split('\n').filter(Boolean);
  // In prose a space follows the comma.
  const cut = new RegExp(`[${delimiter}](?! \\p{L})`, 'u');
  return lines.filter((line) => cut.test(line)).length > Math.max(1, lines.length * 0.6);
}

function typeOf(content: Content): DocumentType {
  if (content.kind === 'text') return isCsv(content.text) ? 'csv' : 'text';
  if (content.kind === 'sheets') return 'xlsx';
  return content.kind === 'html' || content.kind === 'zip' ? 'text' : content.kind;
}

/** What a file says. Throws a `DocumentError` whose message names the cause. */
export async function extractDocument(
  bytes: Uint8Array,
  options: { password?: string } = {},
): Promise<Extraction> {
  const content = await openDocument(bytes, options.password);
  const type = typeOf(content);
  const sections = sectionsOf(content);
  const visual = isVisual(content);
  const isBlank = !visual && sections.every(({ text }) => !text.trim());
  return {
    type,
    mediaType: type === 'csv' ? 'text/csv' : content.mediaType,
    ...describe(content, type, sections[0]?.text ?? ''),
    sections,
    visual,
    notes: isBlank ? [...notesOf(content), 'This file holds no text.'] : notesOf(content),
  };
}
