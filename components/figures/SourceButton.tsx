import { type ReactNode, useState } from 'react';
import { createPortal } from 'react-dom';
import { onDemand } from '@/components/ui/onDemand';
import type { Trace } from '@/lib/figures/tracer';
import { originName } from './origin-name';

const SourceDialog = onDemand(() => import('./SourceDialog'));

/** An amount that opens its source. */
function SourceButton({ trace, children }: { trace: Trace; children: string }): ReactNode {
  const [open, setOpen] = useState(false);
  const { mention, restsOnAssumption } = trace;
  return (
    <>
      {/* The word joiner keeps a comma or full stop from wrapping without its amount. */}
      <span className="whitespace-nowrap after:content-['\2060'_/_'']">
        <button
          type="button"
          aria-haspopup="dialog"
          title={originName(mention.origin) + (restsOnAssumption ? ', with an assumed input' : '')}
          onClick={() => setOpen(true)}
          className={`-mx-0.5 select-text rounded px-0.5 underline decoration-[1.5px] decoration-accent/60 underline-offset-[3px] transition-colors hover:bg-accent-soft hover:decoration-accent ${restsOnAssumption ? 'decoration-dashed' : ''}`}
        >
          {children}
        </button>
      </span>
      {open &&
        createPortal(
          <SourceDialog shown={children} trace={trace} link={linkToSource} onClose={() => setOpen(false)} />,
          document.body,
        )}
    </>
  );
}

export function linkToSource(trace: Trace, text: string): ReactNode {
  return <SourceButton trace={trace}>{text}</SourceButton>;
}
