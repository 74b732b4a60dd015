import { browser } from 'wxt/browser';
import { openSidePanel } from './browsers';
import { type Destination, destinationSchema, leaveDestination } from './destination';

interface Notification {
  title: string;
  /** It shows on a lock screen and in a shared screen: leave amounts out unless the user has asked for them. */
  message: string;
  to: Destination;
}

// The id is the destination, so a click needs nothing from the worker that raised it.
const idOf = (to: Destination): string => JSON.stringify(destinationSchema.parse(to));

/** Replaces an earlier notification that leads to the same place. */
export async function notify({ title, message, to }: Notification): Promise<void> {
  // Under an id that is still in the tray, a notification would change without showing again.
  await withdrawNotification(to);
  const iconUrl = browser.runtime.getURL('/icon/128.png');
  await browser.notifications.create(idOf(to), { type: 'basic', iconUrl, title, message });
}

export async function withdrawNotification(to: Destination): Promise<void> {
  await browser.notifications.clear(idOf(to));
}

export async function withdrawAllNotifications(): Promise<void> {
  for (const id of Object.keys(await browser.notifications.getAll())) await browser.notifications.clear(id);
}

async function openPanel(): Promise<void> {
  try {
    await openSidePanel(browser.windows.WINDOW_ID_CURRENT);
  } catch (error) {
    console.warn('The side panel could not open, so NeoCash opens in a window.', error);
    await browser.windows.create({ url: browser.runtime.getURL('/sidepanel.html') });
    return;
  }
  await browser.windows.update(browser.windows.WINDOW_ID_CURRENT, { focused: true });
}

export function followNotificationClicks(): void {
  browser.notifications.onClicked.addListener((id) =>
    // The panel is asked for first, since the click stops counting as a gesture after any await.
    Promise.all([
      openPanel(),
      leaveDestination(destinationSchema.parse(JSON.parse(id))),
      browser.notifications.clear(id),
    ]),
  );
}
