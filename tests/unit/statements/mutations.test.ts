import { readdirSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { extractDocument } from '@/lib/documents/extract';
import { DocumentError, extractionSchema } from '@/lib/documents/extraction';
import { readStatement } from '@/lib/statements/read';
import { readingSchema } from '@/lib/statements/statement';
import { docxFile, pdfFile, xlsxFile, zipFile } from '../../support/files';
import { FIXTURES, fixture } from './support';

const SEED = Number(process.env.SEED ?? 1);
const INSERTS = [
  '"',
  ',',
  ';',
  '\n',
  '-',
  '.',
  '<',
  '>',
  '</',
  '&#99999999;',
  '^\n',
  ':61:',
  '\0',
  '9'.repeat(30),
  '00',
  ' ',
  '1e9',
  '__proto__',
];

const edits = fc.array(
  fc.record({
    kind: fc.constantFrom('cut', 'drop', 'repeat', 'insert', 'flip'),
    where: fc.noBias(fc.nat(9999)),
    length: fc.integer({ min: 1, max: 60 }),
    text: fc.constantFrom(...INSERTS),
  }),
  { minLength: 1, maxLength: 4 },
);

function mutate(bytes, { kind, where, length, text }) {
  const at = Math.floor((where / 10_000) * bytes.length);
  const [head, tail] = [bytes.subarray(0, at), bytes.subarray(at)];
  const parts = {
    cut: [head],
    drop: [head, tail.subarray(length)],
    repeat: [head, tail.subarray(0, length), tail],
    insert: [head, Buffer.from(text), tail],
    flip: [head, Buffer.of(tail[0] ^ length), tail.subarray(1)],
  };
  return Buffer.concat(parts[kind]);
}

async function expectResultOrClearError(bytes) {
  for (const [run, schema] of [
    [readStatement, readingSchema],
    [extractDocument, extractionSchema],
  ]) {
    const outcome = await run(bytes).catch((error) => error);
    if (outcome instanceof Error) expect(outcome).toBeInstanceOf(DocumentError);
    else expect(schema.safeParse(outcome).error).toBeUndefined();
  }
}

const survives = (bytes, numRuns) =>
  fc.assert(
    fc.asyncProperty(edits, (list) => expectResultOrClearError(list.reduce(mutate, bytes))),
    { seed: SEED, numRuns },
  );

test.each(readdirSync(FIXTURES))('damage to %s gives a result or a clear error', (name) =>
  survives(fixture(name), name.endsWith('.csv') ? 15 : 100),
);

const ROWS = [
  ['Date', 'Description', 'Amount'],
  ['2025-03-03', 'Bakery', '-12.50'],
  ['2025-03-14', 'Sample Ltd', '2,000.00'],
];

test.each([
  ['PDF', () => pdfFile([ROWS])],
  ['XLSX', () => xlsxFile({ Sheet: ROWS })],
  ['XLS', () => xlsxFile({ Sheet: ROWS }, 'xls')],
  ['DOCX', () => docxFile([ROWS])],
  ['ZIP', () => zipFile({ 'a.sta': fixture('reversal.sta') })],
])('damage to a %s gives a result or a clear error', async (_, build) => survives(await build(), 60));

test.each([
  [
    'nested',
    `<OFX>${Array.from({ length: 200 }, (_, n) => `<T${n}>`).join('')}${Array.from({ length: 200 }, (_, n) => `</T${n}>`).join('')}`,
  ],
  ['nested', `<Document><BkToCstmrStmt>${'<a>'.repeat(5000)}`],
  ['rows', 'a,b,c\n'.repeat(500_001)],
  ['columns', `${'a,'.repeat(600)}\n`.repeat(3)],
])('past a limit, the refusal says "%s"', async (word, text) => {
  await expect(readStatement(Buffer.from(text))).rejects.toMatchObject({
    fault: 'too-large',
    message: expect.stringContaining(word),
  });
});
