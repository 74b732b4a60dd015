import { X } from 'lucide-react';
import { type ReactNode, useEffect, useId, useSyncExternalStore } from 'react';
import { messageOf } from '@/lib/store/input-error';

interface Toast {
  id: number;
  text: string;
  action?: { label: string; run: () => Promise<unknown> };
}

const SHOWN_MS = 6000;
const MOST_SHOWN = 2;

const NONE: Toast[] = [];

let toasts = NONE;
let places: string[] = [];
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
  // One fault, such as a full disk, can fail several writes in a row.
  const others = toasts.filter((one) => one.action || one.text !== text);
  publish([...others, { id, text, action }].slice(-MOST_SHOWN));
  setTimeout(() => dismiss(id), ms);
}

/** For work started by a click that has no form to show an error in. */
export function attempt(work: Promise<unknown>): void {
  work.catch((error: unknown) => toast(messageOf(error), { ms: 2 * SHOWN_MS }));
}

/**
 * A place for toasts, in the flow of a screen or dialog so that they cover nothing. The newest place has them,
 * which keeps Undo within reach while a dialog makes the rest of the page inert.
 */
export function Toasts(): ReactNode {
  const place = useId();
  useEffect(() => {
    places = [...places, place];
    publish(toasts);
    return () => {
      places = places.filter((one) => one !== place);
      publish(toasts);
    };
  }, [place]);
  const shown = useSyncExternalStore(subscribe, () => (places.at(-1) === place ? toasts : NONE));
  return (
    <div
      aria-live="polite"
      className="mx-auto w-full max-w-md shrink-0 space-y-1.5 px-2.5 not-empty:py-2 print:hidden"
    >
      {shown.map(({ id, text, action }) => (
        <div
          key={id}
          className="flex animate-rise items-center gap-1 rounded-xl bg-ink py-1 pr-1.5 pl-3.5 text-[13px] text-paper"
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
  );
}
