// @ts-nocheck: the benchmark imports this, and pdfkit has no types.
import { crc32, deflateSync } from 'node:zlib';
import { strToU8, zipSync } from 'fflate';
import PDFDocument from 'pdfkit';
import * as XLSX from 'xlsx';

// Builders of small sample files. Each gives a Buffer, which Playwright's setInputFiles also takes.

function finish(document): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const chunks = [];
    document.on('data', (chunk) => chunks.push(chunk));
    document.on('end', () => resolve(Buffer.concat(chunks)));
    document.on('error', reject);
    document.end();
  });
}

/** A line is plain text, or a cell for each of `columns`. An empty string is a blank line. */
export type PdfPage = (string | string[])[] | 'scan';

/** Each column's left edge in points, or minus its right edge for a right-aligned one. */
const STATEMENT_COLUMNS = [40, 110, -400, -480, -560];

export function pdfFile(pages: PdfPage[], options: { password?: string; columns?: number[] } = {}) {
  const { password, columns = STATEMENT_COLUMNS } = options;
  const info = { CreationDate: new Date(0) };
  const document = new PDFDocument({ autoFirstPage: false, margin: 0, userPassword: password, info });
  for (const page of pages) {
    document.addPage().fontSize(9);
    if (page === 'scan') {
      document.image(pngFile(), 0, 0, { width: 600 });
      continue;
    }
    page.forEach((line, row) => {
      [line].flat().forEach((text, column) => {
        const edge = typeof line === 'string' ? 40 : columns[column];
        const x = edge < 0 ? -edge - document.widthOfString(text) : edge;
        if (text) document.text(text, x, 40 + row * 13, { lineBreak: false });
      });
    });
  }
  return finish(document);
}

/** Its font is not embedded, so only a bundled character map gives its text. */
export function japanesePdfFile(rows: string[][]) {
  const info = { CreationDate: new Date(0) };
  const document = new PDFDocument({ size: [800, 400], margin: 0, info });
  const add = (dictionary) => {
    const reference = document.ref(dictionary);
    reference.end();
    return reference;
  };
  const BaseFont = 'HeiseiMin-W3';
  const glyphs = add({
    Type: 'Font',
    Subtype: 'CIDFontType0',
    BaseFont,
    CIDSystemInfo: { Registry: new String('Adobe'), Ordering: new String('Japan1'), Supplement: 2 },
    FontDescriptor: add({ Type: 'FontDescriptor', FontName: BaseFont, Flags: 6 }),
  });
  const font = { Type: 'Font', Subtype: 'Type0', BaseFont, Encoding: 'UniJIS-UCS2-H' };
  document.page.fonts.J = add({ ...font, DescendantFonts: [glyphs] });
  rows.forEach((cells, row) => {
    cells.forEach((text, column) => {
      const codes = Buffer.from(text, 'utf16le').swap16().toString('hex');
      document.addContent(`BT /J 9 Tf 1 0 0 -1 ${40 + column * 140} ${40 + row * 13} Tm <${codes}> Tj ET`);
    });
  });
  return finish(document);
}

export function scannedPdfFile(pageCount = 1) {
  return pdfFile(Array(pageCount).fill('scan'));
}

/** A plain grey square. */
export function pngFile(size = 16) {
  const chunk = (type, data) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    const framed = Buffer.alloc(body.length + 8);
    framed.writeUInt32BE(data.length);
    body.copy(framed, 4);
    framed.writeUInt32BE(crc32(body), body.length + 4);
    return framed;
  };
  const header = Buffer.alloc(13);
  header.writeUInt32BE(size, 0);
  header.writeUInt32BE(size, 4);
  header[8] = 8;
  const row = Buffer.from([0, ...Array(size).fill(200)]);
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(Buffer.concat(Array(size).fill(row)))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

export function zipFile(files: Record<string, string | Uint8Array>) {
  const entries = Object.entries(files).map(([name, content]) => [
    name,
    typeof content === 'string' ? strToU8(content) : content,
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { mtime: '2020-01-02' }));
}

/** A block is a paragraph, or a table as rows of cells. */
export function docxFile(blocks: (string | string[][])[]) {
  const paragraph = (text) =>
    `<w:p><w:r><w:t>${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</w:t></w:r></w:p>`;
  const row = (cells) => `<w:tr>${cells.map((cell) => `<w:tc>${paragraph(cell)}</w:tc>`).join('')}</w:tr>`;
  const body = blocks.map((block) =>
    typeof block === 'string' ? paragraph(block) : `<w:tbl>${block.map(row).join('')}</w:tbl>`,
  );
  const schemas = 'http://schemas.openxmlformats.org';
  return zipFile({
    '[Content_Types].xml': `<Types xmlns="${schemas}/package/2006/content-types"><Default Extension="xml" ContentType="application/xml"/></Types>`,
    'word/document.xml': `<w:document xmlns:w="${schemas}/wordprocessingml/2006/main"><w:body>${body.join('')}</w:body></w:document>`,
  });
}

/** A real date cell, for `xlsxFile`. */
export function dateCell(date: string) {
  return { t: 'n', v: Date.parse(date) / 86_400_000 + 25_569, z: 'm/d/yy' };
}

/** Rows by sheet name. */
export function xlsxFile(sheets: Record<string, unknown[][]>, bookType: XLSX.BookType = 'xlsx'): Buffer {
  const book = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name);
  return XLSX.write(book, { type: 'buffer', bookType });
}
