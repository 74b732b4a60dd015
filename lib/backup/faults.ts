import { InputError } from '../store/input-error';

/** Why a file cannot be restored. It is always raised before anything is written. */
export class BackupError extends InputError {
  constructor(reason: string, cause?: unknown) {
    super(`${reason} Nothing was changed.`, { cause });
  }
}

export const notABackup = (): BackupError => new BackupError('This is not a NeoCash backup.');

export const damaged = (cause?: unknown): BackupError =>
  cause instanceof BackupError
    ? cause
    : new BackupError('This backup is damaged or cut off. Try another copy of it.', cause);
