import { AppWindow } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { IconButton } from '@/components/ui/Button';
import { attempt } from '@/components/ui/toasts';
import { readTabBeside, sendTabBeside } from '@/lib/capture/beside';
import { hostOf } from '@/lib/capture/sites';
import { accessEvents, useBrowserState } from './useBrowserState';

export function SendPageButton(): ReactNode {
  const site = useBrowserState(readTabBeside, accessEvents)?.site;
  const [busy, setBusy] = useState(false);
  const send = (): void => {
    setBusy(true);
    attempt(sendTabBeside().finally(() => setBusy(false)));
  };
  return (
    <IconButton
      label={site ? `Add this page (${hostOf(site)})` : 'Add this page'}
      icon={AppWindow}
      aria-busy={busy}
      className="aria-busy:animate-pulse"
      onClick={send}
    />
  );
}
