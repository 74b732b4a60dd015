import { useEffect, useState } from 'react';
import { browser } from 'wxt/browser';
import { attempt } from '@/components/ui/toasts';

export interface BrowserEvent {
  addListener: (listener: () => void) => void;
  removeListener: (listener: () => void) => void;
}

/** No event tells of `activeTab` being granted, so this lists the gestures that grant it. */
export const accessEvents = (): BrowserEvent[] => [
  browser.tabs.onActivated,
  browser.tabs.onUpdated,
  browser.permissions.onAdded,
  browser.permissions.onRemoved,
  browser.action.onClicked,
  browser.contextMenus.onClicked,
  browser.commands.onCommand,
];

/** What `read` gives, read again on each event. Undefined at first. Both functions must be stable. */
export function useBrowserState<T>(read: () => Promise<T>, events: () => BrowserEvent[]): T | undefined {
  const [state, setState] = useState<T>();
  useEffect(() => {
    let latest = 0;
    const refresh = (): void => {
      const turn = ++latest;
      attempt(read().then((value) => turn === latest && setState(value)));
    };
    for (const event of events()) event.addListener(refresh);
    refresh();
    return () => {
      latest++;
      for (const event of events()) event.removeListener(refresh);
    };
  }, [read, events]);
  return state;
}
