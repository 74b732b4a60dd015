import type { Progress } from '../../claude/stream';
import { pause } from '../../platform/pause';
import type { Database } from '../../store/database';
import type { Job } from '../../store/records/job';

const WRITE_EVERY_MS = 60;

/** Stores a response as it arrives: the panel shows it from there, and a killed worker loses next to none of it. */
export class LiveTextWriter {
  hasText = false;
  private waiting: Progress | null = null;
  private writing: Promise<void> | null = null;
  private failure: unknown;

  constructor(
    private readonly db: Database,
    private readonly job: Job,
    private readonly round: number,
  ) {}

  update(progress: Progress): void {
    this.hasText ||= progress.text.trim() !== '';
    this.waiting = progress;
    this.writing ??= this.drain();
  }

  async flush(): Promise<void> {
    await this.writing;
    if (this.failure) throw this.failure;
  }

  private async drain(): Promise<void> {
    const { db, job, round } = this;
    try {
      while (this.waiting) {
        const progress = this.waiting;
        this.waiting = null;
        await db.transaction('rw', db.liveText, db.jobs, async () => {
          if (await db.jobs.get(job.id)) await db.liveText.put({ id: job.messageId, round, ...progress });
        });
        if (this.waiting) await pause(WRITE_EVERY_MS);
      }
    } catch (error) {
      this.failure = error;
    }
    this.writing = null;
  }
}
