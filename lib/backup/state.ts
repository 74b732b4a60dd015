import * as z from 'zod';
import { logSwitch } from '../store/activity';
import { atomically, type Database } from '../store/database';
import { timestampSchema } from '../store/records/common';

export const DAY_MS = 86_400_000;

export const backupKeySchema = z.object({
  /** The public key. */
  recipient: z.string(),
  /** The private key, as an age file under the passphrase, in base64. */
  lockedKey: z.string(),
});
export type BackupKey = z.infer<typeof backupKeySchema>;

const stateSchema = z.object({
  /** The moment that the last backup holds. */
  lastAt: timestampSchema.nullable().default(null),
  /** That of a manual backup whose file may not have been saved: a page is not told when Save As is cancelled. */
  unconfirmedAt: timestampSchema.nullable().default(null),
  /** Automatic backups are on while there is one. */
  key: backupKeySchema.nullable().default(null),
  lastAutomaticAt: timestampSchema.nullable().default(null),
  /** Why the latest automatic backup failed. */
  problem: z.string().nullable().default(null),
  failedAt: timestampSchema.default(0),
  /** The automatic backups that NeoCash may still delete, oldest first. */
  saved: z.array(z.object({ downloadId: z.int(), path: z.string(), month: z.string() })).default([]),
  remindAfter: timestampSchema.default(0),
});
export type BackupState = z.infer<typeof stateSchema>;

export async function readBackupState(db: Database): Promise<BackupState> {
  return stateSchema.parse((await db.settings.get('backup'))?.value ?? {});
}

export function updateBackupState(db: Database, patch: Partial<BackupState>): Promise<void> {
  return atomically(db, async () => {
    await db.settings.put({
      id: 'backup',
      value: stateSchema.parse({ ...(await readBackupState(db)), ...patch }),
    });
  });
}

/** A key switches them on, and null off. */
export function switchAutomaticBackups(db: Database, key: BackupKey | null): Promise<void> {
  return atomically(db, async () => {
    await updateBackupState(db, { key, problem: null, ...(key && { lastAutomaticAt: null }) });
    await logSwitch(db, 'Automatic backups', key !== null);
  });
}

/** A later backup makes the question needless. */
export function awaitsConfirmation({ unconfirmedAt, lastAt }: BackupState): boolean {
  return (unconfirmedAt ?? 0) > (lastAt ?? 0);
}

export function confirmBackup(db: Database, wasSaved: boolean): Promise<void> {
  return atomically(db, async () => {
    const state = await readBackupState(db);
    const counts = wasSaved && awaitsConfirmation(state);
    await updateBackupState(db, { unconfirmedAt: null, lastAt: counts ? state.unconfirmedAt : state.lastAt });
  });
}
