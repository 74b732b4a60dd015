import { findDelimiter, readDelimited } from '../documents/delimited';
import { type Content, isVisual, openDocument } from '../documents/open';
import { isCamt, readCamt } from './camt';
import { type Draft, Findings } from './draft';
import { finish } from './finish';
import { isMt940, readMt940 } from './mt940';
import { isOfx, readOfx } from './ofx';
import { readOwnCsv } from './own-csv';
import { readPdfStatement } from './pdf/read-pdf';
import { asPrintedPage, labelledRecords } from './plain-text';
import { isQif, readQif } from './qif';
import {
  type Reading,
  type ReadOptions,
  readOptionsSchema,
  type TableOptions,
  tableOptionsSchema,
} from './statement';
import { readGrids } from './table/read-table';

const TEXT_FORMATS = [
  { is: isOfx, read: readOfx },
  { is: isCamt, read: readCamt },
  { is: isQif, read: readQif },
  { is: isMt940, read: readMt940 },
];

function readText(text: string, findings: Findings): Draft | null {
  const format = TEXT_FORMATS.find(({ is }) => is(text));
  if (format) return format.read(text, findings);
  const exported = readOwnCsv(text);
  if (exported) return exported;
  const asTable = (rows: string[][] | null, own: Findings): Draft | null =>
    rows && readGrids([{ rows }], 'csv', own.options, own);
  const delimiter = findDelimiter(text);
  const attempts: (Draft | null)[] = [];
  const readers: ((own: Findings) => Draft | null)[] = [
    (own) => asTable(delimiter ? readDelimited(text, delimiter) : null, own),
    (own) => asTable(labelledRecords(text), own),
    (own) => readPdfStatement([asPrintedPage(text) ?? []], 'csv', own),
  ];
  for (const read of readers) {
    const own = new Findings(findings.options);
    const draft = read(own);
    attempts.push(draft);
    if (!draft?.accounts.length) continue;
    findings.absorb(own);
    return draft;
  }
  return attempts[0] ?? null;
}

function readArchive(files: { name: string; content: Content }[], findings: Findings): Draft {
  const drafts = files.flatMap(({ name, content }) => {
    const own = new Findings(findings.options);
    const draft = readContent(content, own);
    if (!draft?.accounts.length) {
      findings.warn(`${name} was left out, as no statement was found in it.`);
      return [];
    }
    findings.absorb(own, name);
    return [draft];
  });
  const layout = [...new Set(drafts.map(({ format, layout }) => `${format} ${layout}`))].sort().join('\n');
  return {
    format: 'zip',
    layout,
    table: drafts.length === 1 ? (drafts[0]?.table ?? null) : null,
    accounts: drafts.flatMap(({ accounts }) => accounts),
  };
}

function readContent(content: Content, findings: Findings): Draft | null {
  for (const note of content.notes) findings.warn(note);
  switch (content.kind) {
    case 'text':
      return readText(content.text, findings);
    case 'sheets': {
      const sheets = content.sheets.filter(({ rows }) => rows.length > 0);
      const grids = sheets.map(({ name, rows }) => ({ name: sheets.length > 1 ? name : undefined, rows }));
      return readGrids(grids, 'spreadsheet', findings.options, findings);
    }
    case 'html':
    case 'docx':
      return readGrids([{ rows: content.rows }], 'spreadsheet', findings.options, findings);
    case 'pdf':
      return readPdfStatement(content.pages, 'pdf', findings);
    case 'zip':
      return readArchive(content.files, findings);
    case 'image':
      return null;
  }
}

function conclude(draft: Draft | null, findings: Findings, scanned: boolean): Reading {
  if (draft?.accounts.length) return finish(draft, findings);
  const reason = scanned
    ? 'This is a scan or a photo, with no text to read.'
    : 'No transactions or positions were found. A statement needs rows with a date and an amount, or positions with a value.';
  return { outcome: 'not-statement', reason, scanned, table: draft?.table ?? null };
}

/** Reads any supported file by its bytes. Throws a `DocumentError` for one that cannot be opened. */
export async function readStatement(bytes: Uint8Array, options: ReadOptions = {}): Promise<Reading> {
  const { password, ...rest } = readOptionsSchema.parse(options);
  const content = await openDocument(bytes, password);
  const findings = new Findings(rest);
  return conclude(readContent(content, findings), findings, isVisual(content));
}

/** Reads a table from a web page or a transcription. Headers, titles and totals may be among its rows. */
export function readStatementTable(cells: string[][], options: TableOptions = {}): Reading {
  const checked = tableOptionsSchema.parse(options);
  const findings = new Findings(checked);
  return conclude(readGrids([{ rows: cells }], 'table', checked, findings), findings, false);
}
