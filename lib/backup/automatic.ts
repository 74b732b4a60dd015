/**
 * Automatic backups, run by the service worker. Invariants:
 * 1. A backup counts only once the browser says that the whole file is on disk.
 * 2. An older one is deleted only after that, only if NeoCash saved it, and never the last of its month.
 * 3. A failure is stored for the panel to show, and the next hourly check tries again.
 */

import { type Browser, browser } from 'wxt/browser';
import { localDate, monthOf } from '../finance/dates';
import { closeHiddenPage, openHiddenPage } from '../platform/browsers';
import { keepAlive } from '../platform/keep-alive';
import { pause } from '../platform/pause';
import type { Database } from '../store/database';
import { messageOf } from '../store/input-error';
import { backupName } from './file-names';
import { HANDOVER_CHANNEL, handoverSchema } from './handover';
import { type BackupKey, type BackupState, DAY_MS, readBackupState, updateBackupState } from './state';
import { countUnsaved } from './unsaved';

const FOLDER = 'NeoCash backups';
const KEPT_DAILY = 7;
const TIME_LIMIT_MS = 15 * 60_000;
/** The worker starts many times an hour, and a full disk stays full. */
const PAUSE_AFTER_FAILURE_MS = 30 * 60_000;
const POLL_MS = 200;

/** Daily after a change. Weekly anyway, for what leaves no trace in the activity log. */
export async function isBackupDue(db: Database): Promise<boolean> {
  const { key, problem, failedAt, lastAutomaticAt } = await readBackupState(db);
  if (!key) return false;
  if (problem) return Math.abs(Date.now() - failedAt) >= PAUSE_AFTER_FAILURE_MS;
  if (lastAutomaticAt === null) return true;
  // Either way, so that a clock which was once set ahead cannot stop backups.
  const age = Math.abs(Date.now() - lastAutomaticAt);
  return age >= 7 * DAY_MS || (age >= DAY_MS && (await countUnsaved(db, lastAutomaticAt)) > 0);
}

/** Of those before the newest few, the last of each month is let be for good, and the rest have expired. */
export function rotated(saved: BackupState['saved']): Record<'kept' | 'expired', BackupState['saved']> {
  const expired = saved.slice(0, -KEPT_DAILY).filter(({ month }, at) => saved[at + 1]?.month === month);
  return { kept: saved.slice(-KEPT_DAILY), expired };
}

async function madeInHiddenPage(
  db: Database,
  key: BackupKey,
  ended: AbortSignal,
): Promise<{ url: string; createdAt: number }> {
  const channel = new BroadcastChannel(HANDOVER_CHANNEL);
  const handed = new Promise((resolve) => {
    channel.onmessage = ({ data }) => resolve(data);
    ended.addEventListener('abort', () => resolve({ error: 'It did not finish.' }));
  });
  try {
    await openHiddenPage(
      `/backup.html?${new URLSearchParams({ database: db.name, ...key })}`,
      'Makes the backup file that is then saved to Downloads.',
    );
    const answer = handoverSchema.parse(await handed);
    if ('error' in answer) throw new Error(answer.error);
    return answer;
  } finally {
    channel.close();
  }
}

const CAUSES: Record<string, string> = {
  FILE_NO_SPACE: 'the disk is full',
  FILE_ACCESS_DENIED: 'it may not write to the Downloads folder',
  FILE_BLOCKED: 'a security setting blocked it',
  USER_CANCELED: 'the download was cancelled',
  USER_SHUTDOWN: 'it was closed first',
};

async function whenSaved(id: number, ended: AbortSignal): Promise<Browser.downloads.DownloadItem> {
  while (!ended.aborted) {
    const [download] = await browser.downloads.search({ id });
    if (download?.state === 'complete') return download;
    if (download?.state !== 'in_progress') {
      const cause = download?.error ? (CAUSES[download.error] ?? download.error) : 'it was removed';
      throw new Error(`The browser could not save the file: ${cause}.`);
    }
    await pause(POLL_MS);
  }
  await browser.downloads.cancel(id);
  throw new Error('The browser did not finish saving the file.');
}

async function deleteExpired(expired: BackupState['saved']): Promise<void> {
  const downloads = await browser.downloads.search({ query: ['neocash'], state: 'complete' });
  for (const { id, filename, exists, byExtensionId } of downloads) {
    // The browser hands an id out again once its history has been cleared.
    const isExpired = expired.some(({ downloadId, path }) => downloadId === id && path === filename);
    if (!isExpired || !exists || byExtensionId !== browser.runtime.id) continue;
    await browser.downloads.removeFile(id);
    await browser.downloads.erase({ id });
  }
}

async function backUpIfDue(db: Database, ended: AbortSignal): Promise<void> {
  const { key, saved } = await readBackupState(db);
  if (!key || !(await isBackupDue(db))) return;
  let expired: BackupState['saved'];
  try {
    if (!(await browser.permissions.contains({ permissions: ['downloads'] })))
      throw new Error('NeoCash may no longer save downloads. Switch automatic backups off and on again.');
    const { url, createdAt } = await madeInHiddenPage(db, key, ended);
    const filename = `${FOLDER}/${backupName(createdAt, true)}`;
    const downloadId = await browser.downloads.download({
      url,
      filename,
      saveAs: false,
      conflictAction: 'uniquify',
    });
    const { filename: path } = await whenSaved(downloadId, ended);
    const rotation = rotated([...saved, { downloadId, path, month: monthOf(localDate(createdAt)) }]);
    expired = rotation.expired;
    await updateBackupState(db, {
      lastAt: createdAt,
      lastAutomaticAt: createdAt,
      problem: null,
      saved: rotation.kept,
    });
  } catch (error) {
    return await updateBackupState(db, { problem: messageOf(error), failedAt: Date.now() });
  } finally {
    await closeHiddenPage();
  }
  await deleteExpired(expired).catch((error: unknown) =>
    console.warn('An old backup could not be deleted.', error),
  );
}

/** Runs one check at a time. */
export class AutomaticBackups {
  private latest: Promise<void> = Promise.resolve();
  private stopping = new AbortController();

  constructor(private readonly db: Database) {}

  check(): Promise<void> {
    const run = (): Promise<void> =>
      keepAlive(() =>
        backUpIfDue(this.db, AbortSignal.any([this.stopping.signal, AbortSignal.timeout(TIME_LIMIT_MS)])),
      );
    this.latest = this.latest.then(run, run);
    return this.latest;
  }

  /** Resolves once no backup is being made. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await Promise.allSettled([this.latest]);
    this.stopping = new AbortController();
  }
}
