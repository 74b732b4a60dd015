import type { Database } from '../store/database';
import { type Backup, makeBackup, openBackup } from './backup';
import { transactionsCsv } from './csv';
import { newBackupKey } from './encryption';
import {
  mergeWith,
  type Preview,
  previewRestore,
  type RestoreWay,
  replaceWith,
  undoRestore,
} from './restore';

import type { BackupKey } from './state';

let opened: Backup | undefined;

/** What the backup Worker does. It keeps the backup that it has checked until the user decides. */
export const TASKS = {
  make: makeBackup,
  newKey: (_: Database, passphrase: string): Promise<BackupKey> => newBackupKey(passphrase),
  csv: async (db: Database, _: null): Promise<Blob> =>
    new Blob([await transactionsCsv(db)], { type: 'text/csv' }),
  async open(db: Database, { file, passphrase }: { file: Blob; passphrase: string }): Promise<Preview> {
    opened = await openBackup(file, passphrase);
    return previewRestore(db, opened);
  },
  async restore(
    db: Database,
    { how, onlyIfEmpty }: { how: RestoreWay; onlyIfEmpty: boolean },
  ): Promise<void> {
    if (!opened) throw new Error('Open a backup first.');
    await (how === 'replace' ? replaceWith(db, opened, { onlyIfEmpty }) : mergeWith(db, opened));
  },
  undoRestore: (db: Database, { id, how }: { id: string; how: RestoreWay }): Promise<void> =>
    undoRestore(db, id, how),
};
export type Tasks = typeof TASKS;
