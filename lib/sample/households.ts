import { type Service, serve } from '../assistant/service';
import { withdrawAllNotifications } from '../platform/notifications';
import { SAMPLE_DATABASE, sampleState, setSampleState } from '../settings/household';
import { type Database, openDatabase } from '../store/database';
import { deleteSampleDatabases, whileChangingSample } from './leave';

/** Decides which household the service worker works for: the sample while it is open, and else the user's own. */
export class Households {
  readonly own: Service;
  private sample: Service | null = null;

  constructor(own: Database) {
    this.own = serve(own);
  }

  async current(): Promise<Service> {
    const state = await sampleState(this.own.db);
    if (state === 'left') await whileChangingSample(() => this.discardSample());
    if (state !== 'open') return this.own;
    this.sample ??= serve(openDatabase(SAMPLE_DATABASE));
    return this.sample;
  }

  private async discardSample(): Promise<void> {
    const { own, sample } = this;
    if ((await sampleState(own.db)) !== 'left') return;
    const db = sample?.db ?? openDatabase(SAMPLE_DATABASE);
    this.sample = null;
    await db.jobs.clear();
    await db.signals.clear();
    await sample?.jobs.drain();
    // What its chats cost was real, and still counts towards the monthly limit.
    await own.db.usage.bulkPut(await db.usage.toArray());
    // For good, so that nothing still running can open it again.
    db.close({ disableAutoOpen: true });
    await deleteSampleDatabases();
    await withdrawAllNotifications();
    await own.signals.catchUp();
    await setSampleState(own.db, undefined);
  }
}
