import { type ReactNode, useState } from 'react';
import { ToolChip } from '@/components/chat/ToolChip';
import { Dialog } from '@/components/ui/Dialog';
import { Verbatim } from '@/components/ui/Fold';
import { plural } from '@/components/ui/format';
import { toolCallsOf } from '@/lib/chats/blocks';
import { AGENTS } from '@/lib/reviews/tasks';
import type { Transcript } from '@/lib/store/records/review';

/** Opens everything that an analyst was sent. */
export function Steps({ transcript: { analyst, context, rounds } }: { transcript: Transcript }): ReactNode {
  const [open, setOpen] = useState(false);
  const steps = rounds.flatMap(({ blocks, results }) =>
    toolCallsOf(blocks).map((call) => ({
      call,
      result: results.find(({ toolUseId }) => toolUseId === call.id),
    })),
  );
  const { name } = AGENTS[analyst];
  const label = steps.length > 0 ? plural(steps.length, 'step') : 'Brief';
  return (
    <>
      <button
        type="button"
        aria-haspopup="dialog"
        aria-label={`${label} of the ${name.toLowerCase()}`}
        className="min-h-6 shrink-0 text-muted text-xs underline underline-offset-2 hover:text-ink print:hidden"
        onClick={() => setOpen(true)}
      >
        {label}
      </button>
      {open && (
        <Dialog title={`What the ${name.toLowerCase()} read`} tall onClose={() => setOpen(false)}>
          <details open={steps.length === 0} className="space-y-2 text-[13px]">
            <summary className="font-medium">The brief</summary>
            <Verbatim>{context.map(({ text }) => text).join('\n')}</Verbatim>
          </details>
          {steps.map((step) => (
            <ToolChip key={step.call.id} {...step} />
          ))}
        </Dialog>
      )}
    </>
  );
}
