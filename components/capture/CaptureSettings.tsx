import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type Browser, browser } from 'wxt/browser';
import { usePanel } from '@/components/app/context';
import { Button, IconButton } from '@/components/ui/Button';
import { Switch } from '@/components/ui/Field';
import { Notice } from '@/components/ui/Notice';
import { Card } from '@/components/ui/Screen';
import { attempt } from '@/components/ui/toasts';
import { readTabBeside, type TabBeside } from '@/lib/capture/beside';
import { DOWNLOADS, setOfferDownloads } from '@/lib/capture/download-permission';
import { hostOf, listAllowedSites, mayReadSavedFiles, SAVED_FILES } from '@/lib/capture/sites';
import { CAN_READ_SAVED_FILES } from '@/lib/platform/browsers';
import { AllowButton } from './parts';
import { accessEvents, useBrowserState } from './useBrowserState';

interface Access {
  tab: TabBeside;
  sites: string[];
  downloads: boolean;
  savedFiles: boolean;
  /** The browser's own switch, "Allow access to file URLs". */
  fileUrls: boolean;
}

const FILES: Browser.permissions.Permissions = { origins: [SAVED_FILES] };

async function readAccess(): Promise<Access> {
  return {
    tab: await readTabBeside(),
    sites: await listAllowedSites(),
    downloads: await browser.permissions.contains(DOWNLOADS),
    savedFiles: await mayReadSavedFiles(),
    fileUrls: await browser.extension.isAllowedFileSchemeAccess(),
  };
}

function change(permissions: Browser.permissions.Permissions, wanted: boolean): void {
  attempt(wanted ? browser.permissions.request(permissions) : browser.permissions.remove(permissions));
}

function nameOf(pattern: string): string {
  return /^\w+:\/\/\*\/|all_urls/.test(pattern) ? 'All sites' : pattern.replace(/^https:\/\/|\/\*$/g, '');
}

function AllowedSites({ tab, sites }: Access): ReactNode {
  return (
    <div className="space-y-1.5">
      <h3 className="font-medium text-[13px]">Always allowed</h3>
      {sites.length === 0 ? (
        <p className="text-muted text-xs">
          No site yet. On an allowed site, “Add this page” works in one click.
        </p>
      ) : (
        <ul aria-label="Always allowed" className="divide-y rounded-xl border">
          {sites.map((pattern) => (
            <li key={pattern} className="flex items-center gap-2 py-1 pr-1 pl-3 text-[13px]">
              <span className="min-w-0 flex-1 break-all">{nameOf(pattern)}</span>
              <IconButton
                small
                icon={X}
                label={`Revoke ${nameOf(pattern)}`}
                onClick={() => change({ origins: [pattern] }, false)}
              />
            </li>
          ))}
        </ul>
      )}
      {tab.site && !tab.alwaysAllowed && (
        <p className="flex flex-wrap items-center gap-2 text-muted text-xs">
          <AllowButton origin={tab.site}>Always allow on this site</AllowButton>
          {hostOf(tab.site)}
        </p>
      )}
    </div>
  );
}

export function CaptureSettings(): ReactNode {
  const { db, settings } = usePanel();
  const access = useBrowserState(readAccess, accessEvents);
  const [needsFileUrls, setNeedsFileUrls] = useState(false);
  if (!access) return null;
  const { tab, savedFiles, fileUrls } = access;
  const downloads = access.downloads && settings.offerDownloads;
  const openDetails = (): void =>
    attempt(browser.tabs.create({ url: `chrome://extensions/?id=${browser.runtime.id}` }));
  return (
    <Card title="Pages and downloads">
      <p className="text-muted text-xs">
        A page is read only when you ask: right-click it and choose “Send to NeoCash”
        {tab.shortcut && `, or press ${tab.shortcut}`}.
      </p>
      <AllowedSites {...access} />
      <Switch
        label="Offer downloaded statements"
        hint="When a PDF, CSV or other statement file finishes downloading, the chat offers to add it."
        checked={downloads}
        onChange={(wanted) => attempt(setOfferDownloads(db, wanted))}
      />
      {CAN_READ_SAVED_FILES && (downloads || savedFiles) && (
        <Switch
          label="Read the saved file"
          hint="Some sites hand a file over only once. The browser grants access to all your files; NeoCash opens only a download that you add."
          checked={savedFiles}
          onChange={(wanted) => (wanted && !fileUrls ? setNeedsFileUrls(true) : change(FILES, wanted))}
        />
      )}
      {needsFileUrls && !fileUrls && (
        <Notice
          actions={
            <Button small onClick={openDetails}>
              Open extension details
            </Button>
          }
        >
          First turn on “Allow access to file URLs” in the browser. NeoCash then restarts, and you can switch
          this on.
        </Notice>
      )}
    </Card>
  );
}
