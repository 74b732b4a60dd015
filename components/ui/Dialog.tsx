import { X } from 'lucide-react';
import { type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { IconButton } from './Button';
import { Toasts } from './toasts';

interface DialogProps {
  title: string;
  onClose: () => void;
  /** Takes the panel's whole height, for content that grows or shrinks as one types. */
  tall?: boolean;
  footer?: ReactNode;
  children: ReactNode;
}

const FIELD = 'form :is(input:not([type=radio]), input:checked, select, textarea):enabled';

/**
 * A sheet in the panel and a centred dialog in a tab, open while mounted. The focus starts on `data-autofocus`,
 * or else on a form's first field.
 */
export function Dialog({ title, onClose, tall, footer, children }: DialogProps): ReactNode {
  const ref = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    (
      dialog?.querySelector<HTMLElement>('[data-autofocus]') ?? dialog?.querySelector<HTMLElement>(FIELD)
    )?.focus();
    // Closing before it leaves the page is what returns the focus to where it was.
    return () => dialog?.close();
  }, []);
  return (
    <dialog
      ref={ref}
      aria-labelledby={titleId}
      closedby="any"
      onCancel={(event) => {
        // A file picker's cancel bubbles up here too.
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        onClose();
      }}
      className={`mx-auto mt-auto mb-0 max-h-[94dvh] w-full max-w-xl animate-rise flex-col rounded-t-2xl border bg-paper text-ink shadow-float backdrop:bg-[light-dark(rgb(20_15_5/0.45),rgb(0_0_0/0.7))] open:flex sm:my-auto sm:max-h-[85dvh] sm:rounded-2xl ${tall ? 'h-dvh' : ''}`}
    >
      <header className="flex items-start gap-2 py-3 pr-2.5 pl-4">
        <h2
          id={titleId}
          className="line-clamp-2 min-w-0 flex-1 pt-1 font-display font-medium text-[17px] leading-snug"
        >
          {title}
        </h2>
        <IconButton label="Close" icon={X} onClick={onClose} />
      </header>
      <div
        // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard
        tabIndex={0}
        className="relative min-h-0 flex-auto space-y-3 overflow-y-auto px-4 pt-1 pb-4 focus-visible:-outline-offset-2"
      >
        {children}
      </div>
      <Toasts />
      {footer && <footer className="flex flex-wrap justify-end gap-2 border-t px-4 py-3">{footer}</footer>}
    </dialog>
  );
}
