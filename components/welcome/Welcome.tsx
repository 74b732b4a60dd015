import { EyeOff, FlaskConical, HardDrive, type LucideIcon, Send } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePanel } from '@/components/app/context';
import { RestoreButton } from '@/components/backup/RestoreButton';
import { ConnectForm } from '@/components/settings/ConnectForm';
import { Button } from '@/components/ui/Button';
import { Notice } from '@/components/ui/Notice';
import { Card, IconTile } from '@/components/ui/Screen';
import { attempt, Toasts } from '@/components/ui/toasts';
import { useSubmit } from '@/components/ui/useSubmit';
import { updateSettings } from '@/lib/settings/settings';

const PROMISES: Array<[icon: LucideIcon, title: string, text: string]> = [
  [HardDrive, 'Stays on this computer', 'Chats, statements and memories. No account, no server.'],
  [Send, 'Goes to Anthropic', 'What you send, and the memories and data that Claude looks up to answer.'],
  [EyeOff, 'Masked on the way', 'Card, account and ID numbers in text keep only their last four digits.'],
];

export default function Welcome(): ReactNode {
  const { db } = usePanel();
  const enter = (): Promise<void> => updateSettings(db, { welcomed: true });
  const sample = useSubmit(async () => (await import('@/lib/sample/sample')).enterSample(db));
  return (
    <main className="mx-auto grid min-h-dvh max-w-md content-center items-center gap-4 p-4 md:max-w-4xl md:grid-cols-2 md:gap-16 md:p-8">
      <div className="min-w-0 space-y-4 md:space-y-9">
        <header className="flex items-center gap-3 md:gap-4">
          <img src="/icon.svg" alt="" className="size-11 md:size-16" />
          <div>
            <h1 className="font-display font-medium text-2xl leading-tight md:text-4xl">NeoCash</h1>
            <p className="text-[13px] text-muted md:text-base">A private adviser beside your bank.</p>
          </div>
        </header>
        <ul className="space-y-2.5 md:space-y-5">
          {PROMISES.map(([icon, title, text]) => (
            <li key={title} className="flex gap-3 text-[13px] md:text-[15px]">
              <IconTile icon={icon} />
              <p className="leading-snug">
                <span className="block font-semibold">{title}</span>
                <span className="text-muted">{text}</span>
              </p>
            </li>
          ))}
        </ul>
      </div>
      <div className="flex min-w-0 flex-col gap-4">
        <Card>
          <ConnectForm onConnected={enter} />
        </Card>
        <Button icon={FlaskConical} busy={sample.busy} onClick={sample.submit}>
          Try sample data
        </Button>
        {sample.error && <Notice tone="danger">{sample.error}</Notice>}
        <div className="-mt-2 flex flex-wrap justify-center gap-x-2">
          <Button tone="quiet" onClick={() => attempt(enter())}>
            Skip for now
          </Button>
          <RestoreButton tone="quiet" />
        </div>
        <Toasts />
      </div>
    </main>
  );
}
