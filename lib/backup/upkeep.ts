import { browser } from 'wxt/browser';
import type { CommandHandlers } from '../platform/commands';
import { keepAlive } from '../platform/keep-alive';
import { trimRequests } from '../requests/log';
import type { Database } from '../store/database';
import { AutomaticBackups } from './automatic';
import { eraseEverything } from './erase';
import { expireRestorePoints } from './restore-points';

const ALARM = 'upkeep';
const EVERY_MINUTES = 60;

/**
 * Trims the request log and the restore points, and makes a backup that is due, hourly and whenever the worker starts.
 * Must run as the worker starts. `endJobs` resolves once the jobs whose rows are gone have ended.
 */
export function registerUpkeep(
  db: Database,
  endJobs: () => Promise<void>,
): Pick<CommandHandlers, 'back-up' | 'erase'> {
  const backups = new AutomaticBackups(db);
  const ensureAlarm = async (): Promise<void> => {
    if (!(await browser.alarms.get(ALARM)))
      await browser.alarms.create(ALARM, { periodInMinutes: EVERY_MINUTES });
  };
  const keepUp = async (): Promise<null> => {
    await Promise.all([ensureAlarm(), trimRequests(db), expireRestorePoints(db), backups.check()]);
    return null;
  };
  browser.alarms.onAlarm.addListener(({ name }) => (name === ALARM ? keepUp() : undefined));
  keepUp().catch((error: unknown) => console.error('NeoCash could not do its upkeep.', error));
  return {
    'back-up': keepUp,
    erase: () =>
      keepAlive(async () => {
        await eraseEverything(db, () => Promise.all([endJobs(), backups.stop()]));
        return null;
      }),
  };
}
