import '@/lib/platform/zod-without-eval';
import { browser } from 'wxt/browser';
import { defineBackground } from 'wxt/utils/define-background';
import type { Service } from '@/lib/assistant/service';
import { registerUpkeep } from '@/lib/backup/upkeep';
import { registerCapture } from '@/lib/capture/listeners';
import { openSidePanel } from '@/lib/platform/browsers';
import { handleCommands } from '@/lib/platform/commands';
import { followNotificationClicks } from '@/lib/platform/notifications';
import { Households } from '@/lib/sample/households';
import { openDatabase } from '@/lib/store/database';

export default defineBackground(() => {
  const own = openDatabase();
  const households = new Households(own);
  const inBackground = (work: (service: Service) => Promise<unknown>): void => {
    households
      .current()
      .then(work)
      .catch((error: unknown) => console.error('NeoCash could not do its background work.', error));
  };

  // Captures and backups are always the user's own, even while the sample is open.
  const ownCommands = { ...registerCapture(own), ...registerUpkeep(own, () => households.own.jobs.drain()) };
  handleCommands(async () => ({ ...(await households.current()).commands, ...ownCommands }));
  browser.action.onClicked.addListener((tab) => openSidePanel(tab.windowId));
  followNotificationClicks();
  browser.alarms.onAlarm.addListener(({ name }) =>
    inBackground(({ wake, signals }) => Promise.all([wake(), signals.onAlarm(name)])),
  );
  globalThis.addEventListener('online', () => inBackground(({ signals }) => signals.onReconnect()));
  // Without a listener, the browser would not start the worker when it starts itself.
  browser.runtime.onStartup.addListener(() => inBackground(({ wake }) => wake()));
  inBackground(({ wake, signals }) => Promise.all([wake(), signals.catchUp()]));
});
