import { type ReactNode, useRef } from 'react';
import { usePanel } from '@/components/app/context';
import { attachFiles } from '@/components/inbox/attachFiles';
import { Button } from '@/components/ui/Button';
import { attempt } from '@/components/ui/toasts';
import { dismissNotices } from '@/lib/capture/notices';
import { askForSite } from '@/lib/capture/sites';

interface AllowProps {
  origin: string;
  onAllowed?: () => Promise<unknown>;
  children: ReactNode;
}

export function AllowButton({ origin, onAllowed, children }: AllowProps): ReactNode {
  return (
    <Button small onClick={() => attempt(askForSite(origin).then((allowed) => allowed && onAllowed?.()))}>
      {children}
    </Button>
  );
}

export function ChooseFileButton({ id }: { id: string }): ReactNode {
  const { own } = usePanel();
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button small onClick={() => picker.current?.click()}>
        Choose the file
      </Button>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) =>
          attempt(attachFiles(own, [...(target.files ?? [])]).then(() => dismissNotices(id)))
        }
      />
    </>
  );
}
