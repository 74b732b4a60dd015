import { ChevronRight, type LucideIcon } from 'lucide-react';
import { type ReactNode, useState } from 'react';

interface FoldProps {
  icon: LucideIcon;
  label: string;
  state?: 'working' | 'failed';
  children: ReactNode;
}

/** A chip that opens to its details. */
export function Fold({ icon: Icon, label, state, children }: FoldProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <details className="group" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary
        className={`flex min-h-7 w-fit max-w-full list-none items-center gap-1.5 rounded-full bg-sunken pr-1.5 pl-2.5 text-xs ${state === 'failed' ? 'text-danger' : 'text-muted hover:text-ink'}`}
      >
        <Icon className={`size-3.5 ${state === 'working' ? 'animate-pulse' : ''}`} />
        <span className="truncate">{label}</span>
        <ChevronRight className="size-3.5 transition-transform group-open:rotate-90" />
      </summary>
      {open && (
        <div className="mt-1.5 space-y-2 rounded-xl border bg-surface p-2.5 text-[13px]">{children}</div>
      )}
    </details>
  );
}

/** Text exactly as it is, for a person to check. */
export function Verbatim({ children }: { children: ReactNode }): ReactNode {
  return (
    <pre className="whitespace-pre-wrap rounded-lg bg-sunken p-2.5 font-mono text-[11px] leading-relaxed">
      {children}
    </pre>
  );
}
