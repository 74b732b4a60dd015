import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Dexie } from 'dexie';
import { expect, it, onTestFinished } from 'vitest';
import { openBackup } from '@/lib/backup/backup';
import { replaceWith } from '@/lib/backup/restore';
import { openDatabase } from '@/lib/store/database';
import { revive } from '../../support/dump';
import { emptyDatabase } from '../../support/household';
import { backupOf, dataOf } from './support';

const FOLDER = resolve('tests/fixtures/format-1');
const text = readFileSync(join(FOLDER, 'database.dump'), 'utf8');
const { passphrase, stores, backedUp, tables } = JSON.parse(text);
const BACKUPS = ['manual.zip.age', 'automatic.zip.age'];

/** A later version may add fields and tables. One that reshapes a row must say here what it becomes. */
async function expectWhole(db) {
  expect(await dataOf(db)).toMatchObject(Object.fromEntries(backedUp.map((name) => [name, tables[name]])));
  expect((await backupOf(db)).irregular).toBe(0);
}

it('opens a database of version 1 whole', async () => {
  // Plain Dexie, so that today's code has no hand in what is stored.
  const first = new Dexie('version-1');
  first.version(1).stores(stores);
  const dump = JSON.parse(text, revive);
  for (const [name, rows] of Object.entries({ ...dump.tables, ...dump.packed }))
    await first.table(name).bulkAdd(rows);
  first.close();
  const db = openDatabase('version-1');
  onTestFinished(() => db.delete());
  await expectWhole(db);
});

it.each(BACKUPS)('opens %s whole', async (name) => {
  const db = emptyDatabase();
  await replaceWith(db, await openBackup(new Blob([readFileSync(join(FOLDER, name))]), passphrase));
  await expectWhole(db);
});

const hasTools = process.platform === 'linux' && spawnSync('which', ['age', 'script', 'unzip']).status === 0;

it.skipIf(!hasTools).each(BACKUPS)(
  'the age and unzip tools, where installed, open %s as documented',
  (name) => {
    const cwd = mkdtempSync(join(tmpdir(), 'neocash-age-'));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    const blocks = [...readFileSync('docs/backup.md', 'utf8').matchAll(/```sh\n([^`]+)```/g)];
    const commands = `cp '${join(FOLDER, name)}' backup.zip.age\n${blocks[BACKUPS.indexOf(name)][1]}`;
    // age asks for a passphrase only on a terminal, which `script` gives it.
    const { status } = spawnSync('script', ['-qec', commands, '/dev/null'], {
      cwd,
      input: `${passphrase}\n`,
    });
    expect(status).toBe(0);
    expect(JSON.parse(readFileSync(join(cwd, 'backup/tables/memories.1.jsonl'), 'utf8'))).toEqual(
      tables.memories[0],
    );
    const [{ hash, content }] = tables.documents;
    expect(readFileSync(join(cwd, 'backup/files', hash), 'base64')).toBe(content.blob);
  },
);
