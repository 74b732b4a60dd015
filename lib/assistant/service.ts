import { connect } from '../claude/connect';
import type { CommandHandlers } from '../platform/commands';
import { JobRunner } from '../platform/jobs';
import { keepAlive } from '../platform/keep-alive';
import { purgeAndReschedule } from '../platform/purge-alarm';
import { tendReviews } from '../reviews/upkeep';
import type { Database } from '../store/database';
import { acceptProposals } from './approval';
import { assistantJobs } from './jobs';
import { ledgerCommands } from './ledger/commands';
import { reviewCommands } from './reviews/commands';
import { type SignalService, serveSignals } from './signals/service';
import { warmUp } from './turn/warm-up';

/** All that the service worker does for one household's database. */
export interface Service {
  db: Database;
  jobs: JobRunner;
  signals: SignalService;
  commands: Omit<CommandHandlers, 'send-page' | 'send-file' | 'back-up' | 'erase'>;
  /** Takes up whatever is owed. */
  wake: () => Promise<null>;
}

export function serve(db: Database): Service {
  const jobs = new JobRunner(db, assistantJobs(db));
  const signals = serveSignals(db);
  const wake = async (): Promise<null> => {
    await jobs.sync();
    await purgeAndReschedule(db);
    if (await tendReviews(db)) await jobs.sync();
    return null;
  };
  const commands: Service['commands'] = {
    ...ledgerCommands(db),
    ...signals.commands,
    ...reviewCommands(db),
    // A stall also fails whatever else `wake` writes, and is the better thing to say.
    wake: () =>
      wake().then(
        () => jobs.stall,
        (error: unknown) => jobs.stall ?? Promise.reject(error),
      ),
    'start-jobs': () => jobs.sync().then(() => null),
    'warm-up': ({ chatId }) => warmUp(db, chatId).then(() => null),
    connect: (input) => keepAlive(() => connect(db, input)),
    'accept-proposals': ({ ids }) => acceptProposals(db, ids).then(wake),
  };
  return { db, jobs, signals, commands, wake };
}
