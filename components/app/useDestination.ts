import { useEffect, useEffectEvent } from 'react';
import { browser } from 'wxt/browser';
import { attempt } from '@/components/ui/toasts';
import { type Destination, takeDestination } from '@/lib/platform/destination';
import { usePanel } from './context';

/** In a tab's address, it names the review that the tab was opened to print. */
export const PRINT = 'print';

/** Goes where a clicked notification or the tab's address leads. */
export function useDestination(): void {
  const { go } = usePanel();
  const arrive = useEffectEvent(({ place, section, id }: Destination) =>
    go({ place, section: section ?? null }, id ? { id } : undefined),
  );
  const arriveToPrint = useEffectEvent(() => {
    const id = new URLSearchParams(window.location.search).get(PRINT);
    if (!id) return;
    history.replaceState(null, '', window.location.pathname);
    go({ place: 'library', section: 'reviews' }, { id, part: PRINT });
  });
  useEffect(() => {
    arriveToPrint();
    const check = (): void => attempt(takeDestination().then((to) => to && arrive(to)));
    browser.storage.session.onChanged.addListener(check);
    check();
    return () => browser.storage.session.onChanged.removeListener(check);
  }, []);
}
