import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { browser } from 'wxt/browser';
import { useQuery } from '@/components/app/context';
import { Button, IconButton } from '@/components/ui/Button';
import { Notice } from '@/components/ui/Notice';
import { attempt } from '@/components/ui/toasts';
import { dismissNotices, listNotices, type StoredNotice } from '@/lib/capture/notices';
import { hostOf } from '@/lib/capture/sites';
import { sendCommand } from '@/lib/platform/commands';
import { NoAccessNotice } from './NoAccessNotice';
import { AllowButton, ChooseFileButton } from './parts';
import { type BrowserEvent, useBrowserState } from './useBrowserState';

const noticeEvents = (): BrowserEvent[] => [browser.storage.session.onChanged];

function CaptureNotice({ id, notice }: StoredNotice): ReactNode {
  const sendFile = (): Promise<null> => sendCommand('send-file', { noticeId: id });
  switch (notice.kind) {
    case 'no-access':
      return <NoAccessNotice />;
    case 'failed':
      return <Notice tone="warn">{notice.message}</Notice>;
    case 'closed-frame': {
      const { origin, tabId, itemId } = notice;
      const readAgain = (): Promise<null> =>
        sendCommand('send-page', { tabId, scope: 'page', replaces: itemId });
      const allow = (
        <AllowButton origin={origin} onAllowed={readAgain}>
          Allow and read again
        </AllowButton>
      );
      return (
        <Notice actions={allow}>
          NeoCash needs your permission to read the part of this page from <b>{hostOf(origin)}</b>.
        </Notice>
      );
    }
    case 'download': {
      const add = (
        <Button small tone="primary" onClick={() => attempt(sendFile())}>
          Add to chat
        </Button>
      );
      return <Notice title={`You downloaded ${notice.source.name}`} actions={add} />;
    }
    case 'fetching':
      return <Notice>Getting {notice.source.name}…</Notice>;
    case 'not-fetched': {
      const { source, reason, origin } = notice;
      const actions = (
        <>
          <ChooseFileButton id={id} />
          {origin ? (
            <AllowButton origin={origin} onAllowed={sendFile}>
              Allow site and retry
            </AllowButton>
          ) : (
            <Button small onClick={() => attempt(sendFile())}>
              Try again
            </Button>
          )}
        </>
      );
      return (
        <Notice tone="warn" title={`Could not get ${source.name}`} actions={actions}>
          {reason}{' '}
          {source.downloadId === null
            ? 'You can also download the file and choose it here.'
            : 'You can choose it from your downloads.'}
        </Notice>
      );
    }
  }
}

export function CaptureNotices(): ReactNode {
  const waiting = useQuery((db) => db.inbox.toCollection().primaryKeys()) ?? [];
  // An offer to complete a page lapses once that page is sent or removed.
  const notices = (useBrowserState(listNotices, noticeEvents) ?? []).filter(
    ({ notice }) =>
      notice.kind !== 'closed-frame' || notice.itemId === null || waiting.includes(notice.itemId),
  );
  if (notices.length === 0) return null;
  return (
    <div className="max-h-[36dvh] space-y-2 overflow-y-auto">
      {notices.toReversed().map((stored) => (
        <div
          key={stored.id}
          className="wrap-anywhere relative [&_p]:pr-6 [&_[role]>div>div:first-child]:pr-6"
        >
          <CaptureNotice {...stored} />
          <IconButton
            small
            label="Dismiss"
            icon={X}
            className="absolute top-2 right-1.5"
            onClick={() => attempt(dismissNotices(stored.id))}
          />
        </div>
      ))}
    </div>
  );
}
