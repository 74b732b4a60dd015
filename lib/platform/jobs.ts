/**
 * Runs the stored jobs. Invariants:
 * 1. A job's row is the only record that work is owed, and it stays until the work has ended.
 * 2. One worker runs a job at most once at a time. A new worker starts again whatever it finds,
 *    so a handler must be safe to rerun from what it has stored.
 * 3. Deleting a row cancels its job: the next `sync` aborts the handler.
 * 4. While a job runs the worker is kept alive, and an alarm stands by in case it is killed anyway.
 * 5. A start is counted before the handler runs, so that a job which keeps dying stops spending.
 *    Only a message just sent is counted alongside.
 */
import { browser } from 'wxt/browser';
import type { Database } from '../store/database';
import { messageOf } from '../store/input-error';
import type { Job } from '../store/records/job';
import { keepAlive } from './keep-alive';

export type JobHandlers = Record<Job['kind'], (job: Job, cancelled: AbortSignal) => Promise<void>>;

const WATCHDOG_ALARM = 'jobs';
const SHORTEST_ALARM_MINUTES = 0.5;
const JUST_NOW_MS = 2000;

/** The user is waiting for it, and the store has just shown that it takes writes. */
function isJustSent({ kind, starts, createdAt }: Job): boolean {
  return kind === 'reply' && starts === 0 && Math.abs(Date.now() - createdAt) < JUST_NOW_MS;
}

async function bothEnded(...work: [Promise<unknown>, Promise<unknown>]): Promise<void> {
  await Promise.allSettled(work);
  await Promise.all(work);
}

export class JobRunner {
  /** Why the store took no write, until it takes one again. */
  stall: string | null = null;
  private readonly running = new Map<string, { abort: AbortController; ended: Promise<void> }>();

  constructor(
    private readonly db: Database,
    private readonly handlers: JobHandlers,
  ) {}

  /** Brings what is running into line with what is stored. */
  async sync(): Promise<void> {
    const jobs = await this.db.jobs.toArray();
    for (const [id, { abort }] of this.running) {
      if (!jobs.some((job) => job.id === id)) abort.abort();
    }
    for (const job of jobs.filter(({ id }) => !this.running.has(id))) {
      const abort = new AbortController();
      this.running.set(job.id, { abort, ended: keepAlive(() => this.run(job, abort.signal)) });
    }
    if (jobs.length === 0) await browser.alarms.clear(WATCHDOG_ALARM);
    else await browser.alarms.create(WATCHDOG_ALARM, { periodInMinutes: SHORTEST_ALARM_MINUTES });
  }

  /** Resolves once every job, and every job that one of them queued, has ended. */
  async drain(): Promise<void> {
    do {
      await this.sync();
      await Promise.all([...this.running.values()].map(({ ended }) => ended));
    } while (this.running.size > 0);
  }

  /** False when the job is no longer owed. */
  private async countStart({ id, starts }: Job): Promise<boolean> {
    const updated = await this.db.jobs.update(id, { starts });
    this.stall = null;
    return updated > 0;
  }

  private async run(stored: Job, cancelled: AbortSignal): Promise<void> {
    const job = { ...stored, starts: stored.starts + 1 };
    try {
      const handle = (): Promise<void> => this.handlers[job.kind](job, cancelled);
      if (this.stall === null && isJustSent(stored)) await bothEnded(handle(), this.countStart(job));
      else if (await this.countStart(job)) await handle();
      await this.db.jobs.delete(job.id);
      await this.sync();
    } catch (error) {
      // A handler reports its own failures, so this is the store failing. The row stays for the watchdog.
      this.stall = messageOf(error);
      console.error(`The ${job.kind} job could not store its result.`, error);
    } finally {
      this.running.delete(job.id);
    }
  }
}
