import { randomBytes } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { decodeText } from '@/lib/documents/decode';
import { extractDocument } from '@/lib/documents/extract';
import { extractionSchema } from '@/lib/documents/extraction';
import { dateCell, docxFile, pdfFile, pngFile, scannedPdfFile, xlsxFile, zipFile } from '../../support/files';

const extract = async (bytes, options?) =>
  extractionSchema.parse(await extractDocument(Buffer.from(await bytes), options));
const textOf = async (bytes) => (await extract(bytes)).sections.map(({ text }) => text).join('\n');

describe('PDF', () => {
  test('has a section per page, with amounts under their headings', async () => {
    const page = [
      'Sample Bank statement',
      'Issued 31 March 2025',
      ['Date', 'Details', 'Out', 'In'],
      ['3 Mar', 'Rent', '900.00'],
      ['4 Mar', 'Pay', '', '2,000.00'],
    ];
    const result = await extract(pdfFile([page, 'scan']));
    expect(result).toMatchObject({
      type: 'pdf',
      title: 'Sample Bank statement',
      date: '2025-03-31',
      visual: false,
    });
    expect(result.sections.map(({ label }) => label)).toEqual(['Page 1', 'Page 2']);
    expect(result.notes).toEqual([expect.stringContaining('Page 2 has no text')]);
    const [header, rent, pay] = result.sections[0].text.split('\n').slice(2);
    expect(Math.abs(rent.length - (header.indexOf('Out') + 3))).toBeLessThan(2);
    expect(Math.abs(pay.length - header.length)).toBeLessThan(2);
  });

  test('asks for its password', async () => {
    const locked = await pdfFile([['Private letter']], { password: 'sesame' });
    await expect(extract(locked)).rejects.toMatchObject({ fault: 'needs-password' });
    await expect(extract(locked, { password: 'no' })).rejects.toMatchObject({ fault: 'wrong-password' });
    expect((await extract(locked, { password: 'sesame' })).sections[0].text).toBe('Private letter');
  });

  test('is visual when scanned', async () => {
    const sections = [
      { label: 'Page 1', text: '' },
      { label: 'Page 2', text: '' },
    ];
    expect(await extract(scannedPdfFile(2))).toMatchObject({ visual: true, sections });
  });

  test("leaves the caller's bytes whole", async () => {
    const bytes = new Uint8Array(await pdfFile([['Letter']]));
    await extractDocument(bytes);
    expect(bytes.length).toBeGreaterThan(0);
  });
});

test('a Word table keeps its rows', async () => {
  const file = docxFile([
    'Fees & terms',
    [
      ['Fee', 'Cost'],
      ['Wire', '25.00'],
    ],
  ]);
  expect(await extract(file)).toMatchObject({ type: 'docx', title: 'Fees & terms' });
  expect(await textOf(file)).toBe('Fees & terms\nFee | Cost\nWire | 25.00');
});

test.each(['xlsx', 'xls', 'xlml'])('a sheet in %s keeps dates and numbers', async (type) => {
  const long = Array.from({ length: 900 }, (_, row) => [`Row ${row}`, row]);
  const { sections } = await extract(
    xlsxFile({ Fees: [[dateCell('2025-01-01'), 0.1 + 0.2]], Long: long }, type),
  );
  expect(sections[0]).toEqual({ label: 'Sheet Fees', text: '2025-01-01 | 0.3' });
  expect(sections[1].label).toMatch(/^Sheet Long, rows 1–\d+$/);
  expect(sections.at(-1).text).toMatch(/Row 899 \| 899$/);
});

test('long text is cut at line ends, and nothing is lost', async () => {
  const text = Array.from({ length: 2000 }, (_, row) => `2025-01-02,Shop ${row},-1.00`).join('\n');
  const result = await extract(text);
  expect(result.type).toBe('csv');
  expect(Math.max(...result.sections.map(({ text }) => text.length))).toBeLessThanOrEqual(6000);
  expect(await textOf(text)).toBe(text);
  const oneLine = '<a>12345</a>'.repeat(2000);
  expect((await extract(oneLine)).sections.map(({ text }) => text).join('')).toBe(oneLine);
});

test('Markdown is text, titled by its heading', async () => {
  expect(await extract('# Our plan\n\nSave, then invest.\nWritten May 4, 2025.')).toMatchObject({
    type: 'text',
    title: 'Our plan',
    date: '2025-05-04',
  });
});

