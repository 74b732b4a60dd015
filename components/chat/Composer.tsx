import { ArrowUp, Globe, Paperclip, Square, Telescope } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { usePanel } from '@/components/app/context';
import { CaptureNotices } from '@/components/capture/CaptureNotices';
import { SendPageButton } from '@/components/capture/SendPageButton';
import { attachFiles } from '@/components/inbox/attachFiles';
import { Button, IconButton } from '@/components/ui/Button';
import { Notice } from '@/components/ui/Notice';
import { onDemand } from '@/components/ui/onDemand';
import { attempt } from '@/components/ui/toasts';
import { setChatOptions } from '@/lib/chats/chats';
import type { ChatOptions } from '@/lib/store/records/chat';
import type { ComposerState } from './useComposer';

const InboxChips = onDemand(() => import('@/components/inbox/InboxChips'));

const ROUND_BUTTON = 'grid size-8 shrink-0 place-items-center rounded-full transition-colors';

interface ComposerProps {
  composer: ComposerState;
  options: ChatOptions | undefined;
  runningId: string | null;
}

export function Composer({ composer, options, runningId }: ComposerProps): ReactNode {
  const { db, own, location } = usePanel();
  const { chatId } = location;
  const field = useRef<HTMLTextAreaElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => field.current?.focus(), [chatId]);
  const toggle = (option: 'researchMode' | 'webSearch'): void =>
    attempt(setChatOptions(db, chatId, { [option]: !options?.[option] }));
  const stop = async (id: string): Promise<void> =>
    (await import('@/lib/chats/replies')).closeReply(db, id, 'stopped');
  const isEmpty = !composer.text.trim() && composer.inbox.every(({ reading }) => reading.state === 'failed');

  return (
    <div className="relative mx-auto w-full max-w-3xl space-y-2 px-2.5 pb-2.5 md:px-6 md:pb-5">
      <CaptureNotices />
      {composer.error && <Notice tone="danger">{composer.error}</Notice>}
      {composer.waiting && (
        <p role="status" className="flex items-center justify-between pl-2 text-muted text-xs">
          {runningId ? 'Sends when this reply ends.' : 'Sends when the file has been read.'}
          <Button tone="quiet" small onClick={composer.cancelSend}>
            Cancel
          </Button>
        </p>
      )}
      <div className="rounded-2xl border border-edge bg-surface shadow-card transition-colors has-[textarea:focus]:border-accent has-[textarea:focus]:ring-1 has-[textarea:focus]:ring-accent">
        {composer.inbox.length > 0 && <InboxChips items={composer.inbox} />}
        <textarea
          ref={field}
          aria-label="Message"
          placeholder={composer.inbox.length > 0 ? 'Ask about this…' : 'Ask about your money…'}
          rows={1}
          value={composer.text}
          onChange={(event) => composer.type(event.target.value)}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
            event.preventDefault();
            composer.send();
          }}
          className="field-sizing-content block max-h-40 w-full resize-none px-3.5 pt-3 pb-1 outline-none"
        />
        <div className="flex items-center gap-0.5 p-1.5">
          <IconButton label="Attach a file" icon={Paperclip} onClick={() => picker.current?.click()} />
          <input
            ref={picker}
            type="file"
            multiple
            hidden
            onChange={(event) => {
              attempt(attachFiles(own, [...(event.target.files ?? [])]));
              event.target.value = '';
            }}
          />
          <SendPageButton />
          <span className="mx-1 h-4 border-l" />
          <IconButton
            label="Research mode"
            icon={Telescope}
            aria-pressed={options?.researchMode ?? false}
            onClick={() => toggle('researchMode')}
          />
          <IconButton
            label="Web search"
            icon={Globe}
            aria-pressed={options?.webSearch ?? false}
            onClick={() => toggle('webSearch')}
          />
          <span className="min-w-0 flex-1 truncate px-1 text-accent text-xs">
            {[options?.researchMode && 'Research', options?.webSearch && 'Web'].filter(Boolean).join(' + ')}
          </span>
          {runningId ? (
            <button
              type="button"
              aria-label="Stop"
              title="Stop"
              onClick={() => attempt(stop(runningId))}
              className={`${ROUND_BUTTON} bg-ink text-paper`}
            >
              <Square className="size-3 fill-current" />
            </button>
          ) : (
            <button
              type="button"
              aria-label="Send"
              title="Send"
              disabled={isEmpty}
              onClick={composer.send}
              className={`${ROUND_BUTTON} bg-accent text-on-accent disabled:bg-sunken disabled:text-muted`}
            >
              <ArrowUp />
            </button>
          )}
        </div>
      </div>
    </div>
  );
}
