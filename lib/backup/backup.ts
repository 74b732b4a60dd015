/**
 * Makes and opens backups. Invariants:
 * 1. A backup is of one moment, and its ZIP is read back before it is encrypted and handed out.
 * 2. Whatever was stored can be restored. A row that fails its schema is saved as it is, and listed as such.
 * 3. Opening checks the whole file, and writes nothing to the user's database.
 */

import type { Database } from '../store/database';
import { refTo } from '../store/records/common';
import { MIGRATIONS, type Migration } from '../store/schema';
import { pack, unpack } from './archive';
import type { Contents, Tables } from './contents';
import { decrypt, encrypt, encrypterFor, type Lock } from './encryption';
import { BackupError, damaged, notABackup } from './faults';
import { fileKindOf } from './file-kind';
import { contentsOf, settledContents } from './read-contents';
import { BACKED_UP } from './tables';
import { upgraded } from './upgrade';

export interface Backup {
  createdAt: number;
  contents: Contents;
  /** How many rows were already out of shape when they were saved. */
  irregular: number;
}

function irregularIn(tables: Tables): string[] {
  return [...BACKED_UP].flatMap(([name, { schema }]) =>
    (tables[name] ?? []).filter((row) => !schema.safeParse(row).success).map(({ id }) => refTo(name, id)),
  );
}

/** Without a lock, the backup is a plain ZIP. */
export async function makeBackup(
  db: Database,
  lock: Lock | null,
): Promise<{ file: Blob; createdAt: number }> {
  const encrypter = lock && encrypterFor(lock);
  const createdAt = Date.now();
  const contents: Tables = await settledContents(db);
  const tables = Object.fromEntries([...BACKED_UP.keys()].map((name) => [name, contents[name] ?? []]));
  const zip = await pack({ databaseVersion: db.verno, createdAt, tables, irregular: irregularIn(tables) });
  await unpack(zip, db.verno).catch((cause: unknown) => {
    throw new Error('The backup did not read back as it was written, so it was not saved. Try again.', {
      cause,
    });
  });
  return { file: encrypter ? await encrypt(zip, encrypter) : zip, createdAt };
}

export async function openBackup(
  file: Blob,
  passphrase: string,
  migrations: Migration[] = MIGRATIONS,
): Promise<Backup> {
  const kind = await fileKindOf(file);
  if (kind === 'other') throw notABackup();
  const zip = kind === 'zip' ? file : await decrypt(file, passphrase);
  if ((await fileKindOf(zip)) !== 'zip') throw notABackup();
  const archive = await unpack(zip, migrations.length);
  const tables = await upgraded(archive.tables, archive.databaseVersion, migrations).catch(
    (error: unknown) => {
      throw damaged(error);
    },
  );
  if (Object.entries(tables).some(([name, rows]) => rows.length > 0 && !BACKED_UP.has(name)))
    throw new BackupError('This backup holds data that this NeoCash does not know. Update the extension.');
  const irregular = irregularIn(tables);
  const excused = new Set(archive.irregular);
  const invalid = irregular.find((ref) => !excused.has(ref));
  if (invalid)
    throw new BackupError(`This backup holds a record that is not valid (${invalid.slice(0, 80)}).`);
  return { createdAt: archive.createdAt, contents: contentsOf(tables), irregular: irregular.length };
}
