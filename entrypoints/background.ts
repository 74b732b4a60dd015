import '@/lib/platform/zod-without-eval';
import { browser } from 'wxt/browser';
import { defineBackground } from 'wxt/utils/define-background';
import { acceptProposals } from '@/lib/assistant/approval';
import { assistantJobs } from '@/lib/assistant/jobs';
import { ledgerCommands } from '@/lib/assistant/ledger/commands';
import { reviewCommands } from '@/lib/assistant/reviews/commands';
import { registerSignals } from '@/lib/assistant/signals/service';
import { registerUpkeep } from '@/lib/backup/upkeep';
import { registerCapture } from '@/lib/capture/listeners';
import { connect } from '@/lib/claude/connect';
import { openSidePanel } from '@/lib/platform/browsers';
import { handleCommands } from '@/lib/platform/commands';
import { JobRunner } from '@/lib/platform/jobs';
import { keepAlive } from '@/lib/platform/keep-alive';
import { followNotificationClicks } from '@/lib/platform/notifications';
import { purgeAndReschedule } from '@/lib/platform/purge-alarm';
import { tendReviews } from '@/lib/reviews/upkeep';
import { openDatabase } from '@/lib/store/database';

export default defineBackground(() => {
  const db = openDatabase();
  const jobs = new JobRunner(db, assistantJobs(db));
  const wake = async (): Promise<null> => {
    await jobs.sync();
    await purgeAndReschedule(db);
    if (await tendReviews(db)) await jobs.sync();
    return null;
  };

  handleCommands({
    ...registerCapture(db),
    ...registerUpkeep(db, () => jobs.drain()),
    ...ledgerCommands(db),
    ...registerSignals(db),
    ...reviewCommands(db),
    wake,
    connect: (input) => keepAlive(() => connect(db, input)),
    'accept-proposals': ({ ids }) => acceptProposals(db, ids).then(wake),
  });
  browser.action.onClicked.addListener((tab) => openSidePanel(tab.windowId));
  followNotificationClicks();
  browser.alarms.onAlarm.addListener(wake);
  // Without a listener, the browser would not start the worker when it starts itself.
  browser.runtime.onStartup.addListener(wake);
  wake().catch((error: unknown) => console.error('NeoCash could not open its database.', error));
});
