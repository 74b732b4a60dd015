import { useEffect, useEffectEvent } from 'react';
import { browser } from 'wxt/browser';
import { attempt } from '@/components/ui/toasts';
import { type Destination, takeDestination } from '@/lib/platform/destination';
import { usePanel } from './context';

/** Goes where a clicked notification leads. */
export function useDestination(): void {
  const { go } = usePanel();
  const arrive = useEffectEvent(({ place, section, id }: Destination) =>
    go({ place, section: section ?? null }, id ? { id } : undefined),
  );
  useEffect(() => {
    const check = (): void => attempt(takeDestination().then((to) => to && arrive(to)));
    browser.storage.session.onChanged.addListener(check);
    check();
    return () => browser.storage.session.onChanged.removeListener(check);
  }, []);
}
