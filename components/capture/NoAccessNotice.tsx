import type { ReactNode } from 'react';
import { Button } from '@/components/ui/Button';
import { Notice } from '@/components/ui/Notice';
import { attempt } from '@/components/ui/toasts';
import { readTabBeside, sendTabBeside } from '@/lib/capture/beside';
import { hostOf } from '@/lib/capture/sites';
import { AllowButton } from './parts';
import { accessEvents, useBrowserState } from './useBrowserState';

/** The site's name is unknown until a gesture grants the tab, so only then can it be offered for good. */
export function NoAccessNotice(): ReactNode {
  const tab = useBrowserState(readTabBeside, accessEvents);
  if (!tab) return null;
  if (!tab.site) {
    return (
      <Notice title="NeoCash cannot read this tab yet">
        Right-click the page and choose “Send to NeoCash”{tab.shortcut && `, or press ${tab.shortcut}`}. To
        allow the site for good, click the NeoCash icon in the toolbar.
      </Notice>
    );
  }
  const actions = (
    <>
      <Button small tone="primary" onClick={() => attempt(sendTabBeside())}>
        Add it once
      </Button>
      {!tab.alwaysAllowed && (
        <AllowButton origin={tab.site} onAllowed={sendTabBeside}>
          Always allow on this site
        </AllowButton>
      )}
    </>
  );
  return (
    <Notice title={`NeoCash can now read ${hostOf(tab.site)}`} actions={actions}>
      Either way, a page is read only when you ask.
    </Notice>
  );
}
