import { useLiveQuery } from 'dexie-react-hooks';
import { FlaskConical } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePanel } from '@/components/app/context';
import { Button } from '@/components/ui/Button';
import { Notice } from '@/components/ui/Notice';
import { attempt } from '@/components/ui/toasts';
import { listInbox } from '@/lib/inbox/list';
import { leaveSample } from '@/lib/sample/leave';
import { Tour } from './Tour';

/** Stands above every screen of the sample, so that its figures are never taken for the user's. */
export default function SampleBar(): ReactNode {
  const { own, settings } = usePanel();
  const [waiting] = useLiveQuery(() => listInbox(own), [own]) ?? [];
  return (
    <aside aria-label="Sample" className="shrink-0">
      <div className="flex h-8 items-center gap-1.5 bg-warn-soft pr-1 pl-3.5 text-xs md:column">
        <FlaskConical className="size-3.5 text-warn" />
        <p className="min-w-0 flex-1 truncate">
          <span className="font-semibold">Sample household</span>
          <span className="max-sm:hidden"> · invented figures, and nothing you add here is kept</span>
        </p>
        <Button tone="quiet" small onClick={() => attempt(leaveSample(own))}>
          Remove sample
        </Button>
      </div>
      {waiting ? (
        <div className="px-3 pt-2">
          <Notice
            title={`${waiting.name} is waiting`}
            actions={
              <Button small tone="primary" onClick={() => attempt(leaveSample(own, 'chat'))}>
                Leave the sample and use it
              </Button>
            }
          >
            Your own files and pages never go into the sample.
          </Notice>
        </div>
      ) : (
        !settings.toured && <Tour />
      )}
    </aside>
  );
}
