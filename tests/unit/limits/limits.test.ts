import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openBackup } from '@/lib/backup/backup';
import { MAX_FILE_BYTES, MAX_PAGE_CHARACTERS } from '@/lib/capture/limits';
import { LIMITS } from '@/lib/documents/limits';
import { OWN_COLUMNS } from '@/lib/statements/own-csv';
import { pdfFile, zipFile } from '../../support/files';

const MB = 1024 * 1024;
const ROW = '2026-03-21,Sample shop,-1.00\n';

/** An archive whose directory says that its file unpacks to 1 GB, and that is large enough for it to be true. */
function bombAt(path) {
  const zip = zipFile({ [path]: randomBytes(MB) });
  zip.writeUInt32LE(1e9, zip.lastIndexOf('PK\x01\x02', undefined, 'latin1') + 24);
  return zip;
}

test('past each limit comes a refusal, within 256 MB of heap', async () => {
  const many = (count, make) => Array.from({ length: count }, (_, n) => make(n));
  const files = [
    ['big.csv', Buffer.alloc(LIMITS.fileBytes + 1, ROW), 'is over 50 MB'],
    ['bomb.zip', bombAt('a.csv'), 'unpacks to over 200 MB'],
    ['bomb.docx', bombAt('word/document.xml'), 'unpacks to over 200 MB'],
    ['bomb.xlsx', bombAt('xl/workbook.xml'), 'unpacks to over 200 MB'],
    ['many.zip', zipFile(Object.fromEntries(many(2001, (n) => [`${n}.csv`, ROW]))), 'over 2,000 files'],
    ['long.csv', ROW.repeat(1_500_000), 'over 500,000 rows'],
    ['export.csv', `${OWN_COLUMNS}\n${`${'ab,'.repeat(12)}c\n`.repeat(1_000_000)}`, 'over 500,000 rows'],
    ['wide.csv', `${'a,'.repeat(5000)}\n`.repeat(100), 'over 500 columns'],
    ['deep.xml', `<Document><BkToCstmrStmt>${'<a>'.repeat(5_000_000)}`, 'over 100 levels'],
    ['long.pdf', await pdfFile(many(2001, () => ['A page'])), 'over 2,000 pages'],
  ];
  const folder = mkdtempSync(join(tmpdir(), 'neocash-limits-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of files) writeFileSync(join(folder, name), content);
  const node = ['--max-old-space-size=256', '--import=tsx', 'tests/unit/limits/read-oversize.ts'];
  const { stdout, status } = spawnSync(
    process.execPath,
    [...node, ...files.map(([name]) => join(folder, name))],
    {
      encoding: 'utf8',
      // A guard against a hang.
      timeout: 90_000,
    },
  );
  expect(stdout.trim().split('\n')).toEqual(
    files.map(([, , words]) => expect.stringMatching(`^too-large: .*${words}`)),
  );
  expect(status).toBe(0);
});

test('a backup that claims to unpack to a gigabyte in one entry is refused unopened', async () => {
  const bomb = bombAt('manifest.json');
  await expect(openBackup(new Blob([bomb]), '')).rejects.toThrow('more than a backup can hold');
});

test('the docs state each limit', () => {
  const docs = readFileSync('docs/data.md', 'utf8');
  const limits = { ...LIMITS, captureBytes: MAX_FILE_BYTES, characters: MAX_PAGE_CHARACTERS };
  for (const [name, limit] of Object.entries(limits))
    expect(docs, name).toContain(
      name.endsWith('Bytes') ? `${limit / MB} MB` : `${limit.toLocaleString('en-US')} `,
    );
});