/** Encodes by asking the decoder what each byte, or pair of bytes, means. */
function encode(text, encoding) {
  const decoder = new TextDecoder(encoding);
  const codes = new Map();
  for (let code = 0xffff; code >= 0; code--) {
    const bytes = code > 255 ? [code >> 8, code & 255] : [code];
    codes.set(decoder.decode(Uint8Array.from(bytes)), bytes);
  }
  return Uint8Array.from([...text].flatMap((letter) => codes.get(letter)));
}

test.each([
  ['windows-1252', 'Bäckerei Müller;-3,50 €'],
  ['windows-1252', 'Libellé;Prélèvement à échéance'],
  ['windows-1250', 'Částka;Zpráva pro příjemce;Měna'],
  ['windows-1250', 'Tytuł;Opłata za usługę;Żabka'],
  ['windows-1254', 'İşlem;Açıklama;Yağmur'],
  ['windows-1251', 'Дата операции;Сумма;Описание'],
  ['shift_jis', '日付,摘要,お支払金額,コンビニ'],
  ['gb18030', '交易日期,摘要,金额,余额'],
  ['euc-kr', '거래일자,적요,출금액,잔액'],
])('%s is recognised: %s', async (encoding, text) => {
  expect(await textOf(encode(text, encoding))).toBe(text);
});

test.each([
  Buffer.from('\ufeffCafé,1\r\nB,2'),
  Buffer.from('\ufeffCafé,1\rB,2', 'utf16le'),
  Buffer.from('Café,1\nB,2', 'utf16le').swap16(),
])('Unicode form %# is recognised', async (bytes) => {
  expect(await textOf(bytes)).toBe('Café,1\nB,2');
});

test('a doubtful code page gets a note', async () => {
  const { notes } = await extract(encode('Name,Amount\n缠锅咯并缠锅,1.00', 'gb18030'));
  expect(notes).toEqual([expect.stringContaining('misspelt')]);
});

test('an image is visual', async () => {
  expect(await extract(pngFile())).toMatchObject({ type: 'image', mediaType: 'image/png', visual: true });
});

test('a ZIP gives each file, and names those left out', async () => {
  const result = await extract(
    zipFile({ 'a.txt': 'Hello', 'b.png': pngFile(), 'c.zip': zipFile({ d: 'x' }) }),
  );
  expect(result.sections).toEqual([{ label: 'a.txt: Lines 1–1', text: 'Hello' }]);
  expect(result.notes).toEqual([
    expect.stringMatching(/^c.zip was left out/),
    expect.stringMatching(/^b.png was left out/),
  ]);
});

const compound = (stream) =>
  Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(stream, 'utf16le')]);
function understated() {
  const zip = zipFile({ 'a.csv': '2025-01-02,Shop,-1.00\n'.repeat(50) });
  zip.writeUInt32LE(100, zip.indexOf('PK\x01\x02') + 24);
  return zip;
}
function bomb() {
  const zip = zipFile({ 'xl/workbook.xml': new Uint8Array(randomBytes(300_000)) });
  zip.writeUInt32LE(2 ** 28, zip.indexOf('PK\x01\x02') + 24);
  return zip;
}

test.each([
  ['empty', 'damaged', () => ''],
  ['HEIC', 'unsupported', () => '\0\0\0\x18ftypheic'],
  ['old Word', 'unsupported', () => compound('WordDocument')],
  ['password', 'unsupported', () => compound('EncryptedPackage')],
  ['PDF is damaged', 'damaged', () => '%PDF-1.7\nnothing more'],
  ['cut off', 'damaged', () => docxFile(['Text']).subarray(0, 200)],
  ['this kind of file', 'unsupported', () => Uint8Array.from({ length: 999 }, (_, at) => at * 7)],
  ['damaged', 'damaged', understated],
  ['over 50 MB', 'too-large', () => new Uint8Array(50 * 1024 * 1024 + 1)],
  ['unpacks to over 200 MB', 'too-large', bomb],
])('a refusal says "%s"', async (words, fault, build) => {
  await expect(extract(build())).rejects.toMatchObject({ fault, message: expect.stringContaining(words) });
});

test('a repeated name that fits two code pages is read with a warning', () => {
  // 控钧保力 in GBK. As Korean, its last character is one that bank files use.
  const bytes = Buffer.from('bfd8befbb1a3c1a6'.repeat(3), 'hex');
  expect(decodeText(bytes).note).toMatch(/decoded wrongly/);
});
