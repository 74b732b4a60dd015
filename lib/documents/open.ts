import { zipSync } from 'fflate';
import { orDamaged } from './damage';
import { decodeText } from './decode';
import { readDocx } from './docx';
import { DocumentError } from './extraction';
import { checkLimit } from './limits';
import { htmlRows, isHtml } from './markup';
import { readPdf } from './pdf';
import type { PdfLine } from './pdf-lines';
import { sniff } from './sniff';
import { readSheets, type Sheet } from './spreadsheet';
import { type UnpackBudget, unzip } from './zip';

/** What a file holds, before it is written out for Claude or read as a statement. */
export type Content = { mediaType: string; notes: string[] } & (
  | { kind: 'pdf'; pages: PdfLine[][] }
  | { kind: 'sheets'; sheets: Sheet[] }
  | { kind: 'docx' | 'html'; rows: string[][] }
  | { kind: 'text'; text: string }
  | { kind: 'image' }
  | { kind: 'zip'; files: { name: string; content: Content }[] }
);

interface Opening {
  password: string | undefined;
  budget: UnpackBudget;
  isInArchive: boolean;
}

const OFFICE = 'application/vnd.openxmlformats-officedocument';

async function openSheets(source: Uint8Array | string, mediaType: string): Promise<Content> {
  return {
    kind: 'sheets',
    mediaType,
    notes: [],
    sheets: await orDamaged('spreadsheet', () => readSheets(source)),
  };
}

async function openArchive(entries: Record<string, Uint8Array>, opening: Opening): Promise<Content> {
  if (opening.isInArchive)
    throw new DocumentError('unsupported', 'A ZIP inside a ZIP is not opened. Unpack it first.');
  const files: { name: string; content: Content }[] = [];
  const notes: string[] = [];
  for (const [name, bytes] of Object.entries(entries).sort(([a], [b]) => (a < b ? -1 : 1))) {
    try {
      files.push({ name, content: await open(bytes, { ...opening, isInArchive: true }) });
    } catch (error) {
      if (!(error instanceof DocumentError) || !['damaged', 'unsupported'].includes(error.fault)) throw error;
      notes.push(`${name} was left out. ${error.message}`);
    }
  }
  if (files.length === 0) {
    throw new DocumentError(
      'unsupported',
      `This ZIP holds nothing that NeoCash can read. ${notes[0] ?? ''}`.trim(),
    );
  }
  return { kind: 'zip', mediaType: 'application/zip', notes, files };
}

async function openZip(bytes: Uint8Array, opening: Opening): Promise<Content> {
  const entries = await orDamaged('ZIP or Office file', () => unzip(bytes, opening.budget));
  const has = (pattern: RegExp): boolean => Object.keys(entries).some((name) => pattern.test(name));
  // The Office libraries unpack without a limit, so they get only what has passed ours.
  const checked = (): Uint8Array => zipSync(entries, { level: 0 });
  if (has(/^word\/document\d*\.xml$/)) {
    const rows = await orDamaged('Word document', () => readDocx(checked()));
    return { kind: 'docx', mediaType: `${OFFICE}.wordprocessingml.document`, notes: [], rows };
  }
  if (has(/^xl[/\\]workbook\./i)) return openSheets(checked(), `${OFFICE}.spreadsheetml.sheet`);
  const openDocumentType = new TextDecoder().decode(entries.mimetype?.subarray(0, 100));
  if (openDocumentType.endsWith('.spreadsheet')) return openSheets(checked(), openDocumentType);
  if (openDocumentType || has(/^\[Content_Types]\.xml$|\.iwa$/)) {
    throw new DocumentError(
      'unsupported',
      'NeoCash cannot read this kind of document. Save it as PDF, then add it again.',
    );
  }
  return openArchive(entries, opening);
}

function openText(bytes: Uint8Array): Content | Promise<Content> {
  const { text, note } = decodeText(bytes);
  if (!text.trim()) throw new DocumentError('damaged', 'This file is empty. Try downloading it again.');
  const notes = note ? [note] : [];
  if (/^\s*</.test(text) && /<(\w+:)?Workbook\s/.test(text.slice(0, 2000)))
    return openSheets(text, 'application/vnd.ms-excel');
  if (isHtml(text)) return { kind: 'html', mediaType: 'text/html', notes, rows: htmlRows(text) };
  return { kind: 'text', mediaType: 'text/plain', notes, text };
}

async function open(bytes: Uint8Array, opening: Opening): Promise<Content> {
  checkLimit('fileBytes', bytes.length);
  const container = sniff(bytes);
  if (container === 'zip') return openZip(bytes, opening);
  if (container === 'xls') return openSheets(bytes, 'application/vnd.ms-excel');
  if (container === 'text') return openText(bytes);
  if (container !== 'pdf') return { kind: 'image', mediaType: container, notes: [] };
  const pages = await orDamaged('PDF', () => readPdf(bytes, opening.password));
  const blank = pages.flatMap((lines, index) => (lines.length === 0 ? [index + 1] : []));
  const which = blank.length === 1 ? `Page ${blank[0]} has` : `Pages ${blank.join(', ')} have`;
  const notes =
    blank.length > 0 && blank.length < pages.length
      ? [`${which} no text. Anything scanned there was not read.`]
      : [];
  return { kind: 'pdf', mediaType: 'application/pdf', notes, pages };
}

/** Throws a `DocumentError` that names the cause. */
export function openDocument(bytes: Uint8Array, password?: string): Promise<Content> {
  return open(bytes, { password, budget: { bytes: 0 }, isInArchive: false });
}

/** An image, or a PDF with next to no text: a scanner's stamp or a page number does not count. */
export function isVisual(content: Content): boolean {
  if (content.kind !== 'pdf') return content.kind === 'image';
  const isStamp = (text: string): boolean => /^(page )?[\d /of]{0,9}$|^scanned (with|by)\b/i.test(text);
  return content.pages.every((lines) =>
    lines.every((line) => line.phrases.every(({ text }) => isStamp(text))),
  );
}
