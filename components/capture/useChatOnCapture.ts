import { useEffect, useEffectEvent } from 'react';
import { browser } from 'wxt/browser';
import { usePanel } from '@/components/app/context';
import { attempt } from '@/components/ui/toasts';
import { takeSummons } from '@/lib/capture/beside';

/** A capture shows in the composer, so the gesture brings the panel there from any other place. */
export function useChatOnCapture(): void {
  const { location, go } = usePanel();
  const showChat = useEffectEvent(() => location.place !== 'chat' && go({ place: 'chat' }));
  useEffect(() => {
    const check = (): void => attempt(takeSummons().then((summoned) => summoned && showChat()));
    browser.storage.session.onChanged.addListener(check);
    check();
    return () => browser.storage.session.onChanged.removeListener(check);
  }, []);
}
