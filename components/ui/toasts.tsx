import { X } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useSyncExternalStore } from 'react';
import { messageOf } from '@/lib/store/input-error';

interface Toast {
  id: number;
  text: string;
  action?: { label: string; run: () => Promise<unknown> };
}

const SHOWN_MS = 6000;
const MOST_SHOWN = 3;

let toasts: Toast[] = [];
let lastId = 0;
const listeners = new Set<() => void>();

function publish(next: Toast[]): void {
  toasts = next;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function dismiss(id: number): void {
  publish(toasts.filter((one) => one.id !== id));
}

export function toast(
  text: string,
  { action, ms = SHOWN_MS }: { action?: Toast['action']; ms?: number } = {},
): void {
  const id = ++lastId;
  publish([...toasts, { id, text, action }].slice(-MOST_SHOWN));
  setTimeout(() => dismiss(id), ms);
}

/** For work started by a click that has no form to show an error in. */
export function attempt(work: Promise<unknown>): void {
  work.catch((error: unknown) => toast(messageOf(error), { ms: 2 * SHOWN_MS }));
}

export function Toasts(): ReactNode {
  const shown = useSyncExternalStore(subscribe, () => toasts);
  const layer = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // Shown anew each time, to rise above a dialog that has opened since.
    layer.current?.togglePopover(false);
    layer.current?.togglePopover(shown.length > 0);
  }, [shown]);
  return (
    <>
      <p role="status" className="sr-only">
        {shown.at(-1) && `Notice: ${shown.at(-1)?.text}`}
      </p>
      <div
        ref={layer}
        popover="manual"
        className="pointer-events-none inset-x-0 top-12 bottom-auto mx-auto w-full max-w-md space-y-2 overflow-visible bg-transparent px-3"
      >
        {shown.map(({ id, text, action }) => (
          <div
            key={id}
            className="pointer-events-auto flex animate-rise items-center gap-1 rounded-xl bg-ink py-1.5 pr-1.5 pl-3.5 text-[13px] text-paper shadow-float"
          >
            <span className="flex-1 py-1">{text}</span>
            {action && (
              <button
                type="button"
                className="min-h-7 shrink-0 rounded-lg px-2 font-semibold underline underline-offset-2"
                onClick={() => {
                  dismiss(id);
                  attempt(action.run());
                }}
              >
                {action.label}
              </button>
            )}
            <button
              type="button"
              aria-label="Dismiss"
              className="grid size-7 shrink-0 place-items-center rounded-lg"
              onClick={() => dismiss(id)}
            >
              <X />
            </button>
          </div>
        ))}
      </div>
    </>
  );
}
